#include "syntax/infix.hpp"

namespace regmax::detail {

ExpressionBuilder& InfixBuilder::next_operand() {
  apply_complements();
  // The last two operands are joined only now, when no repeat can follow the second.
  if (group().operands == 2) builder_.concatenate();
  group().operands = group().operands == 0 ? 1 : 2;
  group().complements_due = std::exchange(group().complements_ahead, 0);
  return builder_;
}

void InfixBuilder::repeat(const Count& count) {
  apply_complements();
  builder_.repeat(count);
}

void InfixBuilder::complement_next(Span span) {
  apply_complements();
  complements_.push_back(span);
  ++group().complements_ahead;
}

void InfixBuilder::next_conjunct(Span span) {
  end_conjunct();
  group().intersection = span;
}

void InfixBuilder::next_alternative() {
  end_conjunct();
  if (const auto span = std::exchange(group().difference, {})) {
    builder_.complement(*span);
    builder_.intersect(*span);
  } else if (group().has_alternative) {
    builder_.alternate();
  }
  group().has_alternative = true;
}

void InfixBuilder::next_subtrahend(Span span) {
  next_alternative();
  group().difference = span;
}

void InfixBuilder::open_group(std::size_t offset) {
  next_operand();
  groups_.push_back({.opening = {offset, offset + 1}});
}

void InfixBuilder::open_lookaround(Lookaround kind, Span span) {
  next_operand().enter_lookaround();
  groups_.push_back({.opening = span, .lookaround = kind});
}

void InfixBuilder::close_group(std::size_t offset) {
  if (groups_.size() == 1) {
    throw Error(ErrorKind::syntax, "unmatched ')'", Span{offset, offset + 1});
  }
  next_alternative();
  if (const auto kind = group().lookaround) {
    builder_.leave_lookaround();
    builder_.lookaround(*kind, group().opening);
  }
  groups_.pop_back();
}

ExpressionBuilder InfixBuilder::release() && {
  if (groups_.size() > 1) {
    throw Error(ErrorKind::syntax, "missing ')' for this group", group().opening);
  }
  next_alternative();
  return std::move(builder_);
}

void InfixBuilder::apply_complements() {
  for (; group().complements_due > 0; --group().complements_due) {
    builder_.complement(complements_.back());
    complements_.pop_back();
  }
}

void InfixBuilder::end_conjunct() {
  if (group().complements_ahead > 0) {
    throw Error(ErrorKind::syntax, "this complement needs an operand after it",
                complements_.back());
  }
  apply_complements();
  if (group().operands == 0) builder_.empty_word();
  if (group().operands == 2) builder_.concatenate();
  group().operands = 0;
  if (const auto span = std::exchange(group().intersection, {})) builder_.intersect(*span);
}

}  // namespace regmax::detail
