#include "regmax/pattern.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "syntax/jflap/jflap.hpp"
#include "syntax/list/parse_union.hpp"
#include "syntax/parse.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/parse_regex.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/slips/other_syntax.hpp"

namespace regmax {
namespace {

void check_source(std::string_view source) {
  if (source.size() > kMaxPatternSize) {
    throw Error(ErrorKind::limit,
                fmt::format("the pattern passes the size limit of {} MiB", kMaxPatternSize >> 20));
  }
  if (const std::size_t valid = utf8::valid_prefix(source); valid < source.size()) {
    throw Error(ErrorKind::syntax, "the pattern is not valid UTF-8", Span{valid, valid + 1});
  }
}

// "DOA: \d+" is a regex, so there it takes more of the format than its first word.
bool is_automaton(std::string_view source, Syntax syntax) {
  source.remove_prefix(std::min(source.find_first_not_of(" \t\r\n"), source.size()));
  if (!source.starts_with("DOA:")) return false;
  if (syntax == Syntax::rpn || syntax == Syntax::textbook) return true;
  constexpr std::array<std::string_view, 6> kMarks{
      "DOA: v1\n", "DOA: v1\r", "Start:", "Acceptance:", "--BEGIN--", "--END--"};
  return source.find_first_of("\r\n") != std::string_view::npos &&
         std::ranges::any_of(kMarks, [&](std::string_view mark) {
           return source.find(mark) != std::string_view::npos;
         });
}

}  // namespace

namespace detail {
namespace {

void push_in_its_syntax(std::string_view source, ParseContext& context,
                        ExpressionBuilder& builder) {
  const Syntax syntax = context.options().syntax;
  if (syntax != Syntax::literal && is_jflap(source)) {
    return builder.adopt(parse_jflap(source, context));
  }
  // These syntaxes would only stumble over a brace. A regex may mean it, and gets a warning.
  if ((syntax == Syntax::rpn || syntax == Syntax::textbook || syntax == Syntax::doa) &&
      is_dot_graph(source)) {
    throw Error(ErrorKind::syntax, "the pattern is a graph in DOT, which regmax only writes",
                Span{0, 1})
        .with_advice({"give an automaton in the DOA or the JFLAP format"});
  }
  switch (syntax != Syntax::literal && is_automaton(source, syntax) ? Syntax::doa : syntax) {
    case Syntax::regex:
    case Syntax::python:
    case Syntax::javascript:
    case Syntax::pcre: return push_regex(source, context, builder);
    case Syntax::literal: return push_literal(source, context, builder);
    case Syntax::rpn: return builder.adopt(parse_rpn(source, context));
    case Syntax::textbook: return builder.adopt(parse_textbook(source, context));
    case Syntax::prosite: return builder.adopt(parse_prosite(source, context));
    case Syntax::doa: return builder.adopt(parse_doa(source, context));
  }
  throw Error(ErrorKind::argument, "unknown syntax");
}

}  // namespace

void push_pattern(std::string_view source, ParseContext& context, ExpressionBuilder& builder) {
  check_source(source);
  context.start_pattern(source);
  push_in_its_syntax(source, context, builder);
  context.finish_pattern();
}

}  // namespace detail

Pattern::Pattern(std::string_view source, const PatternOptions& options) {
  detail::ParseContext context(options);
  detail::ExpressionBuilder builder = context.builder();
  detail::push_pattern(source, context, builder);
  detail::Expression expression = std::move(builder).finish();
  if (options.unanchored) expression = detail::found_anywhere(expression);
  parsed_ = std::make_shared<const detail::ParsedPattern>(
      detail::ParsedPattern{std::string(source), options, std::move(expression), context.warnings(),
                            context.suspicions()});
}

Pattern Pattern::any_of(PatternList list, const PatternOptions& options) {
  Pattern pattern;
  pattern.parsed_ =
      std::make_shared<const detail::ParsedPattern>(detail::parse_union(std::move(list), options));
  return pattern;
}

std::string_view Pattern::source() const noexcept { return parsed_->text(); }

const PatternList& Pattern::list() const noexcept {
  static const PatternList kNone;
  return parsed_->items ? *parsed_->items : kNone;
}

const PatternOptions& Pattern::options() const noexcept { return parsed_->options; }

const std::vector<Warning>& Pattern::warnings() const noexcept { return parsed_->warnings; }

}  // namespace regmax
