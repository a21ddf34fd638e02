#include "syntax/regex/lint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "syntax/cursor.hpp"
#include "syntax/jflap/jflap.hpp"
#include "syntax/regex/dialect.hpp"
#include "syntax/regex/named_classes.hpp"
#include "syntax/slips/other_syntax.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

// What stands between the first character of `text` and `closer`, if it is some of `allowed`.
std::optional<std::string_view> enclosed(std::string_view text, std::string_view allowed,
                                         std::string_view closer) {
  constexpr std::size_t kLongest = 24;
  const std::size_t end = text.substr(0, kLongest).find_first_not_of(allowed, 1);
  if (end == kNowhere || end == 1 || !text.substr(end).starts_with(closer)) return std::nullopt;
  return text.substr(1, end - 1);
}

bool is_posix_name(std::string_view text) {
  const auto name = text.starts_with("[:")
                        ? enclosed(text.substr(1), "abcdefghijklmnopqrstuvwxyz", ":]")
                        : std::nullopt;
  return name && posix_class(*name, ClassStyle::ascii);
}

// Whether a "\|" between these may be grep's alternation, and not the bar of a table or of "||".
bool splits_alternatives(std::string_view before, std::string_view after) {
  if (before.empty() || after.empty() || is_among(before.back(), "|^")) return false;
  if (before.ends_with(')') && !before.ends_with("\\)")) return false;  // after (?i)
  if (before.starts_with("\\|") || before.starts_with("^\\|")) return false;
  return !is_among(after.front(), "*+?{$") && !after.starts_with("\\|") &&
         !after.starts_with("\\s*");
}

bool has_unescaped(std::string_view text, char wanted) {
  for (std::size_t at = 0; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == wanted) return true;
  }
  return false;
}

}  // namespace

void Lint::literal(char32_t value, Span span, LetterCase letter_case) {
  if (source_[span.start] != '\\') context_.note({value, span, Spelt::Role::text});
  if (lookaround_depth_ == 0) context_.expect_in_alphabet(value, letter_case, span);
}

void Lint::plain_symbol(std::size_t at) {
  if (source_[at] == '{') literal_brace(at);
  if (source_[at] != ']') return;
  if (escaped_openings_ > 0) {
    --escaped_openings_;
  } else if (const auto opening = std::exchange(unclosed_, {})) {
    if (is_posix_name(source_.substr(*opening))) {
      context_.warn({*opening, at}, "this dialect has no POSIX classes, so these are plain members",
                    {Setting{"syntax", "regex"}, " and ", Setting{"syntax", "pcre"}, " have them"});
    } else {
      context_.warn(
          {*opening, at + 1},
          "classes do not nest: the inner '[' is a member, and the first ']' ends the class",
          {"list the members in one class, or take some away with ", Setting{"boolean", true},
           ", as in [a-z]&[^b]"});
    }
  }
}

void Lint::literal_brace(std::size_t at) {
  const auto inside = enclosed(source_.substr(at), "0123456789, ", "}");
  if (!inside || inside->find_first_of("0123456789") == kNowhere) return;
  const auto commas = std::ranges::count(*inside, ',');
  if (commas > 1 || (commas == 0 && !inside->starts_with('0') && inside->find(' ') == kNowhere))
    return;
  const Span span{at, at + inside->size() + 2};
  const std::string message = fmt::format("'{}' is plain text here, not a count", text(span));
  if (inside->starts_with(',')) {
    context_.warn(span, message,
                  {"write the minimum, as in {0,3}, or use ", Setting{"syntax", "python"}});
  } else if (inside->find(' ') != kNowhere) {
    context_.warn(span, message, {"a count has no spaces; write \\{ for a brace"});
  } else {
    context_.warn(span, message, {"drop the leading zero, or use ", Setting{"syntax", "pcre"}});
  }
}

void Lint::escaped_symbol(Span span) {
  const char symbol = source_[span.end - 1];
  if (span.end - span.start != 2) return;
  if (symbol == '[') ++escaped_openings_;
  if (symbol == ']' && escaped_openings_ > 0) --escaped_openings_;
  if (!is_default()) return;
  if (symbol == '<' || symbol == '>') {
    context_.warn(
        span, fmt::format("'\\{0}' is the character '{0}' here, not the edge of a word", symbol),
        {"write \\b for the edge, or < and > without a backslash"});
  }
  if (!grep_operator_) grep_operator(span);
}

