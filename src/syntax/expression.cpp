#include "syntax/expression.hpp"

#include <fmt/format.h>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "regmax/pattern.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// Only distinct Unicode classes by the thousand, at some 700 ranges each, can come near this.
constexpr std::size_t kMaxRanges = kMaxPatternSize;

}  // namespace

// Calls `push_letter`, unless it knows what that pushes for `value` in this `meaning`, from 0 to 2.
template <typename Push>
void ExpressionBuilder::remembered(char32_t value, std::uint32_t meaning, Push push_letter) {
  constexpr std::size_t kSlots = 256;
  if (lookaround_depth_ > 0) return push_letter();
  if (letters_.empty()) letters_.resize(kSlots);
  const std::uint32_t key = value * 4 + meaning;
  Letter& letter = letters_[(value + meaning * kSlots / 2) % kSlots];
  if (letter.key == key) return push(Op::character, letter.set);
  push_letter();
  const NodeId node = expression_.root();
  if (expression_.op(node) == Op::character) letter = {key, expression_.set_id(node)};
}

void ExpressionBuilder::literal(char32_t value, LetterCase letter_case) {
  remembered(value, static_cast<std::uint32_t>(letter_case), [&] {
    character(letter_case == LetterCase::ignored ? case_closure(CharSet(value)) : CharSet(value));
  });
}

void ExpressionBuilder::nucleotide(char32_t code) {
  remembered(code, 2, [&] {
    context_character(nucleotides_within(bases_of(code)) & expression_.alphabet());
  });
}

void ExpressionBuilder::any_text() {
  character(CharSet::all());
  repeat({});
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
  keep_span(span);
  operands_.pop_back();
  push(Op::lookaround, static_cast<std::uint32_t>(kind));
}

void ExpressionBuilder::intersect(Span span) {
  keep_span(span);
  combine(Op::intersect);
}

void ExpressionBuilder::complement(Span span) {
  keep_span(span);
  operands_.pop_back();
  push(Op::complement, 0);
}

void ExpressionBuilder::diagram(Diagram diagram) {
  push(Op::diagram, static_cast<std::uint32_t>(expression_.diagrams_.size()));
  expression_.diagrams_.push_back(std::move(diagram));
}

void ExpressionBuilder::operand(const Expression& other, NodeId root) {
  for (NodeId node = other.first(root); node <= root; ++node) {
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

void ExpressionBuilder::adopt(Expression other) {
  if (expression_.size() > 0) return operand(other);
  expression_ = std::move(other);
  for (SetId id = 0; id < expression_.sets_.size(); ++id) {
    set_ids_.emplace(expression_.sets_[id], id);
  }
  operands_.push_back(expression_.root());
}

void ExpressionBuilder::keep_span(Span span) {
  expression_.spans_[expression_.size()] = {source_offset_ + span.start, source_offset_ + span.end};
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
  builder.any_text();
  builder.operand(expression);
  builder.concatenate();
  builder.any_text();
  builder.concatenate();
  return std::move(builder).finish();
}

}  // namespace regmax::detail
