#include "language/runs/pump.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

// The greatest k such that `text` holds `unit` k times in a row, by Knuth, Morris and Pratt.
std::uint64_t longest_run(std::string_view text, std::string_view unit) {
  std::vector<std::size_t> borders(unit.size() + 1);
  const auto extend = [&](std::size_t matched, char byte) {
    while (matched > 0 && (matched == unit.size() || unit[matched] != byte)) {
      matched = borders[matched];
    }
    return unit[matched] == byte ? matched + 1 : 0;
  };
  for (std::size_t i = 1; i < unit.size(); ++i) borders[i + 1] = extend(borders[i], unit[i]);

  std::vector<std::uint64_t> runs(unit.size());  // of those that end here, by offset modulo size
  std::uint64_t longest = 0;
  std::size_t matched = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    matched = extend(matched, text[i]);
    std::uint64_t& run = runs[i % unit.size()];
    run = matched == unit.size() ? run + 1 : 0;
    longest = std::max(longest, run);
  }
  return longest;
}

std::string with_loops(const Pump& pump, std::uint64_t loops) {
  std::string text = pump.prefix;
  for (std::uint64_t i = 0; i < loops; ++i) text += pump.loop;
  return text;
}

}  // namespace

// From one loop on, the run is the greater of a constant and of a line that gains `gain` a loop.
std::optional<Pump> growing_from_the_start(Pump pump, std::string_view unit) {
  const auto run = [&](std::uint64_t loops) {
    return longest_run(with_loops(pump, loops) + pump.suffix, unit);
  };
  const std::uint64_t first = run(1);
  std::uint64_t hidden = run(0) < first ? 0 : 1;
  if (run(2) == first) {
    const std::uint64_t gain = pump.loop.size() / unit.size();
    const std::uint64_t enough = first / gain + 1;
    hidden = (first + enough * gain - run(enough)) / gain;
  }
  pump.prefix = with_loops(pump, hidden);
  if (utf8::length(with_loops(pump, 1) + pump.suffix) > kMaxTextLength) return std::nullopt;
  return pump;
}

}  // namespace regmax::detail
