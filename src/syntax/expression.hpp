// A pattern as a tree, stored flat in post-order so that nothing recurses on its depth.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "regmax/error.hpp"
#include "syntax/char_set.hpp"

namespace regmax::detail {

enum class Op : std::uint8_t {
  empty_language,
  empty_word,
  character,  // one character of a set, which is never empty
  assertion,
  concatenate,
  alternate,
  repeat,
  lookaround,
  intersect,
  complement,  // of its body, among the words over the expression's alphabet
  diagram,     // an automaton, given as such
};

constexpr int operand_count(Op op) {
  switch (op) {
    case Op::empty_language:
    case Op::empty_word:
    case Op::character:
    case Op::assertion:
    case Op::diagram: return 0;
    case Op::repeat:
    case Op::lookaround:
    case Op::complement: return 1;
    case Op::concatenate:
    case Op::alternate:
    case Op::intersect: break;
  }
  return 2;
}

enum class Assertion : std::uint8_t {
  text_start,
  text_end,
  line_start,
  line_end,
  word_boundary,
  not_word_boundary,
};

enum class Lookaround : std::uint8_t { ahead, not_ahead, behind, not_behind };

struct Count {
  std::uint64_t min = 0;
  std::optional<std::uint64_t> max;  // none: no upper bound

  friend bool operator==(const Count&, const Count&) = default;
};

using NodeId = std::uint32_t;
using SetId = std::uint32_t;

// An automaton with one start, state 0.
struct Diagram {
  struct Edge {
    std::uint32_t from;
    std::uint32_t to;
    std::optional<SetId> set;  // none: it reads nothing
  };

  std::vector<bool> accepting;  // by state
  std::vector<Edge> edges;
};

// Operands precede their operator, so a pass over the ids in order can work with a stack.
class Expression {
 public:
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
  [[nodiscard]] NodeId root() const { return size() - 1; }
  [[nodiscard]] bool has(Op op) const { return (ops_ >> static_cast<int>(op) & 1) != 0; }
  // Whether a match depends on the text around it.
  [[nodiscard]] bool has_assertions() const { return has(Op::assertion) || has(Op::lookaround); }
  // Whether it has only characters, constants, concatenation, alternation and repeats.
  [[nodiscard]] bool is_plain() const {
    return !has_assertions() && !has(Op::intersect) && !has(Op::complement) && !has(Op::diagram);
  }
  [[nodiscard]] const CharSet& alphabet() const { return alphabet_ ? *alphabet_ : CharSet::all(); }
  [[nodiscard]] std::span<const CharSet> sets() const { return sets_; }

  [[nodiscard]] Op op(NodeId node) const { return nodes_[node].op; }

  // Of a character.
  [[nodiscard]] SetId set_id(NodeId node) const { return nodes_[node].argument; }
  [[nodiscard]] const CharSet& set(NodeId node) const { return sets_[set_id(node)]; }
  // Of an assertion.
  [[nodiscard]] Assertion assertion(NodeId node) const { return Assertion(nodes_[node].argument); }
  // Of a lookaround.
  [[nodiscard]] Lookaround lookaround(NodeId node) const {
    return Lookaround(nodes_[node].argument);
  }
  // Of a diagram, whose edges read the expression's sets.
  [[nodiscard]] const Diagram& diagram(NodeId node) const {
    return diagrams_[nodes_[node].argument];
  }
  // Of a lookaround, an intersection or a complement: where the source has its operator.
  [[nodiscard]] Span span(NodeId node) const { return spans_.at(node); }
  // Of an operator with two operands.
  [[nodiscard]] NodeId left(NodeId node) const { return nodes_[node].argument; }
  [[nodiscard]] static NodeId right(NodeId node) { return node - 1; }
  // Of an operator with one.
  [[nodiscard]] static NodeId body(NodeId node) { return node - 1; }
  // The nodes of the subexpression at `root` are those from this one to `root`.
  [[nodiscard]] NodeId first(NodeId root) const {
    while (const int operands = operand_count(op(root)))
      root = operands == 2 ? left(root) : body(root);
    return root;
  }
  // Of a repeat.
  [[nodiscard]] const Count& count(NodeId node) const { return counts_[nodes_[node].argument]; }

