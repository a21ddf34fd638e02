#include "syntax/unicode/normal_forms.hpp"

#include <algorithm>

#include "base/cancel.hpp"
#include "syntax/unicode/tables.hpp"

namespace regmax::detail {
namespace {

// A Hangul syllable is a number with three digits: a lead, a vowel and perhaps a tail.
constexpr char32_t kFirstSyllable = 0xAC00;
constexpr char32_t kFirstLead = 0x1100;
constexpr char32_t kFirstVowel = 0x1161;
constexpr char32_t kNoTail = 0x11A7;
constexpr char32_t kLeads = 19;
constexpr char32_t kVowels = 21;
constexpr char32_t kTails = 28;
constexpr char32_t kSyllables = kLeads * kVowels * kTails;

}  // namespace

std::u32string decomposed(char32_t value) {
  if (const char32_t syllable = value - kFirstSyllable; syllable < kSyllables) {
    std::u32string parts{kFirstLead + syllable / kTails / kVowels,
                         kFirstVowel + syllable / kTails % kVowels};
    if (syllable % kTails != 0) parts += kNoTail + syllable % kTails;
    return parts;
  }
  const std::span<const Composition> table = compositions();
  for (std::u32string marks;;) {
    const auto step = std::ranges::lower_bound(table, value, {}, &Composition::whole);
    if (step == table.end() || char32_t{step->whole} != value) return value + marks;
    if (step->second != 0) marks.insert(marks.begin(), step->second);
    value = step->first;
  }
}

std::optional<char32_t> composed(char32_t first, char32_t second) {
  if (first - kFirstLead < kLeads && second - kFirstVowel < kVowels) {
    return kFirstSyllable + ((first - kFirstLead) * kVowels + second - kFirstVowel) * kTails;
  }
  if (const char32_t syllable = first - kFirstSyllable;
      syllable < kSyllables && syllable % kTails == 0 && second > kNoTail &&
      second < kNoTail + kTails) {
    return first + second - kNoTail;
  }
  poll_cancel_after(compositions().size());
  for (const Composition& step : compositions()) {
    if (char32_t{step.first} == first && char32_t{step.second} == second) return step.whole;
  }
  return std::nullopt;
}

}  // namespace regmax::detail
