#include "search/skip/windows.hpp"

#include <algorithm>

namespace regmax::detail {

Window Windows::next(const Filter& filter, std::string_view text, std::size_t from, std::size_t at,
                     std::size_t wanted_length, std::size_t max_read) {
  const std::string_view rest = text.substr(from);
  const Bounds found =
      std::visit([&](const auto& chosen) { return chosen.bounds(rest, wanted_length); }, filter);

  std::size_t first = utf8::ceil_boundary(text, from + found.earliest_start);
  if (program_->starts_record && first > 0) {
    first = std::min(next_separator(text, first - 1) + 1, text.size());
  }
  const std::size_t filtered =
      std::min(std::max(found.earliest_start, found.earliest_end), rest.size());
  const auto* literal = std::get_if<LiteralFilter>(&filter);
  if (found.earliest_end > rest.size() && literal != nullptr && literal->has_bounded_reach()) {
    if (const std::optional<std::size_t> start = start_of_waiting(text, first, at)) {
      return {*start, text.size(), true, true, filtered, *least_waiting_, 0};
    }
  }

  std::size_t end =
      utf8::ceil_boundary(text, std::max(from + found.earliest_end, first + wanted_length));
  if (program_->ends_record) end = next_separator(text, std::max(end, at));

  // A window that the engine has passed can save it nothing.
  const std::size_t stop = utf8::floor_boundary(text, end - std::min(end - first, max_read));
  const BackwardDfa::Reading reading =
      end > at ? backward_.read(text.substr(stop, end - stop)) : BackwardDfa::Reading{};
  const bool has_died = end > at && reading.bytes_read < end - stop && reading.building_cost == 0;
  const std::size_t start = stop == first || has_died ? stop + reading.start : first;
  return {.start = start,
          .end = end,
          .is_final = start == first || end - start >= wanted_length || end == text.size(),
          .can_wait = false,
          .filtered = filtered,
          .read_backward = reading.bytes_read,
          .building_cost = reading.building_cost};
}

// No match ends from `first` on. Under `a{1000}b`, a text that ends in a's would still cost an
// engine a thousand steps with a thousand candidates, which the next part will most likely show to
// be vain.
std::optional<std::size_t> Windows::start_of_waiting(std::string_view text, std::size_t first,
                                                     std::size_t at) {
  if (!least_waiting_ || first < at || text.size() - first <= *least_waiting_) return std::nullopt;
  const std::size_t last = utf8::floor_boundary(text, text.size() - *least_waiting_);
  if (backward_.read(text.substr(last)).bytes_read < text.size() - last) return std::nullopt;
  for (std::size_t end = next_separator(text, first); end < text.size();
       end = next_separator(text, first)) {
    first = end + 1;
  }
  return first;
}

std::size_t Windows::next_separator(std::string_view text, std::size_t from) const {
  if (program_->separator == Separator::none) return text.size();
  return std::min(text.find('\n', from), text.size());
}

}  // namespace regmax::detail
