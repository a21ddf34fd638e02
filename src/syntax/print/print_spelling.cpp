#include "syntax/print/print_spelling.hpp"

#include <fmt/format.h>

#include "base/utf8.hpp"
#include "syntax/algebra.hpp"
#include "syntax/print.hpp"

namespace regmax::detail {
namespace {

// Enough for any alphabet in both cases; a longer sum would help no reader.
constexpr std::size_t kMaxLettersInSum = 1000;

// The greatest counts that these engines compile.
constexpr std::uint64_t kMaxPcreCount = 65'535;
constexpr std::uint64_t kMaxPythonCount = 4'294'967'294;

std::string regex_count(const Count& count) {
  if (count == Count{1, std::nullopt}) return "+";
  if (count == Count{0, 1}) return "?";
  if (!count.max) return fmt::format("{{{},}}", count.min);
  if (count.max == count.min) return fmt::format("{{{}}}", count.min);
  return fmt::format("{{{},{}}}", count.min, *count.max);
}

std::string describe_member(char32_t value, const CharSet& set) {
  const std::string character = fmt::format("'{}'", print_class(CharSet(value)));
  if (set == CharSet(value)) return "the character " + character;
  constexpr std::size_t kLongestQuoted = 60;
  const std::string name = print_class(set);
  return name.size() > kLongestQuoted
             ? "a class that holds " + character
             : fmt::format("the class '{}', which holds {}", name, character);
}

}  // namespace

// Other engines let `$` match before a last line feed, or know more line ends. Python's `\b` is
// not ASCII, and its `\B` fails on an empty text.
std::string_view spelling(Assertion assertion, Syntax dialect) {
  const bool is_python = dialect == Syntax::python;
  const bool is_foreign = is_python || dialect == Syntax::javascript || dialect == Syntax::pcre;
  switch (assertion) {
    case Assertion::text_start: return "^";
    case Assertion::text_end: return is_python ? "\\Z" : dialect == Syntax::pcre ? "\\z" : "$";
    case Assertion::line_start: return is_foreign ? "(?<![^\\n])" : "(?m:^)";
    case Assertion::line_end: return is_foreign ? "(?![^\\n])" : "(?m:$)";
    case Assertion::word_boundary: return is_python ? "(?a:\\b)" : "\\b";
    case Assertion::not_word_boundary: break;
  }
  return is_python ? "(?!(?a:\\b))" : "\\B";
}

std::string_view spelling(Lookaround kind) {
  switch (kind) {
    case Lookaround::ahead: return "(?=";
    case Lookaround::not_ahead: return "(?!";
    case Lookaround::behind: return "(?<=";
    case Lookaround::not_behind: break;
  }
  return "(?<!";
}

std::optional<std::string> spelling(const Count& count, Syntax syntax) {
  if (count == Count{}) return "*";
  if (syntax == Syntax::textbook && count == Count{1, std::nullopt}) return "^+";
  if (syntax == Syntax::textbook && count.max == count.min) {
    return fmt::format("^{{{}}}", count.min);
  }
  const std::uint64_t greatest = count.max.value_or(count.min);
  if (is_algebra(syntax) || (syntax == Syntax::pcre && greatest > kMaxPcreCount) ||
      (syntax == Syntax::python && greatest > kMaxPythonCount)) {
    return std::nullopt;
  }
  return regex_count(count);
}

std::optional<Error> refusal_of_sum(const CharSet& set, const CharSet& alphabet, Syntax syntax) {
  std::size_t letters = 0;
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = first; value <= last; ++value, ++letters) {
      if (!is_algebra_letter(value, alphabet)) {
        Error refusal = refusal_of(describe_member(value, set), syntax);
        if (alphabet != CharSet::all()) return refusal;
        return refusal.with_advice({Setting{"alphabet"}, " can list the letters"});
      }
    }
  }
  if (letters <= kMaxLettersInSum) return std::nullopt;
  return Error(ErrorKind::limit,
               fmt::format("a class of {} letters passes the limit of {} for writing it as a sum",
                           letters, kMaxLettersInSum));
}

std::string sum_of_letters(const CharSet& set, Syntax syntax) {
  std::string sum;
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = first; value <= last; ++value) {
      const bool joins = !sum.empty();
      if (joins && syntax == Syntax::textbook) sum += '+';
      utf8::append(sum, value);
      if (joins && syntax == Syntax::rpn) sum += '+';
    }
  }
  return sum;
}

Error refusal_of(std::string_view construct, Syntax syntax) {
  if (!is_algebra(syntax)) {
    return {ErrorKind::unsupported,
            fmt::format("the {} syntax cannot write {}", syntax == Syntax::pcre ? "pcre" : "python",
                        construct)};
  }
  return {ErrorKind::unsupported,
          fmt::format("the {} syntax cannot write {}: it has only letters, 1 or ε for the empty "
                      "word, 0 for the empty language, '.', '+' and '*'",
                      syntax == Syntax::rpn ? "rpn" : "textbook", construct)};
}

}  // namespace regmax::detail
