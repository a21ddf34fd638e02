#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "regmax/error.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// Builds an expression from infix events, with open groups on a stack of its own. From the
// tightest, the operators are complement, repeat, concatenation, intersection and alternation.
// An operand that is left out is the empty word.
class InfixBuilder {
 public:
  InfixBuilder() = default;
  explicit InfixBuilder(ExpressionBuilder builder) : builder_(std::move(builder)) {}

  // The builder on which to push exactly one operand.
  ExpressionBuilder& next_operand();
  [[nodiscard]] bool has_operand() const {
    return groups_.back().operands > 0 && groups_.back().complements_ahead == 0;
  }

  // Needs `has_operand()`.
  void repeat(const Count& count);
  // The operator at `span` applies to the operand that comes next, a leaf or a group.
  void complement_next(Span span);
  void next_conjunct(Span span);
  void next_alternative();
  // The same, but its words are taken away from those of the alternatives before it.
  void next_subtrahend(Span span);

  void open_group(std::size_t offset);
  // A group that `span` opens.
  void open_lookaround(Lookaround kind, Span span);
  void close_group(std::size_t offset);

  // Gives the builder back, with the expression as one more operand.
  ExpressionBuilder release() &&;
  Expression finish() && { return std::move(*this).release().finish(); }

 private:
  struct Group {
    Span opening{};
    std::optional<Lookaround> lookaround{};
    int operands = 0;                    // of the current conjunct, not yet joined
    std::optional<Span> intersection{};  // the operator before the current conjunct
    std::optional<Span> difference{};    // the operator before the current alternative
    bool has_alternative = false;
    std::size_t complements_ahead = 0;  // of the next operand
    std::size_t complements_due = 0;    // of the last
  };

  Group& group() { return groups_.back(); }
  void apply_complements();
  void end_conjunct();

  ExpressionBuilder builder_;
  std::vector<Group> groups_{1};
  std::vector<Span> complements_;  // those not yet applied, in all open groups
};

}  // namespace regmax::detail
