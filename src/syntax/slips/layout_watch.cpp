#include "syntax/slips/layout_watch.hpp"

#include <fmt/format.h>

namespace regmax::detail {

void LayoutWatch::white_space(std::size_t at) {
  const bool is_line_end = source_[at] == '\n';
  if (!is_line_end && at < end_) return;
  const bool is_inside = at >= start_ && at < end_;
  const auto kind = is_inside ? Warning::Kind::looks_like_list : Warning::Kind::stray_whitespace;
  if (context_.suspects(kind)) return;

  const Syntax syntax = context_.options().syntax;
  const bool has_escapes = syntax != Syntax::literal;
  const Span span{at, at + 1};
  if (is_inside) {
    const char* verbose = syntax == Syntax::javascript ? "" : ", and (?x) skips line ends";
    return context_.suspect(Warning::of(
        kind, "the lines of the file are one pattern, with line feeds in it",
        {Setting{"patterns"}, " reads a pattern from each line", has_escapes ? verbose : ""},
        span));
  }
  const char* escape = is_line_end ? "\\n" : source_[at] == ' ' ? "\\x20" : "\\t";
  context_.suspect(Warning::of(
      kind,
      fmt::format("the {} at the {} of the file is part of the pattern",
                  is_line_end ? "blank line" : "white space", at < end_ ? "start" : "end"),
      {has_escapes ? fmt::format("remove it, or write {} if it is meant", escape) : "remove it"},
      span));
}

}  // namespace regmax::detail
