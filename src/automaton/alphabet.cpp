#include "automaton/alphabet.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/cancel.hpp"
#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

constexpr ClassId kNoClass = std::numeric_limits<ClassId>::max();

// Merging intervals is quadratic for thousands of nested ranges. Past this many steps, a few
// milliseconds, each interval stays a class of its own, which is correct but larger.
constexpr std::size_t kMaxRefinementSteps = std::size_t{1} << 22;

}  // namespace

Alphabet::Alphabet(std::span<const CharSet> sets) : bounds_{0, utf8::kMaxCharacter + 1} {
  for (const CharSet& set : sets) {
    for (const auto [first, last] : set.ranges()) bounds_.insert(bounds_.end(), {first, last + 1});
  }
  std::ranges::sort(bounds_);
  bounds_.erase(std::unique(bounds_.begin(), bounds_.end()), bounds_.end());
  refine(sets);

  // Number the classes densely. The interval of just the surrogates has no character, so no class.
  std::vector<ClassId> dense(*std::ranges::max_element(classes_) + 1, kNoClass);
  std::vector<std::vector<CharRange>> ranges;
  for (std::size_t i = 0; i < classes_.size(); ++i) {
    const CharRange interval{bounds_[i], bounds_[i + 1] - 1};
    if (utf8::is_surrogate(interval.first) && utf8::is_surrogate(interval.last)) continue;
    ClassId& id = dense[classes_[i]];
    if (id == kNoClass) {
      id = static_cast<ClassId>(ranges.size());
      ranges.emplace_back();
    }
    classes_[i] = id;
    ranges[id].push_back(interval);
  }
  for (std::vector<CharRange>& of_class : ranges) {
    examples_.push_back(members_.emplace_back(std::move(of_class)).example());
  }
}

std::size_t Alphabet::interval_of(char32_t value) const {
  return std::ranges::upper_bound(bounds_, value) - bounds_.begin() - 1;
}

// Each set moves its part of every class into a new class.
void Alphabet::refine(std::span<const CharSet> sets) {
  classes_.assign(bounds_.size() - 1, 0);
  std::vector<ClassId> moved_to{0};
  std::size_t steps = 0;
  for (const CharSet& set : sets) {
    poll_cancel_after(set.ranges().size());
    const auto first_new = static_cast<ClassId>(moved_to.size());
    for (const auto [first, last] : set.ranges()) {
      for (std::size_t i = interval_of(first); bounds_[i] <= last; ++i, ++steps) {
        if (moved_to[classes_[i]] < first_new) {
          moved_to[classes_[i]] = static_cast<ClassId>(moved_to.size());
          moved_to.push_back(0);
        }
        classes_[i] = moved_to[classes_[i]];
      }
    }
    if (steps > kMaxRefinementSteps) return std::iota(classes_.begin(), classes_.end(), 0);
  }
}

}  // namespace regmax::detail
