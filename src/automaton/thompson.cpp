// Thompson's construction, top down: a task says which state a subexpression is to start at and
// where it leads, so no edge is patched later and a count is unrolled by repeating the task.

#include <vector>

#include "automaton/operations.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {
namespace {

std::uint64_t repeat_size(std::uint64_t body, const Count& count) {
  if (!count.max) {
    return saturating_add(saturating_multiply(body, std::max<std::uint64_t>(count.min, 1)), 1);
  }
  if (*count.max == 0) return 1;
  return saturating_add(saturating_multiply(body, *count.max), *count.max - count.min);
}

// How many states the construction makes, the accepting one aside.
std::uint64_t unrolled_size(const Expression& expression) {
  std::vector<std::uint64_t> sizes;
  for (NodeId node = 0; node < expression.size(); ++node) {
    const Op op = expression.op(node);
    if (op == Op::concatenate || op == Op::alternate) {
      const std::uint64_t right = saturating_add(sizes.back(), op == Op::alternate ? 1 : 0);
      sizes.pop_back();
      sizes.back() = saturating_add(sizes.back(), right);
    } else if (op == Op::repeat) {
      sizes.back() = repeat_size(sizes.back(), expression.count(node));
    } else {
      sizes.push_back(1);
    }
  }
  return sizes.back();
}

class Construction {
 public:
  Construction(const Expression& expression, std::uint64_t size) : expression_(expression) {
    nfa_.sets.assign(expression.sets().begin(), expression.sets().end());
    nfa_.states.reserve(size + 1);
  }

  Nfa run() && {
    nfa_.starts.fill(nfa_.add());
    tasks_.push_back({expression_.root(), nfa_.start(), nfa_.add(State::accept())});
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      build(task);
    }
    return std::move(nfa_);
  }

 private:
  struct Task {
    NodeId node;
    StateId entry;
    StateId exit;
    std::uint32_t copies_built = 0;  // of a repeat's body
  };

  void build(const Task& task) {
    const auto [node, entry, exit, copies_built] = task;
    switch (expression_.op(node)) {
      case Op::empty_language: break;
      case Op::empty_word: nfa_.states[entry] = State::jump(exit); break;
      case Op::character:
        nfa_.states[entry] = State::character(expression_.set_id(node), exit);
        break;
      case Op::assertion:
        nfa_.states[entry] = {State::Kind::assertion,
                              static_cast<std::uint32_t>(expression_.assertion(node)), exit};
        break;
      case Op::concatenate: {
        const StateId middle = nfa_.add();
        tasks_.push_back({expression_.left(node), entry, middle});
        tasks_.push_back({Expression::right(node), middle, exit});
        break;
      }
      case Op::alternate: {
        const StateId left = nfa_.add();
        const StateId right = nfa_.add();
        nfa_.states[entry] = State::split(left, right);
        tasks_.push_back({expression_.left(node), left, exit});
        tasks_.push_back({Expression::right(node), right, exit});
        break;
      }
      case Op::repeat: build_next_copy(task); break;
    }
  }

  void build_next_copy(const Task& task) {
    const Count& count = expression_.count(task.node);
    if (count.max == 0) {
      nfa_.states[task.entry] = State::jump(task.exit);
      return;
    }
    const std::uint32_t copy = task.copies_built + 1;
    const bool optional = copy > count.min;
    const StateId body_entry = optional ? nfa_.add() : task.entry;
    if (optional) nfa_.states[task.entry] = State::split(body_entry, task.exit);

    StateId body_exit = task.exit;
    if (!count.max && copy >= count.min) {
      body_exit = optional ? task.entry : nfa_.add(State::split(task.entry, task.exit));
    } else if (copy != count.max) {
      body_exit = nfa_.add();
      tasks_.push_back({task.node, body_exit, task.exit, copy});
    }
    tasks_.push_back({Expression::body(task.node), body_entry, body_exit});
  }

  const Expression& expression_;
  Nfa nfa_;
  std::vector<Task> tasks_;
};

}  // namespace

Nfa thompson(const Expression& expression, std::uint64_t max_states) {
  const std::uint64_t size = unrolled_size(expression);
  check_state_limit(size, max_states);
  return Construction(expression, size).run();
}

}  // namespace regmax::detail
