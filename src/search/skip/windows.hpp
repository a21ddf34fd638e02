// One step of skipping. Only a match of the wanted length matters, so from any place on, none ends
// within that many bytes. The backward DFA reads from there to the earliest start that could reach
// so far, and the window moves to that start. A vector filter first moves it further still.
#pragma once

#include <optional>
#include <string_view>
#include <variant>

#include "search/program.hpp"
#include "search/skip/backward_dfa.hpp"
#include "search/skip/gram_filter.hpp"
#include "search/skip/literal_filter.hpp"
#include "search/skip/pair_filter.hpp"

namespace regmax::detail {

struct NoFilter {
  [[nodiscard]] static Bounds bounds(std::string_view /*text*/, std::size_t /*wanted_length*/) {
    return {};
  }
  [[nodiscard]] static double nanoseconds_per_byte(std::size_t /*wanted_length*/) { return 0; }
};

// In the order of FilterKind. A filter's `bounds` hold for the matches of the wanted length, and
// for those of any length that the text's end cuts off. Its `nanoseconds_per_byte` were measured
// with AVX2, on text where nothing passes.
using Filter = std::variant<NoFilter, LiteralFilter, PairFilter, GramFilter>;

struct Window {
  // No match of the wanted length starts before `start`, or ends before `end`.
  std::size_t start;
  std::size_t end;
  // Whether only an engine can tell more.
  bool is_final;
  // Whether it is the text's end, and better read once it is known what comes next. No match of any
  // length ends in it, and it holds no separator.
  bool can_wait;

  // What it took, in bytes.
  std::size_t filtered;
  std::size_t read_backward;
  std::size_t building_cost;

  // A window costs some mispredicted branches, and its reading a look-up for each byte.
  [[nodiscard]] double nanoseconds(double filter_per_byte) const {
    return 25 + filter_per_byte * static_cast<double>(filtered) +
           2 * static_cast<double>(read_backward + building_cost);
  }
};

class Windows {
 public:
  // A window can wait if a match may have begun `least_waiting` bytes before the text's end.
  Windows(const Program& program, std::size_t cache_size, std::optional<std::size_t> least_waiting)
      : program_(&program), backward_(program, cache_size), least_waiting_(least_waiting) {}

  // The window that comes next after `from`, on character boundaries. An engine has read up to
  // `at`.
  // If the backward DFA lives through `max_read` bytes, the window stays where the filter put it.
  Window next(const Filter& filter, std::string_view text, std::size_t from, std::size_t at,
              std::size_t wanted_length, std::size_t max_read = std::string_view::npos);

  [[nodiscard]] BackwardDfa& backward_dfa() { return backward_; }

 private:
  std::optional<std::size_t> start_of_waiting(std::string_view text, std::size_t first,
                                              std::size_t at);
  [[nodiscard]] std::size_t next_separator(std::string_view text, std::size_t from) const;

  const Program* program_;
  BackwardDfa backward_;
  std::optional<std::size_t> least_waiting_;
};

}  // namespace regmax::detail