// `\(\d+\)` and `C\+\+` are ordinary, so it takes a use that makes little sense as text.
void Lint::grep_operator(Span span) {
  const std::string_view rest = source_.substr(span.end);
  const bool follows_operand = span.start > 0 && span.start == grep_operand_end_;
  bool is_operator = false;
  switch (source_[span.start + 1]) {
    case '|': is_operator = splits_alternatives(source_.substr(0, span.start), rest); break;
    case '{':
      is_operator =
          span.start > 0 && enclosed(source_.substr(span.start + 1), "0123456789,", "\\}");
      break;
    case '+':
    case '?': is_operator = follows_operand; break;
    case ')':
      is_operator = rest.starts_with('*');
      grep_operand_end_ = span.end;
      break;
    default: break;
  }
  if (is_operator) grep_operator_ = span;
}

void Lint::escaped_letter(Span span) {
  context_.warn(
      span,
      fmt::format("to JavaScript this '{}' is just the letter {}", text(span),
                  source_[span.end - 1]),
      is_among(source_[span.end - 1], "pP")
          ? Advice{"a Unicode class is written as \\p{L} or \\p{Script=Greek}"}
          : Advice{"drop the backslash, or name the pattern's dialect with ", Setting{"syntax"}});
}

void Lint::word_boundary(Span span) {
  const std::string_view rest = source_.substr(span.end);
  if (!rest.starts_with('{')) return;
  const std::string_view name = enclosed(rest, "abcdefghijklmnopqrstuvwxyz-", "}").value_or("");
  constexpr std::array<std::string_view, 9> kNames{"start", "end", "start-half", "end-half", "g",
                                                   "gcb",   "lb",  "sb",         "wb"};
  if (std::ranges::find(kNames, name) == kNames.end()) return;
  context_.warn({span.start, span.end + name.size() + 2},
                fmt::format("'{0}{{{1}}}' is {0} and then the text '{{{1}}}'", text(span), name),
                {R"(write \b(?=\w) for the start of a word, and \b(?<=\w) for its end)"});
}

