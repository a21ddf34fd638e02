// Every task can be solved by hand in one pass over α, which keeps a few values for each
// subexpression. The rules are the same for all twenty; only the algebra of the values differs.
// `explain_task` prints this pass, and the generator of inputs aims by it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "base/cancel.hpp"
#include "regmax/common.hpp"

namespace regmax::detail {

// What the words of a subexpression are, start with, end with and contain.
template <typename Value>
struct Behaviour {
  Value whole{};
  Value start{};
  Value end{};
  Value any{};
  std::int32_t shortest = 0;  // the least length of a word

  [[nodiscard]] const Value& operator[](At at) const {
    if (at == At::whole) return whole;
    if (at == At::any) return any;
    return at == At::start ? start : end;
  }
};

// Whether the value at `at` depends on the one at `part`.
constexpr bool depends_on(At at, At part) {
  return part == at || part == At::whole || at == At::any;
}

// An Algebra has `empty_word`, `letter`, `either`, `join` and `repeat`, and `padded`, which adds
// letters that only make a word longer. Values that the one at `at` does not need stay empty.
template <typename Algebra>
class Fold {
 public:
  using Result = Behaviour<typename Algebra::Value>;

  Fold(Algebra algebra, At at) : algebra_(std::move(algebra)), at_(at) {}

  // Calls `visit` with the behaviour of each subexpression, in the order of `rpn`.
  template <typename Visit>
  Result run(std::string_view rpn, Visit visit) const {
    constexpr std::uint64_t kStepsPerSymbol = 64;
    constexpr std::size_t kUsualDepth = 8;
    std::vector<Result> stack;
    stack.reserve(kUsualDepth);
    for (const char symbol : rpn) {
      poll_cancel_after(kStepsPerSymbol);
      if (symbol == '*') {
        star(stack.back());
      } else if (symbol == '.' || symbol == '+') {
        Result& left = stack[stack.size() - 2];
        symbol == '.' ? concatenate(left, stack.back()) : unite(left, stack.back());
        stack.pop_back();
      } else {
        stack.push_back(leaf(symbol));
      }
      visit(stack.back());
    }
    return std::move(stack.back());
  }

  [[nodiscard]] Algebra::Value value(std::string_view rpn) const { return run(rpn)[at_]; }
  [[nodiscard]] Result run(std::string_view rpn) const {
    return run(rpn, [](const Result&) {});
  }

 private:
  [[nodiscard]] bool needs(At part) const { return depends_on(at_, part); }

  [[nodiscard]] Result leaf(char symbol) const {
    const Algebra& a = algebra_;
    Result leaf{.whole = symbol == '1' ? a.empty_word() : a.letter(symbol),
                .shortest = symbol == '1' ? 0 : 1};
    if (at_ == At::whole) return leaf;
    auto piece = a.either(a.padded(a.empty_word(), leaf.shortest), leaf.whole);
    if (at_ == At::any) leaf.start = leaf.end = piece;
    (at_ == At::any ? leaf.any : at_ == At::start ? leaf.start : leaf.end) = std::move(piece);
    return leaf;
  }

  void unite(Result& left, const Result& right) const {
    const Algebra& a = algebra_;
    left.whole = a.either(std::move(left.whole), right.whole);
    if (needs(At::start)) left.start = a.either(std::move(left.start), right.start);
    if (needs(At::end)) left.end = a.either(std::move(left.end), right.end);
    if (needs(At::any)) left.any = a.either(std::move(left.any), right.any);
    left.shortest = std::min(left.shortest, right.shortest);
  }

  // Each value of `left` is replaced after its last use. `right` is spent.
  void concatenate(Result& left, Result& right) const {
    const Algebra& a = algebra_;
    if (needs(At::any)) {
      left.any = a.either(a.either(a.padded(std::move(left.any), right.shortest),
                                   a.padded(std::move(right.any), left.shortest)),
                          a.join(left.end, right.start));
    }
    if (needs(At::start)) {
      left.start = a.either(a.padded(std::move(left.start), right.shortest),
                            a.join(left.whole, right.start));
    }
    if (needs(At::end)) {
      left.end =
          a.either(a.padded(std::move(right.end), left.shortest), a.join(left.end, right.whole));
    }
    left.whole = a.join(left.whole, right.whole);
    left.shortest += right.shortest;
  }

  void star(Result& body) const {
    const Algebra& a = algebra_;
    body.whole = a.repeat(body.whole);
    if (needs(At::start)) body.start = a.either(a.join(body.whole, body.start), body.whole);
    if (needs(At::any)) {
      body.any = a.either(a.either(a.join(body.end, body.start), body.any), body.start);
    }
    if (needs(At::end)) body.end = a.either(a.join(body.end, body.whole), body.whole);
    body.shortest = 0;
  }

  Algebra algebra_;
  At at_;
};

}  // namespace regmax::detail
