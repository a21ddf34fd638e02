// Why a pattern may have found nothing. Each reason needs evidence in both pattern and text, since
// finding nothing is most often just the answer.

#include "hints/no_match.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "base/cancel.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "hints/residues.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/slips/other_syntax.hpp"
#include "syntax/unicode.hpp"
#include "syntax/unicode/normal_forms.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kMaxSpellings = 32;
// What is read of a text to tell its script, and of a pattern to find its letters.
constexpr std::size_t kMaxSampleSize = 1 << 20;
constexpr NodeId kMaxSampleNodes = 1 << 12;

// The members of a set that lists a few letters; none for a wide class.
std::u32string listed_letters(const CharSet& set) {
  constexpr std::size_t kFew = 8;
  std::u32string letters;
  for (const auto [first, last] : set.ranges()) {
    if (last - first >= kFew) continue;  // so that [a-zé] lists é
    for (char32_t value = first; value <= last; ++value) letters += value;
  }
  return letters.size() <= 4 * kFew ? letters : U"";
}

// The listed letters of each character of the pattern, in the order of the source.
std::vector<std::u32string> letters_in_order(const Expression& expression) {
  std::vector<std::u32string> places;
  for (NodeId node = 0; node < std::min(expression.size(), kMaxSampleNodes); ++node) {
    if (expression.op(node) != Op::character) continue;
    const bool is_negated = expression.set(node).contains(utf8::kMaxCharacter);
    places.push_back(is_negated ? U"" : listed_letters(expression.set(node)));
  }
  return places;
}

std::string encode_all(std::u32string_view characters) {
  std::string text;
  for (const char32_t value : characters) utf8::append(text, value);
  return text;
}

struct Respelling {
  std::u32string own;
  std::u32string other;
};

// `letter`, at `places[at]`, with as many of the marks after it as compose with it.
Respelling with_marks(char32_t letter, std::span<const std::u32string> places, std::size_t at) {
  constexpr char32_t kFirstMark = 0x300;
  Respelling spelling{{letter}, {letter}};
  for (const std::u32string& next : places.subspan(at + 1)) {
    const auto mark = std::ranges::find_if(next, [&](char32_t value) {
      return value >= kFirstMark && composed(spelling.other[0], value);
    });
    if (mark == next.end()) break;
    spelling.own += *mark;
    spelling.other[0] = *composed(spelling.other[0], *mark);
  }
  return spelling;
}

std::vector<Respelling> respellings(const Expression& expression) {
  const std::vector<std::u32string> places = letters_in_order(expression);
  std::vector<Respelling> found;
  const auto add = [&](Respelling spelling) {
    if (spelling.own != spelling.other && found.size() < kMaxSpellings &&
        std::ranges::find(found, spelling.own, &Respelling::own) == found.end()) {
      found.push_back(std::move(spelling));
    }
  };
  for (std::size_t at = 0; at < places.size(); ++at) {
    for (const char32_t letter : places[at]) {
      add(with_marks(letter, places, at));
      // With -i a class that has 'k' also has the Kelvin sign, whose normal form is plain 'K'.
      const std::u32string parts = decomposed(letter);
      if (parts.size() > 1 || places[at].size() == 1) add({{letter}, parts});
    }
  }
  // A pattern that has both spellings has thought of this.
  std::vector<Respelling> missed;
  for (const Respelling& spelling : found) {
    if (std::ranges::find(found, spelling.other, &Respelling::own) == found.end()) {
      missed.push_back(spelling);
    }
  }
  return missed;
}

std::string code_points(std::u32string_view characters) {
  std::string text;
  for (const char32_t value : characters) {
    text += fmt::format("{}U+{:04X}", text.empty() ? "" : " ", std::uint32_t{value});
  }
  return text;
}

std::optional<Warning> normal_form_warning(const Expression& expression, std::string_view text) {
  for (const auto& [own, other] : respellings(expression)) {
    poll_cancel_after(text.size());
    if (text.find(encode_all(other)) == std::string_view::npos) continue;
    return Warning::of(
        Warning::Kind::normal_form,
        fmt::format("the text and the pattern differ in Unicode normal form: '{}' is {} in the "
                    "pattern and {} in the text",
                    encode_all(own), code_points(own), code_points(other)),
        {fmt::format("normalize both to NFC or to NFD, or write ({}|{})", encode_all(own),
                     encode_all(other))});
  }
  return std::nullopt;
}

// Whether ASCII's idea of a word is likely to matter: the text has many other letters, or one that
// the pattern spells out. An accent here and there in an English text is no reason.
bool has_other_script(const Expression& expression, std::string_view text) {
  std::vector<CharRange> listed;
  for (const std::u32string& place : letters_in_order(expression)) {
    for (const char32_t letter : place) listed.push_back({letter, letter});
  }
  const CharSet spelt(std::move(listed));
  std::size_t letters = 0;
  std::size_t others = 0;
  for (std::size_t at = 0; at < text.size();) {
    const auto [value, size] = utf8::decode(text, at);
    at += size;
    if (!is_letter(value)) continue;
    if (size > 1 && spelt.contains(value)) return true;
    ++letters;
    others += size > 1 ? 1 : 0;
  }
  return others > 0 && others * 10 >= letters;
}

