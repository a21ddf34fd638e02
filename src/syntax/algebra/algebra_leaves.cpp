#include "syntax/algebra/algebra_leaves.hpp"

#include <fmt/format.h>

#include "syntax/algebra.hpp"
#include "syntax/parse.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {

AlgebraLeaves::AlgebraLeaves(Syntax syntax, ParseContext& context)
    : syntax_(syntax), context_(context), alphabet_(context.builder().finish().alphabet()) {}

void AlgebraLeaves::push(char32_t value, Span span, ExpressionBuilder& builder) {
  const bool is_lambda = value == U'λ' || value == U'Λ';
  const bool is_sigma = value == U'Σ' || value == U'∑';
  if (context_.options().alphabet && !context_.lists(value)) {
    if (is_lambda) return builder.empty_word();
    if (is_sigma) return builder.character(alphabet_);
  }
  if (is_algebra_letter(value, alphabet_)) {
    if (is_lambda && !first_lambda_) first_lambda_ = span;
    if (is_sigma && !first_sigma_) first_sigma_ = span;
    has_other_greek_ |= !is_lambda && !is_sigma && value >= U'Ά' && value <= U'ώ';
    return context_.literal(builder, value, span);
  }
  const char32_t constant = plain_symbol(value);
  if (constant != '0' && constant != '1') refuse(value, span);
  constant == '0' ? builder.empty_language() : builder.empty_word();
  if (constant == value && !first_digit_) first_digit_ = span;
  has_constant_sign_ |= constant != value;
  has_zero_ |= value == '0';
  has_one_ |= value == '1';
}

void AlgebraLeaves::warn_of_other_meanings(const Expression& expression) {
  if (context_.options().alphabet) return;
  if (first_digit_ && digits_look_like_letters(expression)) {
    context_.warn(*first_digit_, "0 is read as the empty language, and 1 as the empty word",
                  {"if they are letters, list all the letters, as in ", Setting{"alphabet", "01"}});
  }
  if (first_sigma_) {
    context_.warn(*first_sigma_, "Σ is read as a letter",
                  {"for any letter, list the letters, as in ", Setting{"alphabet", "ab"}});
  }
  if (first_lambda_ && !has_other_greek_) {
    context_.warn(
        *first_lambda_, "λ is read as a letter",
        {"for the empty word write ε, or list the letters, as in ", Setting{"alphabet", "ab"}});
  }
}

// As constants, they have a use in a+1 or ~0, and none in (0+1)*, 1* or a0b.
bool AlgebraLeaves::digits_look_like_letters(const Expression& expression) const {
  if (has_constant_sign_ || (has_zero_ && has_one_)) return true;
  // The practicum's own inputs are full of the likes of 11+ and 1*.
  if (syntax_ == Syntax::rpn && !has_zero_) return false;
  const auto is_zero = [&](NodeId node) { return expression.op(node) == Op::empty_language; };
  const auto is_constant = [&](NodeId node) {
    return is_zero(node) || expression.op(node) == Op::empty_word;
  };
  for (NodeId node = 0; node < expression.size(); ++node) {
    const Op op = expression.op(node);
    if (op == Op::repeat && is_constant(Expression::body(node))) return true;
    if (op != Op::concatenate && op != Op::alternate) continue;
    const NodeId left = expression.left(node);
    const NodeId right = Expression::right(node);
    if (is_constant(left) && is_constant(right)) return true;
    if (op == Op::concatenate && (is_zero(left) || is_zero(right))) return true;
  }
  return false;
}

void AlgebraLeaves::refuse(char32_t value, Span span) const {
  const char* rule =
      syntax_ == Syntax::rpn
          ? "this syntax has letters, 0, 1, '.', '+', '*', '&' and '~'"
          : "this syntax has letters, 0, 1, '.', '+' or '|', '-', '*', '^+', '^2', '&', '~' and "
            "parentheses";
  const std::string unexpected = fmt::format("unexpected {}:", describe_character(value));
  if (value < '2' || value > '9') throw Error(ErrorKind::syntax, unexpected + ' ' + rule, span);
  throw Error(ErrorKind::syntax, unexpected, span)
      .with_advice({"a digit is a letter only if ", Setting{"alphabet"}, " lists it"});
}

}  // namespace regmax::detail
