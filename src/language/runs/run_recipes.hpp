// How the best words of a subexpression are made of its operands' best words. The fold tries each
// recipe, and the witness is spelled by following the ones that won.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "syntax/expression.hpp"

namespace regmax::detail {

// What a word is best at.
enum class RunGoal : std::uint8_t {
  any,  // These four are the longest run at each `At`.
  start,
  end,
  whole,
  shortest,
  pure,           // the shortest word that is all run
  pure_nonempty,  // the same, but not empty: the loop of a pump
};
inline constexpr std::size_t kGoalCount = 7;

// The body of a repeat is its right operand.
enum class Side : std::uint8_t { left, right };

struct RecipePart {
  Side side;
  RunGoal goal;
  bool loops = false;  // any number of times
  std::uint64_t times = 1;
};

// These call `offer(goal, parts...)` for each recipe, at most three times for a goal.

template <typename Offer>
void offer_alternation(Offer& offer) {
  using enum RunGoal;
  const auto either = [&](RunGoal goal) {
    offer(goal, RecipePart{Side::left, goal});
    offer(goal, RecipePart{Side::right, goal});
  };
  // Not a loop, so that each goal is a constant.
  either(any), either(start), either(end), either(whole);
  either(shortest), either(pure), either(pure_nonempty);
}

template <typename Offer>
void offer_concatenation(Offer& offer) {
  using enum RunGoal;
  const auto join = [&](RunGoal goal, RunGoal left, RunGoal right) {
    offer(goal, RecipePart{Side::left, left}, RecipePart{Side::right, right});
  };
  join(any, any, shortest);
  join(any, shortest, any);
  join(any, end, start);
  join(start, start, shortest);
  join(start, whole, start);
  join(end, shortest, end);
  join(end, end, whole);
  join(whole, whole, whole);
  join(shortest, shortest, shortest);

  // Beside an unbounded run, a short word serves as well as a long one, and keeps the pump short.
  join(start, pure, start);
  join(end, end, pure);
  join(whole, whole, pure);
  join(whole, pure, whole);
  join(pure, pure, pure);
  join(pure_nonempty, pure_nonempty, pure);
  join(pure_nonempty, pure, pure_nonempty);
}

// Leaves out the empty word of no copies at all.
template <typename Offer>
void offer_repeat(const Count& count, Offer& offer) {
  using enum RunGoal;
  if (count.max == 0) return;
  const auto body = [](RunGoal goal, std::uint64_t times = 1) {
    return RecipePart{Side::right, goal, false, times};
  };
  // The copies that are still due after `used` of them.
  const auto rest = [&](RunGoal goal, std::uint64_t used) {
    return body(goal, count.min - std::min(count.min, used));
  };
  offer(any, body(any), rest(shortest, 1));
  offer(start, body(start), rest(shortest, 1));
  offer(end, rest(shortest, 1), body(end));
  offer(whole, body(whole), rest(pure, 1));
  offer(shortest, body(shortest), rest(shortest, 1));
  offer(pure, body(pure), rest(pure, 1));
  offer(pure_nonempty, body(pure_nonempty), rest(pure, 1));
  if (count.max == 1) return;

  offer(any, body(end), body(start), rest(shortest, 2));
  if (count.max) {
    offer(any, body(end), body(whole, *count.max - 2), body(start));
    offer(start, body(whole, *count.max - 1), body(start));
    offer(end, body(end), body(whole, *count.max - 1));
    offer(whole, body(whole, *count.max));
  } else {
    const RecipePart loop{Side::right, pure_nonempty, true};
    offer(any, rest(shortest, 0), loop);
    offer(start, loop, rest(shortest, 0));
    offer(end, rest(shortest, 0), loop);
    offer(whole, rest(pure, 0), loop);
  }
}

template <typename Offer>
void offer_recipes(const Expression& expression, NodeId node, Offer& offer) {
  switch (expression.op(node)) {
    case Op::alternate: return offer_alternation(offer);
    case Op::concatenate: return offer_concatenation(offer);
    case Op::repeat: return offer_repeat(expression.count(node), offer);
    case Op::empty_language:
    case Op::empty_word:
    case Op::character:
    // The fold takes no expression with the rest.
    case Op::assertion:
    case Op::lookaround:
    case Op::intersect:
    case Op::complement:
    case Op::diagram: return;
  }
}

}  // namespace regmax::detail