// The letters that stand alone in the pattern, in upper case; none unless all are IUPAC codes.
std::string literal_codes(const Expression& expression) {
  std::string codes;
  for (const std::u32string& place : letters_in_order(expression)) {
    if (place.empty()) continue;
    const CharSet cases = case_closure(CharSet(place[0]));
    if (!std::ranges::all_of(place, [&](char32_t value) { return cases.contains(value); }))
      continue;
    if (bases_of(place[0]) == 0) return "";
    codes += static_cast<char>(place[0] & ~0x20U);
  }
  return codes;
}

std::optional<Warning> iupac_warning(const Expression& expression, std::string_view text) {
  const std::string codes = literal_codes(expression);
  // "N+" asks for the gaps of an assembly, which may well have none.
  if (codes.find_first_not_of('N') == std::string::npos) return std::nullopt;
  const std::string letters = without_headers(text);
  if (residues_of(letters) != Residues::nucleotides) return std::nullopt;
  // A word over a, b and c that happens to have few b's is no sequence.
  if (letters.find_first_not_of("abc") == std::string::npos) return std::nullopt;
  const auto has = [&](char base) {
    return letters.find_first_of({base, static_cast<char>(base | 0x20)}) != std::string::npos;
  };
  const auto code = std::ranges::find_if(codes, [&](char letter) {
    if (letter == 'T' || letter == 'U') return has('T') != has('U') && !has(letter);
    return letter != 'A' && letter != 'C' && letter != 'G';
  });
  if (code == codes.end()) return std::nullopt;
  return Warning::of(
      Warning::Kind::iupac_codes,
      fmt::format("the text is nucleotides, and the pattern's '{}' matches only that letter",
                  *code),
      {Setting{"dna", true}, " reads IUPAC codes as sets of bases, and U as T"});
}

// A primer or a site that was pasted with its marks, as in 5'-GAA TTC-3'.
std::optional<Warning> marked_bases_warning(const Pattern& pattern, std::string_view text) {
  const std::optional<MarkedBases> marked = marked_bases(pattern.source());
  if (!marked) return std::nullopt;
  // Some syntaxes skip the mark, and an alignment may well have it.
  const std::string letters = without_headers(text);
  const auto is_mark = [&](const CharSet& set) { return set.contains(marked->mark); };
  if (std::ranges::none_of(expression_of(pattern).sets(), is_mark) ||
      has_part(letters, utf8::encode(marked->mark)) ||
      residues_of(letters) != Residues::nucleotides) {
    return std::nullopt;
  }
  return Warning::of(
      Warning::Kind::other_syntax,
      fmt::format("the text is nucleotides, and the pattern's {} is searched for too",
                  describe_character(marked->mark)),
      {fmt::format("write the bases alone: {:.60}", marked->bases)});
}

// Whether the text gives reason to tell of what the parser has held back.
bool confirms(std::string_view text, const Expression& expression, Warning::Kind suspicion) {
  switch (suspicion) {
    case Warning::Kind::other_meaning: return true;
    case Warning::Kind::ascii_only: return has_other_script(expression, text);
    case Warning::Kind::other_syntax: return residues_of(without_headers(text)) != Residues::none;
    default: return false;
  }
}

}  // namespace

std::vector<std::string> other_spellings(const Pattern& pattern) {
  std::vector<std::string> spellings;
  for (const Respelling& spelling : respellings(expression_of(pattern))) {
    spellings.push_back(encode_all(spelling.other));
  }
  return spellings;
}

}  // namespace regmax::detail

namespace regmax {

std::vector<Warning> no_match_warnings(const Pattern& pattern, std::string_view text) {
  const detail::ParsedPattern& parsed = detail::ParsedPattern::of(pattern);
  const std::string_view head = text.substr(0, detail::kMaxSampleSize);
  std::vector<Warning> warnings;
  for (const Warning& suspicion : parsed.suspicions) {
    if (detail::confirms(head, parsed.expression, suspicion.kind)) warnings.push_back(suspicion);
  }
  if (parsed.options.dna) return warnings;
  // PROSITE's `A-C-G-T` has marks too, and has been told of by now.
  if (warnings.empty() && parsed.warnings.empty()) {
    if (auto warning = detail::marked_bases_warning(pattern, head)) warnings.push_back(*warning);
  }
  for (const auto& warning : {detail::normal_form_warning(parsed.expression, text),
                              detail::iupac_warning(parsed.expression, head)}) {
    if (warning) warnings.push_back(*warning);
  }
  return warnings;
}

}  // namespace regmax
