#pragma once

#include <nanobind/nanobind.h>

#include <vector>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "text.hpp"

namespace regmax::python {

namespace nb = nanobind;

// The base class of `regmax.Pattern`: a pattern, how to search for it, and its searchers.
class CompiledPattern {
 public:
  CompiledPattern(nb::handle source, const nb::dict& keywords);
  CompiledPattern(const CompiledPattern&) = delete;
  CompiledPattern& operator=(const CompiledPattern&) = delete;

  [[nodiscard]] const Pattern& pattern() const { return pattern_; }
  [[nodiscard]] const SearchOptions& options() const { return options_; }

  [[nodiscard]] nb::object longest(nb::handle object);
  [[nodiscard]] nb::list all(nb::handle object);
  [[nodiscard]] nb::list top(nb::handle object, nb::handle count);

  // Warns of what holds for any search. The methods above do so only at their first call.
  void warn_of_search();
  // Warns of the likely reasons why nothing matched in `object`.
  void explain_no_match(nb::handle object) const;

 private:
  template <typename Ask>
  auto search(const Text& text, const Ask& ask);

  SearchOptions options_;
  Pattern pattern_;
  bool has_warned_ = false;
  // A search takes one and puts it back, both under the GIL. So there are as many as have ever run
  // at once, and each keeps what it has learnt.
  std::vector<Searcher> idle_;
};

void bind_pattern(nb::module_& module);

}  // namespace regmax::python
