#include "regmax/pattern.hpp"

#include <fmt/core.h>

#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "syntax/parse.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax {
namespace {

detail::Expression parse(std::string_view source, const PatternOptions& options) {
  if (source.size() > kMaxPatternSize) {
    throw Error(ErrorKind::limit,
                fmt::format("the pattern passes the size limit of {} MiB", kMaxPatternSize >> 20));
  }
  if (const std::size_t valid = utf8::valid_prefix(source); valid < source.size()) {
    throw Error(ErrorKind::syntax, "the pattern is not valid UTF-8", Span{valid, valid + 1});
  }
  const auto letter_case =
      options.ignore_case ? detail::LetterCase::ignored : detail::LetterCase::exact;
  switch (options.syntax) {
    case Syntax::regex: return detail::parse_regex(source, letter_case);
    case Syntax::rpn: return detail::parse_rpn(source, letter_case);
    case Syntax::textbook: return detail::parse_textbook(source, letter_case);
  }
  throw Error(ErrorKind::argument, "unknown syntax");
}

}  // namespace

Pattern::Pattern(std::string_view source, const PatternOptions& options) {
  detail::Expression expression = parse(source, options);
  parsed_ = std::make_shared<const detail::ParsedPattern>(
      detail::ParsedPattern{std::string(source), options, std::move(expression)});
}

std::string_view Pattern::source() const noexcept { return parsed_->source; }

const PatternOptions& Pattern::options() const noexcept { return parsed_->options; }

}  // namespace regmax
