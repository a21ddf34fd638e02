#include "search/lists/motifs.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

using Motifs = std::vector<Motif>;

// A stack machine over the nodes. Every step gives false if the subexpression is to be declined.
class MotifExpansion {
 public:
  MotifExpansion(const Expression& expression, std::uint64_t allowance)
      : expression_(expression), allowance_(allowance) {}

  std::optional<Motifs> run(NodeId first, NodeId root) && {
    for (NodeId node = first; node <= root; ++node) {
      // Most of a list is letters that extend a word, which needs no motif of their own.
      const bool extends = node < root && expression_.op(node) == Op::character &&
                           expression_.op(node + 1) == Op::concatenate;
      if (!(extends ? extend(expression_.set_id(node++)) : take(node))) return std::nullopt;
    }
    return pop();
  }

 private:
  bool take(NodeId node) {
    constexpr std::size_t kUsualLength = 16;
    switch (expression_.op(node)) {
      case Op::empty_language: stack_.emplace_back(); return true;
      case Op::empty_word: stack_.emplace_back(1); return true;
      case Op::character:
        stack_.emplace_back(1).front().letters.reserve(kUsualLength);
        return extend(expression_.set_id(node));
      case Op::assertion:
        stack_.emplace_back(1).front().tests.push_back({0, expression_.assertion(node)});
        return true;
      case Op::lookaround: return look(expression_.lookaround(node));
      case Op::concatenate: {
        const Motifs right = pop();
        return append(stack_.back(), right);
      }
      case Op::alternate: {
        Motifs right = pop();
        if (right.size() > stack_.back().size()) std::swap(right, stack_.back());
        std::ranges::move(right, std::back_inserter(stack_.back()));
        return true;
      }
      case Op::repeat: return repeat(expression_.count(node));
      case Op::intersect:
      case Op::complement:
      case Op::diagram: break;
    }
    return false;
  }

  Motifs pop() {
    Motifs top = std::move(stack_.back());
    stack_.pop_back();
    return top;
  }

  bool spend(std::uint64_t cost) {
    poll_cancel_after(cost);
    if (cost > allowance_) return false;
    allowance_ -= cost;
    return true;
  }

  bool extend(SetId letter) {
    for (Motif& motif : stack_.back()) motif.letters.push_back(letter);
    return spend(stack_.back().size());
  }

  bool look(Lookaround kind) {
    Motifs& body = stack_.back();
    if (body.size() != 1 || !body.front().tests.empty()) return false;
    body.front().tests.push_back({0, kind, std::exchange(body.front().letters, {})});
    return true;
  }

  bool append(Motifs& heads, const Motifs& tails) {
    Motifs joined;
    for (Motif& head : heads) {
      for (const Motif& tail : tails) {
        const bool is_last_use = &tail == &tails.back();
        const std::size_t copied = is_last_use ? 0 : head.letters.size() + head.tests.size();
        if (!spend(1 + copied + tail.letters.size() + tail.tests.size())) return false;
        Motif& motif = joined.emplace_back(is_last_use ? std::exchange(head, {}) : head);
        for (const Motif::Test& test : tail.tests) {
          motif.tests.emplace_back(test).place += static_cast<std::uint32_t>(motif.letters.size());
        }
        motif.letters.insert(motif.letters.end(), tail.letters.begin(), tail.letters.end());
      }
    }
    heads = std::move(joined);
    return true;
  }

  bool repeat(const Count& count) {
    if (!count.max) return false;
    const Motifs body = std::exchange(stack_.back(), {});
    Motifs copies(1);
    for (std::uint64_t made = 0; made <= *count.max; ++made) {
      if (!spend(1) || (made > 0 && !append(copies, body))) return false;
      if (made < count.min) continue;
      for (const Motif& motif : copies) {
        if (!spend(motif.letters.size())) return false;
        stack_.back().push_back(motif);
      }
    }
    return true;
  }

  const Expression& expression_;
  std::uint64_t allowance_;  // in letters that may yet be written
  std::vector<Motifs> stack_;
};

}  // namespace

std::optional<std::vector<Motif>> motifs_of(const Expression& expression, NodeId root) {
  // A word between two Unicode word boundaries is four motifs.
  constexpr std::uint64_t kLettersPerNode = 16;
  constexpr std::uint64_t kFreeLetters = 256;
  const NodeId first = expression.first(root);
  return MotifExpansion(expression, kFreeLetters + kLettersPerNode * (root - first))
      .run(first, root);
}

}  // namespace regmax::detail
