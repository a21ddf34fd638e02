#include "hints/named_characters.hpp"

#include <bit>
#include <string_view>
#include <utility>
#include <vector>

#include "base/utf8.hpp"
#include "input/byte_class.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// A set that holds the last character of Unicode is taken for a negated class.
CharSet named_by(const Pattern& pattern) {
  std::vector<CharRange> ranges;
  for (const CharSet& set : expression_of(pattern).sets()) {
    const CharSet named = set.contains(utf8::kMaxCharacter) ? set.complement() : set;
    ranges.insert(ranges.end(), named.ranges().begin(), named.ranges().end());
  }
  return CharSet(std::move(ranges));
}

Advice case_advice_for(const PatternOptions& options) {
  const Setting ignore_case{"ignore-case", true};
  if (!options.alphabet) return {ignore_case, " ignores case"};
  return {"list both cases in ", Setting{"alphabet"}, ", and use ", ignore_case};
}

}  // namespace

NamedCharacters::NamedCharacters(const Pattern& pattern)
    : set_(named_by(pattern)), case_advice_(case_advice_for(pattern.options())) {
  in_named_case_ = byte_class([&](char byte) {
    constexpr char kCaseBit = 'a' ^ 'A';
    return !is_ascii_letter(byte) || has(byte) || !has(byte ^ kCaseBit);
  });
  usual_in_sequence_ = byte_class([&](char byte) {
    constexpr std::string_view kUsual = "*-.~?\n";
    return is_ascii_letter(byte) || kUsual.find(byte) != std::string_view::npos || has(byte);
  });
}

bool may_need_dna(const Pattern& pattern, bool allows_errors) {
  if (pattern.options().dna) return false;
  Bases plain = 0;
  bool has_code = false;
  for (const CharSet& set : expression_of(pattern).sets()) {
    // Only single letters count: a class such as [RYKM] looks for the codes themselves.
    const auto [first, last] = set.ranges().front();
    if (first != last || first >= 0x80 || !is_ascii_letter(static_cast<char>(first))) continue;
    const Bases bases = bases_of(first);
    if (bases == 0) return false;
    if (std::has_single_bit(bases)) plain |= bases;
    has_code = has_code || !std::has_single_bit(bases) || first == 'U' || first == 'u';
  }
  return allows_errors ? plain != 0 : has_code && std::popcount(plain) >= 3;
}

}  // namespace regmax::detail
