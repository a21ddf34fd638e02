#pragma once

#include <nanobind/nanobind.h>

#include <cstdint>
#include <optional>
#include <span>

#include "regmax/search.hpp"
#include "text.hpp"

namespace regmax::python {

namespace nb = nanobind;

// Python's `regmax.Match`.
struct TextMatch {
  Match place;  // in the indices of the object that was searched
  bool is_dna = false;
  // What its text is cut from when it is asked for, and the index at which that starts. It is null
  // for a stream.
  nb::object source{};
  std::uint64_t origin = 0;
  nb::object name{};  // null unless the pattern is a list
};

// A match of `pattern`, as yet without a source.
[[nodiscard]] TextMatch match_of(const Pattern& pattern, const Match& place);

// `match` is in the bytes of `text`, which was made from `object`.
[[nodiscard]] TextMatch match_in(nb::handle object, const Text& text, const Match& match,
                                 const Pattern& pattern);
[[nodiscard]] nb::list matches_in(nb::handle object, const Text& text,
                                  std::span<const Match> matches, const Pattern& pattern);

// "+", "-" or None.
[[nodiscard]] nb::object strand_sign(std::optional<Strand> strand);

void bind_match(nb::module_& module);

}  // namespace regmax::python
