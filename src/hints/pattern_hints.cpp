// The warnings that depend on how a pattern is used. The parser notes what it sees among the
// pattern's suspicions, and these choose from them.

#include <algorithm>
#include <optional>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "regmax/hints.hpp"
#include "syntax/jflap/jflap.hpp"
#include "syntax/parse.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/slips/lookalikes.hpp"
#include "syntax/slips/other_syntax.hpp"

namespace regmax {
namespace {

using detail::ParsedPattern;
using detail::Spelt;

// Nobody types more, and these hints read a pattern a second time.
constexpr std::size_t kMaxTypedSize = std::size_t{64} << 10;

std::optional<Warning> suspicion_of(const Pattern& pattern, Warning::Kind kind) {
  const std::vector<Warning>& all = ParsedPattern::of(pattern).suspicions;
  const auto found = std::ranges::find(all, kind, &Warning::kind);
  return found == all.end() ? std::nullopt : std::optional(*found);
}

bool has_warning(const Pattern& pattern, Warning::Kind kind) {
  return std::ranges::count(pattern.warnings(), kind, &Warning::kind) > 0;
}

// The textbook syntax skips line ends. A long expression that is wrapped has a part that is no
// expression by itself.
bool has_expression_on_each_line(std::string_view source) {
  std::size_t lines = 0;
  while (!source.empty()) {
    const std::string_view line = detail::take_until('\n', source);
    if (line.find_first_not_of(" \t") == std::string_view::npos) continue;
    if (!detail::reads_as_textbook(line)) return false;
    ++lines;
  }
  return lines > 1;
}

// The sources that a pattern was parsed from, unless they are too long to have been typed.
std::vector<std::string_view> typed_sources(const Pattern& pattern) {
  if (pattern.source().size() > kMaxTypedSize) return {};
  if (pattern.list().empty()) return {pattern.source()};
  std::vector<std::string_view> sources;
  sources.reserve(pattern.list().size());
  for (std::size_t index = 0; index < pattern.list().size(); ++index) {
    sources.push_back(pattern.list()[index].source);
  }
  return sources;
}

std::optional<Warning> algebra_warning(const Pattern& pattern, const QuestionFacts& facts) {
  const Syntax syntax = pattern.options().syntax;
  if (syntax != Syntax::regex && syntax != Syntax::python) return std::nullopt;
  for (const std::string_view source : typed_sources(pattern)) {
    // `ab+` and `ab.` are likely meant as regexes, so it takes two operators to raise a suspicion.
    const auto operators = std::ranges::count(source, '.') + std::ranges::count(source, '+');
    std::optional<Advice> advice = operators >= 2 ? detail::rpn_advice(source) : std::nullopt;
    if (!advice && !facts.is_search) advice = detail::textbook_advice(source);
    if (advice) {
      return Warning::of(Warning::Kind::other_syntax, "this pattern is read as a regex", *advice);
    }
  }
  return std::nullopt;
}

// Judges the sources as if they stood on one line, with gaps between them.
std::optional<Warning> lookalikes_between(std::span<const Pattern> patterns,
                                          std::string_view asked) {
  const auto is_ascii = [](std::string_view text) {
    return std::ranges::all_of(text, utf8::is_ascii);
  };
  if (is_ascii(asked) && std::ranges::all_of(patterns, is_ascii, &Pattern::source)) {
    return std::nullopt;
  }
  std::vector<Spelt> letters;
  std::size_t offset = 0;
  const auto add = [&](std::string_view source, const PatternOptions& options) {
    detail::ParseContext context(options);
    context.keep_all_letters();
    detail::ExpressionBuilder builder = context.builder();
    detail::push_pattern(source, context, builder);
    for (const auto& [value, span, role] : context.letters()) {
      letters.push_back({value, {offset + span.start, offset + span.end}, role});
    }
    offset += source.size() + 2;
  };
  for (const Pattern& pattern : patterns) {
    if (has_warning(pattern, Warning::Kind::lookalike_letters)) return std::nullopt;
    for (const std::string_view source : typed_sources(pattern)) add(source, pattern.options());
  }
  if (asked.size() <= kMaxTypedSize && utf8::valid_prefix(asked) == asked.size()) {
    add(asked, {.syntax = Syntax::literal});
  }
  std::optional<Warning> warning = detail::lookalike_warning(letters);
  if (warning) warning->span.reset();
  return warning;
}

std::optional<Warning> unseen_assertion_warning(const Pattern& pattern) {
  const detail::Expression& expression = detail::expression_of(pattern);
  if (!expression.has_assertions()) return std::nullopt;
  bool has_start = false;
  bool has_end = false;
  for (detail::NodeId node = 0; node < expression.size(); ++node) {
    if (expression.op(node) != detail::Op::assertion) continue;
    using enum detail::Assertion;
    const detail::Assertion assertion = expression.assertion(node);
    has_start = has_start || assertion == text_start || assertion == line_start;
    has_end = has_end || assertion == text_end || assertion == line_end;
  }
  // The parser of PROSITE adds assertions of its own, about the final '*' of a sequence.
  if (pattern.options().syntax == Syntax::prosite) {
    has_end = pattern.source().find('>') != std::string_view::npos;
    if (!has_start && !has_end) return std::nullopt;
  }
  Advice advice{"make the text that it tests a part of the pattern"};
  if (has_start || has_end) {
    const char* const edge = !has_end ? "start" : !has_start ? "end" : "whole";
    advice = {Setting{"at", edge}, " anchors a piece in its record"};
  }
  return Warning::of(Warning::Kind::ignored_assertion,
                     "with a penalty, the pattern's assertions do not see the text", advice);
}

}  // namespace

std::vector<Warning> pattern_file_warnings(const Pattern& pattern) {
  // The lines of a Graphviz or JFLAP file are no patterns.
  if (!pattern.list().empty() || detail::is_dot_graph(pattern.source()) ||
      detail::holds_jflap(pattern.source())) {
    return {};
  }
  if (pattern.source().empty()) {
    return {Warning::of(Warning::Kind::empty_pattern,
                        "the file is empty, and the empty pattern matches only the empty word",
                        {"check that it was saved"})};
  }
  if (pattern.options().syntax == Syntax::textbook &&
      has_expression_on_each_line(pattern.source())) {
    return {Warning::of(Warning::Kind::looks_like_list,
                        "the lines of the file are concatenated into one pattern",
                        {Setting{"patterns"}, " reads a pattern from each line"})};
  }
  // Once the file is read as a list, its blank lines do no harm.
  for (const auto kind : {Warning::Kind::looks_like_list, Warning::Kind::stray_whitespace}) {
    if (const auto warning = suspicion_of(pattern, kind)) return {*warning};
  }
  return {};
}

std::vector<Warning> search_warnings(const Pattern& pattern, const SearchOptions& options) {
  std::vector<Warning> warnings;
  const auto lazy = suspicion_of(pattern, Warning::Kind::lazy_quantifier);
  if (lazy && options.at != At::end && options.at != At::whole) warnings.push_back(*lazy);
  if (const auto unseen = options.penalty ? unseen_assertion_warning(pattern) : std::nullopt) {
    warnings.push_back(*unseen);
  }
  return warnings;
}

std::vector<Warning> question_warnings(std::span<const Pattern> patterns,
                                       const QuestionFacts& facts) {
  std::vector<Warning> warnings;
  for (const Pattern& pattern : patterns) {
    if (facts.names_syntax || !warnings.empty()) break;
    if (const auto warning = algebra_warning(pattern, facts)) warnings.push_back(*warning);
  }
  if (facts.is_search) return warnings;
  if (const auto warning = lookalikes_between(patterns, facts.letters)) {
    warnings.push_back(*warning);
  }
  return warnings;
}

}  // namespace regmax
