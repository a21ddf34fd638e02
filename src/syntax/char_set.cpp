#include "syntax/char_set.hpp"

#include <algorithm>
#include <array>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

constexpr CharRange kSurrogates{0xD800, 0xDFFF};

// Best first. A character belongs to the first tier that holds it.
constexpr std::array<CharRange, 9> kReadabilityTiers{{{'a', 'z'},
                                                      {'A', 'Z'},
                                                      {'0', '9'},
                                                      {'!', '~'},
                                                      {' ', ' '},
                                                      {0xC0, utf8::kMaxCharacter},
                                                      {0xA0, 0xBF},
                                                      {'\t', '\r'},
                                                      {0, utf8::kMaxCharacter}}};

}  // namespace

CharSet::CharSet(std::vector<CharRange> ranges) {
  if (!std::ranges::is_sorted(ranges)) std::ranges::sort(ranges);
  ranges_.reserve(ranges.size() + 1);  // The surrogates may split one.
  const auto add = [this](char32_t first, char32_t last) {
    if (first > last) return;
    if (!ranges_.empty() && first <= ranges_.back().last + 1) {
      ranges_.back().last = std::max(ranges_.back().last, last);
    } else {
      ranges_.push_back({first, last});
    }
  };
  for (const auto [first, last] : ranges)
    add(first, std::min<char32_t>(last, kSurrogates.first - 1));
  for (const auto [first, last] : ranges)
    add(std::max<char32_t>(first, kSurrogates.last + 1), last);
}

const CharSet& CharSet::all() {
  static const CharSet all(0, utf8::kMaxCharacter);
  return all;
}

const CharSet& CharSet::word() {
  static const CharSet word({{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}});
  return word;
}

bool CharSet::contains(char32_t value) const {
  const auto range = std::ranges::lower_bound(ranges_, value, {}, &CharRange::last);
  return range != ranges_.end() && range->first <= value;
}

char32_t CharSet::example() const {
  for (const CharRange tier : kReadabilityTiers) {
    const auto range = std::ranges::lower_bound(ranges_, tier.first, {}, &CharRange::last);
    if (range != ranges_.end() && range->first <= tier.last) {
      return std::max(range->first, tier.first);
    }
  }
  return utf8::kInvalid;
}

CharSet CharSet::complement() const {
  std::vector<CharRange> gaps;
  gaps.reserve(ranges_.size() + 1);
  char32_t next = 0;
  for (const auto [first, last] : ranges_) {
    if (first > next) gaps.push_back({next, first - 1});
    next = last + 1;
  }
  if (next <= utf8::kMaxCharacter) gaps.push_back({next, utf8::kMaxCharacter});
  return CharSet(std::move(gaps));
}

CharSet operator|(const CharSet& left, const CharSet& right) {
  std::vector<CharRange> both(left.ranges_.size() + right.ranges_.size());
  std::ranges::merge(left.ranges_, right.ranges_, both.begin());
  return CharSet(std::move(both));
}

CharSet operator&(const CharSet& left, const CharSet& right) {
  CharSet both;
  auto one = left.ranges_.begin();
  auto other = right.ranges_.begin();
  while (one != left.ranges_.end() && other != right.ranges_.end()) {
    const CharRange shared{std::max(one->first, other->first), std::min(one->last, other->last)};
    if (shared.first <= shared.last) both.ranges_.push_back(shared);
    ++(one->last < other->last ? one : other);
  }
  return both;
}

CharSet operator-(const CharSet& left, const CharSet& right) { return left & right.complement(); }

char32_t readability_rank(char32_t value) {
  char32_t rank = value;
  for (const CharRange tier : kReadabilityTiers) {
    if (tier.first <= value && value <= tier.last) break;
    rank += utf8::kInvalid;
  }
  return rank;
}

}  // namespace regmax::detail
