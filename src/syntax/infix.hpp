#pragma once

#include <vector>

#include "regmax/error.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// Builds an expression from infix events, with open groups on a stack of its own.
class InfixBuilder {
 public:
  // The builder on which to push exactly one operand.
  ExpressionBuilder& next_operand() {
    // The last two operands are joined only now, when no repeat can follow the second.
    if (group().operands == 2) builder_.concatenate();
    group().operands = group().operands == 0 ? 1 : 2;
    return builder_;
  }

  [[nodiscard]] bool has_operand() const { return groups_.back().operands > 0; }

  // Needs `has_operand()`.
  void repeat(const Count& count) { builder_.repeat(count); }

  void next_alternative() {
    if (group().operands == 0) builder_.empty_word();
    if (group().operands == 2) builder_.concatenate();
    if (group().has_alternative) builder_.alternate();
    group().operands = 0;
    group().has_alternative = true;
  }

  void open_group(std::size_t offset) {
    next_operand();
    groups_.push_back({.offset = offset});
  }

  void close_group(std::size_t offset) {
    if (groups_.size() == 1) {
      throw Error(ErrorKind::syntax, "unmatched ')'", Span{offset, offset + 1});
    }
    next_alternative();
    groups_.pop_back();
  }

  Expression finish() && {
    if (groups_.size() > 1) {
      throw Error(ErrorKind::syntax, "missing ')' for this group",
                  Span{group().offset, group().offset + 1});
    }
    next_alternative();
    return std::move(builder_).finish();
  }

 private:
  struct Group {
    std::size_t offset = 0;
    int operands = 0;  // of the current alternative, not yet joined
    bool has_alternative = false;
  };

  Group& group() { return groups_.back(); }

  ExpressionBuilder builder_;
  std::vector<Group> groups_{1};
};

}  // namespace regmax::detail
