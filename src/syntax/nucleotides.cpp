#include "syntax/nucleotides.hpp"

#include <fmt/format.h>

#include <string_view>
#include <utility>
#include <vector>

#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// The code of the bases b is at b - 1.
constexpr std::string_view kIupacCodes = "ACMGRSVTWYHKDBN";
constexpr std::string_view kIupacLetters = "ABCDGHKMNRSTUVWYabcdghkmnrstuvwy";

template <typename Predicate>
CharSet nucleotides_if(Predicate keeps) {
  std::vector<CharRange> letters;
  for (const char32_t letter : kIupacLetters) {
    if (keeps(bases_of(letter))) letters.push_back({letter, letter});
  }
  return CharSet(std::move(letters));
}

}  // namespace

Bases bases_of(char32_t letter) {
  if (letter >= 'a' && letter <= 'z') letter -= 'a' - 'A';
  if (letter > 'Z') return 0;
  const std::size_t index = kIupacCodes.find(letter == 'U' ? 'T' : static_cast<char>(letter));
  return index == std::string_view::npos ? 0 : static_cast<Bases>(index + 1);
}

Bases bases_of(const CharSet& letters) {
  Bases bases = 0;
  for (const char32_t letter : kIupacLetters) {
    if (letters.contains(letter)) bases |= bases_of(letter);
  }
  return bases;
}

CharSet nucleotides_within(Bases allowed) {
  return nucleotides_if([&](Bases bases) { return (bases & ~allowed) == 0; });
}

CharSet nucleotide_spellings(const CharSet& letters) {
  unsigned codes = 0;
  for (const char32_t letter : kIupacLetters) {
    if (letters.contains(letter)) codes |= 1U << bases_of(letter);
  }
  return nucleotides_if([&](Bases bases) { return (codes >> bases & 1) != 0; });
}

void require_nucleotide(char32_t letter, Span span) {
  if (bases_of(letter) != 0) return;
  throw Error(ErrorKind::syntax,
              fmt::format("{} is not a nucleotide; the IUPAC codes are ACGTU, RYSWKM, BDHV and N",
                          describe_character(letter)),
              span);
}

}  // namespace regmax::detail
