#include "syntax/slips/other_syntax.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <string>

#include "base/strings.hpp"
#include "syntax/algebra.hpp"
#include "syntax/cursor.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

constexpr std::string_view kDecimalDigits = "0123456789";
constexpr std::string_view kCapitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::u32string_view kAfterOperand = U"*^)⁺⁰¹²³⁴⁵⁶⁷⁸⁹";
constexpr std::string_view kBlanks = " \t\r\n";
constexpr std::size_t kShortestSite = 4;

// Moves past a run of `some`, and returns it.
std::string_view take_run(Cursor& cursor, std::string_view some) {
  const std::string_view run = cursor.rest().substr(0, cursor.rest().find_first_not_of(some));
  cursor.skip(run.size());
  return run;
}

// After a '^'.
bool eat_exponent(Cursor& cursor) {
  const bool is_braced = cursor.eat("{");
  return (cursor.eat("*") || cursor.eat("+") || !take_run(cursor, kDecimalDigits).empty()) &&
         (!is_braced || cursor.eat("}"));
}

// What a source that is valid in the textbook syntax has of it.
struct TextbookTraits {
  std::set<char32_t> letters;
  bool has_bar = false;
  bool has_own_sign = false;  // such as ∪, ε, "^2", "*+" or " + ", which a regex has no use for
  bool has_inner_plus = false;  // within parentheses
  bool has_idle_plus = false;   // See `is_idle_plus`.
};

// In `ab+ba` a '+' stands between two words. In a regex it would repeat the letter that follows it
// anyway. A short `a+a*` is likelier to be an exercise about regexes.
bool is_idle_plus(std::string_view before, std::string_view after) {
  return before.size() >= 2 && after.size() >= 2 && before.back() == after.front();
}

std::optional<TextbookTraits> textbook_traits(std::string_view source) {
  TextbookTraits traits;
  std::size_t depth = 0;
  bool after_operand = false;
  Cursor cursor(source);
  for (take_run(cursor, kBlanks); !cursor.done(); take_run(cursor, kBlanks)) {
    const std::string_view before = source.substr(0, cursor.offset());
    const char32_t written = cursor.take();
    const char32_t symbol = plain_operator(written);
    traits.has_own_sign |= symbol != written || symbol == '^';
    const bool is_binary = symbol == '+' || symbol == '|' || symbol == '.';
    if (is_binary || kAfterOperand.find(symbol) != kAfterOperand.npos) {
      if (!after_operand || (symbol == '^' && !eat_exponent(cursor))) return std::nullopt;
      if (symbol == ')' && depth-- == 0) return std::nullopt;
    } else if (symbol == '(') {
      ++depth;
    } else if (!is_letter(symbol) && (symbol < '0' || symbol > '9')) {
      return std::nullopt;
    } else if (symbol == written) {
      traits.letters.insert(symbol);
    }
    traits.has_bar |= written == '|';
    if (symbol == '+') {
      traits.has_inner_plus |= depth > 0;
      traits.has_idle_plus |= is_idle_plus(before, cursor.rest());
      traits.has_own_sign |= before.ends_with('*') || (before.ends_with(' ') && cursor.sees(" "));
    }
    after_operand = !is_binary && symbol != '(';
  }
  return after_operand && depth == 0 ? std::optional(std::move(traits)) : std::nullopt;
}

// An element of PROSITE, such as A, x(2,4), [ST] or {P}. Returns its first character, or 0.
char take_prosite_element(Cursor& cursor) {
  const char32_t first = cursor.take();
  if (first == '[' || first == '{') {
    std::string members(take_run(cursor, kCapitals));
    cursor.eat(">");
    std::ranges::sort(members);
    // {YYYY} is a field of a template.
    if (members.empty() || std::ranges::adjacent_find(members) != members.end()) return 0;
    if (!cursor.eat(first == '[' ? "]" : "}")) return 0;
  } else if (first != 'x' && (first < 'A' || first > 'Z')) {
    return 0;
  }
  if (!cursor.eat("(")) return static_cast<char>(first);
  return !take_run(cursor, "0123456789,").empty() && cursor.eat(")") ? '(' : '\0';
}

// As in GGTCTC(1/5), which cuts one base and five bases past its site.
bool eat_cut_distances(Cursor& cursor) {
  Cursor ahead = cursor;
  const auto eat_number = [&] { return !take_run(ahead, "-0123456789").empty(); };
  const bool found =
      ahead.eat("(") && eat_number() && ahead.eat("/") && eat_number() && ahead.eat(")");
  if (found) cursor = ahead;
  return found;
}

}  // namespace

bool reads_as_textbook(std::string_view source) { return textbook_traits(source).has_value(); }

std::optional<Advice> textbook_advice(std::string_view source) {
  // An exercise has few letters, and `(go+gle)` and `a+b` are ordinary regexes.
  constexpr std::size_t kFewLetters = 3;
  const std::optional<TextbookTraits> traits = textbook_traits(source);
  if (!traits || traits->letters.empty()) return std::nullopt;
  const auto& [letters, has_bar, has_own_sign, has_inner_plus, has_idle_plus] = *traits;
  const bool is_exercise = letters.size() <= kFewLetters ||
                           (*letters.begin() >= 'a' && *letters.rbegin() <= 'f') ||
                           *letters.rbegin() <= '9';
  // Where '|' is the union, '+' repeats.
  const bool has_union = !has_bar && (has_inner_plus || (has_idle_plus && letters.size() > 1));
  if (!is_exercise || !(has_own_sign || has_union)) return std::nullopt;

  const std::string opening = "if it is written as in a textbook, with '+' for the union, use ";
  const Setting syntax{"syntax", "textbook"};
  // Beside letters, 1 is the empty word.
  const bool has_digits =
      *letters.begin() <= '9' && (*letters.rbegin() <= '9' || !letters.contains('1'));
  if (!has_digits) return Advice{opening, syntax};
  std::string alphabet;
  for (const char32_t letter : letters) utf8::append(alphabet, letter);
  return Advice{opening, syntax, " and ", Setting{"alphabet", alphabet}};
}

