// Thompson's construction, top down: a task says which state a subexpression is to start at and
// where it leads, so no edge is patched later and a count is unrolled by repeating the task.

#include "automaton/thompson.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "automaton/set_table.hpp"

namespace regmax::detail {
namespace {

class Construction {
 public:
  Construction(const Expression& expression, const Parts& parts)
      : expression_(expression), parts_(parts) {}

  Nfa run(NodeId root, std::uint64_t size) && {
    // An operand takes only the sets that it reads, so that many operands do not cost many copies.
    keeps_set_ids_ = root == expression_.root() && parts_.nfas.empty();
    nfa_.states.reserve(size + 1);
    nfa_.set_start(nfa_.add());
    tasks_.push_back({root, nfa_.start(), nfa_.add(State::accept())});
    may_count_ = root == expression_.root();
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      if (counted_body_ && tasks_.size() < *counted_body_) counted_body_.reset();
      build(task);
    }
    nfa_.sets = keeps_set_ids_ ? std::vector(expression_.sets().begin(), expression_.sets().end())
                               : std::move(sets_).take();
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
      case Op::character: {
        const SetId set =
            keeps_set_ids_ ? expression_.set_id(node) : sets_.intern(expression_.set(node));
        nfa_.states[entry] = State::character(set, exit);
        break;
      }
      case Op::assertion:
        nfa_.states[entry] = Condition(expression_.assertion(node)).state(exit);
        break;
      case Op::lookaround: nfa_.states[entry] = parts_.conditions.at(node).state(exit); break;
      case Op::intersect:
      case Op::complement:
      case Op::diagram: copy_in(parts_.nfas.at(node), entry, exit); break;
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
      case Op::repeat:
        may_count_ && !counted_body_ && parts_.counters.contains(node) ? build_counter(task)
                                                                       : build_next_copy(task);
        break;
    }
  }

  void copy_in(const Nfa& part, StateId entry, StateId exit) {
    if (part.size() == 0) return;
    const StateId offset = nfa_.size();
    for (State state : part.states) {
      if (state.reads()) state.argument = sets_.intern(part.set(state));
      nfa_.add(state.accepts() ? State::jump(exit) : state.shifted(offset));
    }
    nfa_.states[entry] = State::jump(part.start() + offset);
  }

  void build_counter(const Task& task) {
    const auto counter = static_cast<CounterId>(nfa_.counters.size());
    nfa_.counters.push_back(parts_.counters.at(task.node));
    const StateId body = nfa_.add();
    const StateId enter = nfa_.add(State::marked(Mark::enter, counter, body));
    const StateId again = nfa_.add(State::marked(Mark::again, counter, body));
    const StateId leave = nfa_.add(State::marked(Mark::leave, counter, task.exit));
    nfa_.states[task.entry] =
        State::split(enter, expression_.count(task.node).min == 0 ? task.exit : enter);
    counted_body_ = tasks_.size();
    tasks_.push_back({Expression::body(task.node), body, nfa_.add(State::split(again, leave))});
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
  const Parts& parts_;
  bool keeps_set_ids_ = false;
  bool may_count_ = false;
  // While a counter's body is built: the number of tasks that lie outside it.
  std::optional<std::size_t> counted_body_;
  SetTable sets_;
  Nfa nfa_;
  std::vector<Task> tasks_;
};

}  // namespace

Nfa thompson(const Expression& expression, NodeId root, const Parts& parts, std::uint64_t size) {
  return Construction(expression, parts).run(root, size);
}

}  // namespace regmax::detail