void Lint::lazy_quantifier(Span span, const Count& count, bool is_multi_line) {
  if (lookaround_depth_ > 0 || count.max == count.min ||
      context_.suspects(Warning::Kind::lazy_quantifier)) {
    return;
  }
  // A match of `^(.*?)\s*$` has one place to end, and so has one of `"[^"]*?"`.
  if (!has_bar_) has_bar_ = has_unescaped(source_, '|');
  const bool ends_with_text =
      source_.ends_with("\\z") ||
      (!is_multi_line && source_.ends_with('$') && !source_.ends_with("\\$"));
  if (ends_with_text && !*has_bar_) return;
  const std::string_view repeated = last_bracket_.end == span.start ? text(last_bracket_) : "";
  const std::string_view next = source_.substr(span.end, 1);
  if (repeated.starts_with("[^") && !next.empty() && !is_among(next[0], "\\[]^().|$-") &&
      repeated.find(next) != kNowhere) {
    return;
  }
  context_.suspect(
      Warning::of(Warning::Kind::lazy_quantifier,
                  fmt::format("'{:.20}' is lazy, but a search takes the longest match all the same",
                              text(span)),
                  {R"(leave out what should end the match, as in "[^"]*" for ".*?")"}, span));
}

void Lint::ascii_word(Span span) {
  // In Python it takes (?a), and then is meant.
  if (context_.options().syntax == Syntax::python || std::exchange(has_ascii_word_, true)) return;
  context_.suspect(
      Warning::of(Warning::Kind::ascii_only,
                  fmt::format("{} knows only ASCII letters, and the text has others", text(span)),
                  {Setting{"unicode", true}, R"( makes \w and \b follow Unicode)"}, span));
}

void Lint::surrogate(Span span) {
  if (!is_default()) return;
  context_.warn(span,
                fmt::format("'{:.40}' speaks of UTF-16 surrogates, which no text has", text(span)),
                {Setting{"syntax", "javascript"}, " reads a high and a low one as one character"});
}

void Lint::class_member(std::size_t at) {
  if (source_[at] == '[' && !opening_) opening_ = at;
  if (source_.substr(at).starts_with("&&") && !intersection_) intersection_ = Span{at, at + 2};
}

void Lint::bracket(Span span) {
  grep_operand_end_ = span.end;
  last_bracket_ = span;
  const std::size_t first = span.start + (source_[span.start + 1] == '^' ? 2 : 1);
  const auto intersection = std::exchange(intersection_, {});
  const auto opening = std::exchange(opening_, {});
  if (intersection && intersection->start > first && intersection->end + 1 < span.end) {
    context_.warn(*intersection, "'&&' in a class is the character '&', not an intersection",
                  {"with ", Setting{"boolean", true}, ", write [a-z]&[^b]"});
  } else if (opening && *opening + 2 < span.end) {
    unclosed_ = opening;
  }
  // With a class after the hyphens, the warning about its brackets says as much.
  if (!opening) difference({first, span.end - 1});
  bare_posix_class(span, first);
  if (is_default() && opening &&
      (text(span).starts_with("[^]*") || text(span).starts_with("[^]+"))) {
    context_.warn(span, "'[^]' does not end a class here, since a ']' in first place is a member",
                  {"write (?s:.) for any character, or use ", Setting{"syntax", "javascript"}});
  }
}

// `[+--]` and `[--/]` are ranges that end or start at the hyphen, and so is `[!--a-z]`. It takes a
// class or a range before the hyphens, or a class after them, to make a difference.
void Lint::difference(Span members) {
  const std::string_view all = text(members);
  const std::size_t at = all.find("--");
  if (at == kNowhere || at == 0 || at + 2 == all.size()) return;
  const std::string_view before = all.substr(0, at);
  const std::string_view after = all.substr(at + 2);
  const auto is_class = [](std::string_view part) {
    return part.size() >= 2 && part[0] == '\\' && is_among(part[1], "dDsSwWpP");
  };
  const bool follows_set =
      (before.ends_with('}') && is_class(before.substr(std::min(before.rfind('\\'), at)))) ||
      (at >= 2 && is_class(before.substr(at - 2))) ||
      (at >= 3 && before[at - 2] == '-' && before[at - 3] != '\\' && is_letter(before.back()));
  if (before.ends_with('\\') || !(follows_set || is_class(after))) return;
  context_.warn(
      {members.start + at, members.start + at + 2},
      "'--' in a class is a hyphen or a range here, not a difference",
      {"with ", Setting{"boolean", true}, R"(, write \p{L}&[^\p{Lu}]; or write \- for a hyphen)"});
}

void Lint::whole_class(const CharSet& set, Span span, LetterCase letter_case) {
  if (!context_.watches_letters()) return;
  if (lookaround_depth_ == 0 && !set.contains(utf8::kMaxCharacter)) {
    context_.expect_in_alphabet(set, text(span), span);
  }
  if (source_[span.start] != '[' || context_.options().dna) return;
  // The range from a Latin letter to a Cyrillic one holds a thousand characters.
  for (const std::string_view range : {"a-я", "A-Я"}) {
    const std::size_t at = text(span).find(range);
    if (at == kNowhere) continue;
    context_.warn(lookalike_warning(range[0], range[0] == 'a' ? U'а' : U'А',
                                    {span.start + at, span.start + at + 1}));
  }
  short_class(span, letter_case);
}

// A class that lists a few letters, as `[ab]` does, spells them as `a|b` would.
void Lint::short_class(Span span, LetterCase letter_case) {
  constexpr std::size_t kFew = 8;
  const bool is_negated = source_[span.start + 1] == '^';
  const std::size_t first = span.start + (is_negated ? 2 : 1);
  const std::string_view members = text({first, span.end - 1});
  if (utf8::length(members) > kFew || members.find_first_of("\\[- ") != kNowhere) return;
  const std::string look = skeleton(members);
  for (Cursor cursor(members); !cursor.done();) {
    const std::size_t start = first + cursor.offset();
    const char32_t value = cursor.take();
    const Span place{start, first + cursor.offset()};
    // `[aа]` has thought of both.
    if (std::ranges::count(look, static_cast<char>(skeleton(value))) < 2 ||
        skeleton(value) >= 0x80) {
      context_.note({value, place, Spelt::Role::member});
    }
    if (!is_negated && lookaround_depth_ == 0)
      context_.expect_in_alphabet(value, letter_case, place);
  }
}

void Lint::bare_posix_class(Span span, std::size_t first_member) {
  if (source_[first_member] != ':') return;
  const std::string name = fmt::format("[{:.40}", text({first_member, span.end}));
  if (!is_posix_name(name)) return;
  const bool has_them = dialect_of(context_.options().syntax).posix_classes != PosixClasses::none;
  const std::string rule = "a POSIX class stands within another";
  const std::string nested = fmt::format(": {}{}]", text({span.start, first_member}), name);
  context_.warn(span, fmt::format("'{:.40}' is a class of these letters and ':'", text(span)),
                has_them
                    ? Advice{rule, nested}
                    : Advice{rule, ", and needs ", Setting{"syntax", "regex"}, " or pcre", nested});
}

void Lint::no_bases(Span span) {
  context_.warn(span, fmt::format("'{:.40}' allows no base, so it matches nothing", text(span)),
                {"N stands for every base; ", Setting{"alphabet", "ACGT"},
                 " keeps the text's N out of matches"});
}

void Lint::finish() {
  // In grep's basic syntax '(' and '|' are text, so a pattern that has them as operators is not
  // one.
  if (grep_operator_ && !has_operators_) {
    context_.suspect(Warning::of(
        Warning::Kind::other_meaning,
        fmt::format("'{}' is plain text here, not an operator as in grep", text(*grep_operator_)),
        {"write | ( ) { } + and ? without a backslash, as for grep -E"}, grep_operator_));
  }
  slashes();
  other_syntax();
}

void Lint::other_syntax() {
  if (auto warning = cut_marks_warning(source_)) return context_.warn(*std::move(warning));
  if (is_dot_graph(source_)) {
    return context_.warn(
        Warning::of(Warning::Kind::other_syntax,
                    "the pattern looks like a graph in DOT, but is read as a regex",
                    {"give an automaton in the DOA or the JFLAP format"}));
  }
  if (holds_jflap(source_)) {
    return context_.warn(
        Warning::of(Warning::Kind::other_syntax,
                    "the pattern looks like a damaged JFLAP file, and is read as a regex",
                    {"such a file starts with <?xml version= or <structure, and has a <type>"}));
  }
  const Likelihood likelihood = prosite_likelihood(source_);
  if (likelihood == Likelihood::none) return;
  Warning warning = Warning::of(Warning::Kind::other_syntax,
                                "the pattern looks like one of PROSITE's, but is read as a regex",
                                {Setting{"syntax", "prosite"}, " reads it"});
  likelihood == Likelihood::likely ? context_.warn(std::move(warning))
                                   : context_.suspect(std::move(warning));
}

// "/usr/lib/" and "/api/" are paths, so it takes flags, or operators and no other slash.
void Lint::slashes() {
  const std::size_t last = source_.rfind('/');
  if (!source_.starts_with('/') || last < 2) return;
  const std::string_view body = source_.substr(1, last - 1);
  const std::string_view flags = source_.substr(last + 1);
  if (flags.find_first_not_of("dgimsuvxy") != kNowhere || flags.size() > 6) return;
  const bool has_operators = body.find_first_of("\\[(|*+?^$") != kNowhere;
  const bool is_path = has_unescaped(body, '/');
  // The last folder of "/api/v[12]/ids" is made of flags, but a regex is not given those alone.
  const bool has_usual_flags = !flags.empty() && flags.find_first_not_of("gim") == kNowhere;
  if (is_path ? !has_operators || !has_usual_flags : flags.empty() && !has_operators) return;
  context_.suspect(
      Warning::of(Warning::Kind::other_meaning,
                  fmt::format("the slashes of '/…/{}' are matched as text", flags),
                  {"drop them and the flags; ", Setting{"ignore-case", true}, " ignores case, and ",
                   Setting{"syntax", "javascript"}, " reads that dialect"},
                  Span{0, 1}));
}

}  // namespace regmax::detail
