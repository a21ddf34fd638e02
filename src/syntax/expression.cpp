#include "syntax/expression.hpp"

#include <fmt/format.h>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "regmax/pattern.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// Only distinct Unicode classes by the thousand, at some 700 ranges each, can come near this.
constexpr std::size_t kMaxRanges = kMaxPatternSize;

}  // namespace

void ExpressionBuilder::literal(char32_t value, LetterCase letter_case) {
  const auto make_set = [&] {
    return letter_case == LetterCase::ignored ? case_closure(CharSet(value)) : CharSet(value);
  };
  auto& ids = ascii_ids_[static_cast<std::size_t>(letter_case)];
  if (value >= ids.size() || lookaround_depth_ > 0) return character(make_set());
  std::optional<SetId>& id = ids[value];
  if (id) return push(Op::character, *id);
  character(make_set());
  const NodeId node = expression_.root();
  if (expression_.op(node) == Op::character) id = expression_.set_id(node);
}

void ExpressionBuilder::character(const CharSet& set) {
  if (!expression_.alphabet_ || (lookaround_depth_ > 0 && !set.contains(utf8::kMaxCharacter))) {
    return context_character(set);
  }
  poll_cancel_after(set.ranges().size() + expression_.alphabet_->ranges().size());
  context_character(set & *expression_.alphabet_);
}

void ExpressionBuilder::context_character(const CharSet& set) {
  if (set.empty()) return empty_language();
  push(Op::character, intern(set));
}

void ExpressionBuilder::assertion(Assertion assertion) {
  push(Op::assertion, static_cast<std::uint32_t>(assertion));
}

void ExpressionBuilder::repeat(const Count& count) {
  // Dropping x{1} makes every node cost a state, so the state limit also bounds compile time.
  if (count == Count{1, 1}) return;
  std::vector<Count>& counts = expression_.counts_;
  if (counts.empty() || counts.back() != count) counts.push_back(count);
  operands_.pop_back();
  push(Op::repeat, static_cast<std::uint32_t>(counts.size() - 1));
}

void ExpressionBuilder::lookaround(Lookaround kind, Span span) {
  expression_.spans_[expression_.size()] = span;
  operands_.pop_back();
  push(Op::lookaround, static_cast<std::uint32_t>(kind));
}

void ExpressionBuilder::intersect(Span span) {
  expression_.spans_[expression_.size()] = span;
  combine(Op::intersect);
}

void ExpressionBuilder::complement(Span span) {
  expression_.spans_[expression_.size()] = span;
  operands_.pop_back();
  push(Op::complement, 0);
}

void ExpressionBuilder::diagram(Diagram diagram) {
  push(Op::diagram, static_cast<std::uint32_t>(expression_.diagrams_.size()));
  expression_.diagrams_.push_back(std::move(diagram));
}

void ExpressionBuilder::operand(const Expression& other, NodeId root) {
  NodeId first = root;
  while (const int count = operand_count(other.op(first))) {
    first = count == 2 ? other.left(first) : Expression::body(first);
  }
  for (NodeId node = first; node <= root; ++node) {
    switch (const Op op = other.op(node)) {
      case Op::empty_language:
      case Op::empty_word: push(op, 0); break;
      case Op::character: push(op, intern(other.set(node))); break;
      case Op::assertion: assertion(other.assertion(node)); break;
      case Op::concatenate:
      case Op::alternate: combine(op); break;
      case Op::repeat: repeat(other.count(node)); break;
      case Op::lookaround: lookaround(other.lookaround(node), other.span(node)); break;
      case Op::intersect: intersect(other.span(node)); break;
      case Op::complement: complement(other.span(node)); break;
      case Op::diagram: {
        Diagram copy = other.diagram(node);
        for (Diagram::Edge& edge : copy.edges) {
          if (edge.set) edge.set = intern(other.sets()[*edge.set]);
        }
        diagram(std::move(copy));
        break;
      }
    }
  }
}

void ExpressionBuilder::push(Op op, std::uint32_t argument) {
  poll_cancel_after(1);
  expression_.ops_ |= 1U << static_cast<int>(op);
  operands_.push_back(expression_.size());
  expression_.nodes_.push_back({op, argument});
}

void ExpressionBuilder::combine(Op op) {
  operands_.pop_back();
  const NodeId left = operands_.back();
  operands_.pop_back();
  push(op, left);
}

SetId ExpressionBuilder::intern(const CharSet& set) {
  poll_cancel_after(set.ranges().size());
  const auto [entry, added] = set_ids_.try_emplace(set, static_cast<SetId>(set_ids_.size()));
  if (added) {
    range_count_ += set.ranges().size();
    if (range_count_ > kMaxRanges) {
      throw Error(ErrorKind::limit,
                  fmt::format("the pattern's classes pass the limit of {} ranges", kMaxRanges));
    }
    expression_.sets_.push_back(set);
  }
  return entry->second;
}

Expression found_anywhere(const Expression& expression) {
  ExpressionBuilder builder;
  if (expression.alphabet() != CharSet::all()) builder.set_alphabet(expression.alphabet());
  const auto any_text = [&] {
    builder.character(CharSet::all());
    builder.repeat({});
  };
  any_text();
  builder.operand(expression);
  builder.concatenate();
  any_text();
  builder.concatenate();
  return std::move(builder).finish();
}

}  // namespace regmax::detail
