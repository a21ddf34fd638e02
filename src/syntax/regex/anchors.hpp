#pragma once

#include "syntax/expression.hpp"
#include "syntax/regex/dialect.hpp"

namespace regmax::detail {

// Pushes one operand for an anchor: an Assertion where one means the same, and else the lookaround
// that spells it out. So Python's `$` is `(?=\n?\z)`.
class AnchorBuilder {
 public:
  AnchorBuilder(ExpressionBuilder& builder, const Dialect& dialect, Span span)
      : builder_(builder), dialect_(dialect), span_(span) {}

  void text_start() { builder_.assertion(Assertion::text_start); }
  void text_end() { builder_.assertion(Assertion::text_end); }
  void end_or_last_line_feed();
  void line_start();
  void line_end();
  void word_boundary(const CharSet& word);
  void not_word_boundary(const CharSet& word);
  void word_start(const CharSet& word) { between(Lookaround::not_behind, Lookaround::ahead, word); }
  void word_end(const CharSet& word) { between(Lookaround::behind, Lookaround::not_ahead, word); }
  // \R, which is no anchor but never splits a CRLF.
  void line_break();

 private:
  void look(Lookaround kind, const CharSet& set);
  void between(Lookaround behind, Lookaround ahead, const CharSet& set);

  ExpressionBuilder& builder_;
  const Dialect& dialect_;
  Span span_;
};

}  // namespace regmax::detail
