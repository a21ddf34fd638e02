#include "regmax/pattern.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "syntax/parse.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/parse_regex.hpp"
#include "syntax/parsed_pattern.hpp"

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

detail::Expression parse(std::string_view source, detail::ParseContext& context) {
  const Syntax syntax = context.options().syntax;
  switch (is_automaton(source, syntax) ? Syntax::doa : syntax) {
    case Syntax::regex:
    case Syntax::python:
    case Syntax::javascript:
    case Syntax::pcre: return detail::parse_regex(source, context);
    case Syntax::rpn: return detail::parse_rpn(source, context);
    case Syntax::textbook: return detail::parse_textbook(source, context);
    case Syntax::doa: return detail::parse_doa(source, context);
  }
  throw Error(ErrorKind::argument, "unknown syntax");
}

}  // namespace

Pattern::Pattern(std::string_view source, const PatternOptions& options) {
  check_source(source);
  detail::ParseContext context(options);
  detail::Expression expression = parse(source, context);
  if (options.unanchored) expression = detail::found_anywhere(expression);
  parsed_ = std::make_shared<const detail::ParsedPattern>(
      detail::ParsedPattern{std::string(source), options, std::move(expression), context.warnings(),
                            context.suspicions()});
}

std::string_view Pattern::source() const noexcept { return parsed_->source; }

const PatternOptions& Pattern::options() const noexcept { return parsed_->options; }

const std::vector<Warning>& Pattern::warnings() const noexcept { return parsed_->warnings; }

}  // namespace regmax