  // A copy in which a repeat has another count.
  [[nodiscard]] Expression with_count(NodeId node, const Count& count) const {
    Expression copy = *this;
    copy.nodes_[node].argument = static_cast<std::uint32_t>(counts_.size());
    copy.counts_.push_back(count);
    return copy;
  }

 private:
  friend class ExpressionBuilder;

  struct Node {
    Op op;
    std::uint32_t argument;
  };

  std::vector<Node> nodes_;
  std::vector<CharSet> sets_;
  std::vector<Count> counts_;
  std::vector<Diagram> diagrams_;
  std::map<NodeId, Span> spans_;
  std::optional<CharSet> alphabet_;
  std::uint32_t ops_ = 0;  // a bit for each Op that it has
};

enum class LetterCase : std::uint8_t { exact, ignored };

// A stack machine: a leaf is pushed, and an operator replaces its operands.
class ExpressionBuilder {
 public:
  void empty_language() { push(Op::empty_language, 0); }
  void empty_word() { push(Op::empty_word, 0); }
  // These two keep only what the alphabet holds. But a lookaround sees the text around a word, so
  // there only `.` and negated classes are narrowed.
  void literal(char32_t value, LetterCase letter_case);
  void character(const CharSet& set);
  // The letters that an IUPAC code stands for, within the alphabet.
  void nucleotide(char32_t code);
  // Any word over the alphabet.
  void any_text();
  // For a lookaround that spells out an assertion: the text around a word may hold any character.
  void context_character(const CharSet& set);
  void assertion(Assertion assertion);
  void concatenate() { combine(Op::concatenate); }
  void alternate() { combine(Op::alternate); }
  void repeat(const Count& count);
  void lookaround(Lookaround kind, Span span);
  // A parser puts these around the body.
  void enter_lookaround() { ++lookaround_depth_; }
  void leave_lookaround() { --lookaround_depth_; }
  void intersect(Span span);
  void complement(Span span);
  // Its sets come from `intern`.
  void diagram(Diagram diagram);
  // Pushes the subexpression of `other` at `root`, or the whole of it, as one operand.
  void operand(const Expression& other, NodeId root);
  void operand(const Expression& other) { operand(other, other.root()); }
  // The same, but an empty builder takes `other` as it is, with its alphabet.
  void adopt(Expression other);

  // `set` is not empty.
  SetId intern(const CharSet& set);
  // Comes before the first operand.
  void set_alphabet(CharSet alphabet) { expression_.alphabet_ = std::move(alphabet); }

  // In a list, where the source of the coming operands starts. It is added to their spans.
  void set_source_offset(std::size_t offset) { source_offset_ = offset; }
  void reserve(std::size_t nodes) { expression_.nodes_.reserve(nodes); }

  [[nodiscard]] std::size_t operands() const { return operands_.size(); }
  [[nodiscard]] NodeId last_operand() const { return operands_.back(); }

  // Needs exactly one operand.
  Expression finish() && { return std::move(expression_); }

 private:
  void push(Op op, std::uint32_t argument);
  void combine(Op op);
  void keep_span(Span span);
  template <typename Push>
  void remembered(char32_t value, std::uint32_t meaning, Push push_letter);

  Expression expression_;
  std::vector<NodeId> operands_;
  std::map<CharSet, SetId> set_ids_;
  std::size_t range_count_ = 0;
  std::size_t lookaround_depth_ = 0;
  std::size_t source_offset_ = 0;
  // A direct-mapped cache of the sets of letters, so that a long list of words makes each once.
  struct Letter {
    std::uint32_t key = UINT32_MAX;
    SetId set = 0;
  };
  std::vector<Letter> letters_;
};

// Any text, then a word of `expression`, then any text.
Expression found_anywhere(const Expression& expression);

}  // namespace regmax::detail
