#pragma once

#include <optional>

#include "syntax/expression.hpp"
#include "syntax/parse_context.hpp"

namespace regmax::detail {

// Reads the letters and constants of the reverse Polish and textbook syntaxes.
//
// Courses disagree on them: 0 and 1 are constants in some and letters in others, and some write
// the empty word λ and any letter Σ. An alphabet settles it. Without one, the digits are constants,
// λ and Σ are letters, and a pattern that makes little sense that way gets a warning.
class AlgebraLeaves {
 public:
  AlgebraLeaves(Syntax syntax, ParseContext& context);

  // Throws if `value` is neither a letter nor a constant.
  void push(char32_t value, Span span, ExpressionBuilder& builder);

  // Given the whole expression.
  void warn_of_other_meanings(const Expression& expression);

 private:
  [[nodiscard]] bool digits_look_like_letters(const Expression& expression) const;
  [[noreturn]] void refuse(char32_t value, Span span) const;

  Syntax syntax_;
  ParseContext& context_;
  CharSet alphabet_;
  std::optional<Span> first_digit_;
  std::optional<Span> first_lambda_;
  std::optional<Span> first_sigma_;
  bool has_zero_ = false;
  bool has_one_ = false;
  bool has_constant_sign_ = false;  // ε or ∅
  bool has_other_greek_ = false;
};

}  // namespace regmax::detail