std::optional<Advice> rpn_advice(std::string_view source) {
  std::size_t operands = 0;
  Cursor cursor(source);
  for (take_run(cursor, kBlanks); !cursor.done(); take_run(cursor, kBlanks)) {
    const char32_t symbol = plain_operator(cursor.take());
    if (symbol == '+' || symbol == '.' || symbol == '&') {
      if (operands-- < 2) return std::nullopt;
    } else if (symbol == '*' || symbol == '~') {
      if (operands == 0) return std::nullopt;
    } else if (symbol < 0x80 ? has_part("abc01", utf8::encode(symbol)) : is_letter(symbol)) {
      ++operands;
    } else {
      return std::nullopt;
    }
  }
  if (operands != 1) return std::nullopt;
  return Advice{"if it is reverse Polish, use ", Setting{"syntax", "rpn"}};
}

Likelihood prosite_likelihood(std::string_view source) {
  if (source.find_first_of("-{(") == std::string_view::npos) return Likelihood::none;
  Cursor cursor(source);
  cursor.eat("<");
  std::string elements;
  std::size_t hyphens = 0;
  while (!cursor.done() && !cursor.sees(">") && !cursor.sees(".")) {
    if (!elements.empty() && cursor.eat("-")) ++hyphens;
    elements += take_prosite_element(cursor);
    if (elements.back() == 0) return Likelihood::none;
  }
  cursor.eat(">");
  cursor.eat(".");
  if (!cursor.done() || elements.find_first_not_of('{') == std::string::npos) {
    return Likelihood::none;
  }
  // `X-[AB]` and `ABC-DEF` may be names, and `ID{X}` a template.
  const bool has_own_element = elements.find_first_of("x{(") != std::string::npos;
  const bool is_hyphenated = hyphens > 0 && hyphens + 1 == elements.size();
  if (is_hyphenated && has_own_element && elements.size() >= 3) return Likelihood::likely;
  return is_hyphenated || has_own_element ? Likelihood::possible : Likelihood::none;
}

std::optional<Warning> cut_marks_warning(std::string_view source) {
  if (source.starts_with('^') || source.find_first_of("^/") == std::string_view::npos) {
    return std::nullopt;
  }
  std::string site;
  std::optional<Span> mark;
  for (Cursor cursor(source); !cursor.done();) {
    const std::size_t start = cursor.offset();
    if (cursor.eat("^") || eat_cut_distances(cursor)) {
      if (!mark) mark = Span{start, cursor.offset()};
    } else if (!cursor.eat("_")) {  // which marks the cut in the other strand
      if (bases_of(cursor.take()) == 0) return std::nullopt;
      site += source[start];
    }
  }
  if (!mark || site.size() < kShortestSite) return std::nullopt;
  const std::string_view text = source.substr(mark->start, mark->end - mark->start);
  return Warning::of(Warning::Kind::other_syntax,
                     fmt::format("'{:.20}' is {} here, not the place of a cut as in REBASE", text,
                                 text == "^" ? "the start of the text" : "plain text"),
                     {fmt::format("write the site alone: {:.60}", site)}, mark);
}

std::optional<MarkedBases> marked_bases(std::string_view source) {
  constexpr std::u32string_view kMarks = U" -/_'’′↓↑▼▲35";
  MarkedBases marked{.mark = 0};
  for (Cursor cursor(source); !cursor.done();) {
    const char32_t value = cursor.take();
    if (bases_of(value) != 0) {
      utf8::append(marked.bases, value);
    } else if (kMarks.find(value) == kMarks.npos) {
      return std::nullopt;
    } else if (marked.mark == 0) {
      marked.mark = value;
    }
  }
  if (marked.mark == 0 || marked.bases.size() < kShortestSite) return std::nullopt;
  return marked;
}

bool is_dot_graph(std::string_view source) {
  Cursor cursor(source);
  for (take_run(cursor, kBlanks); cursor.sees("//") || cursor.sees("/*");
       take_run(cursor, kBlanks)) {
    const std::string_view closer = cursor.sees("//") ? "\n" : "*/";
    const std::size_t size = cursor.rest().find(closer);
    if (size == std::string_view::npos) return false;
    cursor.skip(size + closer.size());
  }
  cursor.eat("strict ");
  if (!cursor.eat("digraph") && !cursor.eat("graph")) return false;
  const std::size_t brace = cursor.rest().find('{');
  if (brace == std::string_view::npos || source[source.find_last_not_of(kBlanks)] != '}')
    return false;
  const std::string_view name = cursor.rest().substr(0, brace);
  const std::string_view body = cursor.rest().substr(brace);
  return name.find_first_of("\\[(*+|") == std::string_view::npos &&
         (has_part(body, "->") || has_part(body, "--") || has_part(body, "\n"));
}

}  // namespace regmax::detail
