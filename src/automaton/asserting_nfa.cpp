// From an expression to its automaton. Thompson's construction does most of it; the operands of
// lookaround, `&` and `~` are built first, innermost first, and then stand in it as ready parts.

#include "automaton/asserting_nfa.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "automaton/counters/choice.hpp"
#include "automaton/operations.hpp"
#include "automaton/set_table.hpp"
#include "automaton/thompson.hpp"
#include "base/budget.hpp"
#include "base/saturating.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

std::uint64_t repeat_size(std::uint64_t body, const Count& count) {
  if (!count.max) {
    return saturating_add(saturating_multiply(body, std::max<std::uint64_t>(count.min, 1)), 1);
  }
  if (*count.max == 0) return 1;
  return saturating_add(saturating_multiply(body, *count.max), *count.max - count.min);
}

Nfa nfa_of(const Diagram& diagram, const Expression& expression) {
  Nfa nfa{.states = std::vector<State>(diagram.accepting.size())};
  SetTable sets;
  const auto add_way = [&](StateId from, StateId way) {
    const StateId ways = nfa.either(nfa.states[from].next, way);
    nfa.states[from] = State::jump(ways);
  };
  for (StateId id = 0; id < diagram.accepting.size(); ++id) {
    if (diagram.accepting[id]) add_way(id, nfa.add(State::accept()));
  }
  for (const auto& [from, to, set] : diagram.edges) {
    add_way(from, set ? nfa.add(State::character(sets.intern(expression.sets()[*set]), to)) : to);
  }
  nfa.sets = std::move(sets).take();
  if (nfa.size() > 0) nfa.set_start(0);
  return trimmed(std::move(nfa));
}

class Assembly {
 public:
  explicit Assembly(const Pattern& pattern)
      : pattern_(pattern),
        expression_(expression_of(pattern)),
        budget_(pattern.options().max_memory) {}

  AssertingNfa run(std::optional<std::uint64_t> least_counted) && {
    if (least_counted) parts_.counters = choose_counters(pattern_, *least_counted);
    for (NodeId node = 0; node < expression_.size(); ++node) {
      poll_cancel_after(1);
      const std::uint64_t size = take(node);
      sizes_.push_back(size);
    }
    Nfa nfa = pop_automaton(expression_.root());
    return {std::move(nfa), std::move(looks_)};
  }

 private:
  // Pops the node's operands, and gives the number of states that it takes.
  std::uint64_t take(NodeId node) {
    switch (const Op op = expression_.op(node)) {
      case Op::empty_language:
      case Op::empty_word:
      case Op::character:
      case Op::assertion: break;
      case Op::concatenate:
      case Op::alternate: {
        const std::uint64_t right = saturating_add(pop_size(), op == Op::alternate ? 1 : 0);
        return saturating_add(pop_size(), right);
      }
      case Op::repeat: return repeat_size(pop_size(), expression_.count(node));
      case Op::lookaround:
        blame("this lookaround", node);
        parts_.conditions.emplace(node, condition_of(node));
        break;
      case Op::intersect: {
        blame("this intersection", node);
        const Nfa right = pop_operand(Expression::right(node));
        return keep(node, intersection_of(pop_operand(expression_.left(node)), right, budget_));
      }
      case Op::complement:
        blame("this complement", node);
        return keep(node, complement_of(pop_operand(Expression::body(node)), expression_.alphabet(),
                                        budget_));
      case Op::diagram: return keep(node, nfa_of(expression_.diagram(node), expression_));
    }
    return 1;
  }

  void blame(std::string_view subject, NodeId node) {
    const std::string_view source = pattern_.source();
    subject_ = subject;
    const std::vector<ListEntry>& list = ParsedPattern::of(pattern_).list;
    if (const auto entry = std::ranges::lower_bound(list, node, {}, &ListEntry::root);
        entry != list.end()) {
      subject_.insert(0, pattern_.list().place(entry - list.begin()) + ": ");
    }
    budget_.blame(subject_, source,
                  source.empty() ? std::nullopt : std::optional(expression_.span(node)));
  }

  std::uint64_t pop_size() {
    const std::uint64_t size = sizes_.back();
    sizes_.pop_back();
    return size;
  }

  Nfa pop_automaton(NodeId root) {
    const std::uint64_t size = pop_size();
    check_state_limit(size, pattern_.options().max_states);
    return trimmed(thompson(expression_, root, parts_, size));
  }

  Nfa pop_operand(NodeId root) {
    Nfa nfa = pop_automaton(root);
    budget_.take(std::uint64_t{nfa.size()} * sizeof(State));
    return nfa;
  }

  std::uint64_t keep(NodeId node, Nfa part) {
    return parts_.nfas.emplace(node, std::move(part)).first->second.size() + 1;
  }

  // Equal looks are one: a dialect's `\b` is four of them wherever it stands.
  Condition condition_of(NodeId node) {
    const Lookaround kind = expression_.lookaround(node);
    Look look{kind == Lookaround::behind || kind == Lookaround::not_behind,
              pop_operand(Expression::body(node))};
    const auto [entry, is_new] = look_ids_.try_emplace(
        {look.is_behind, look.body.states, look.body.sets}, static_cast<LookId>(looks_.size()));
    if (is_new) looks_.push_back(std::move(look));
    const Condition holds = Condition::of_look(entry->second);
    return kind == Lookaround::ahead || kind == Lookaround::behind ? holds : holds.negated();
  }

  const Pattern& pattern_;
  const Expression& expression_;
  std::string subject_;  // what the budget blames
  Budget budget_;
  std::vector<std::uint64_t> sizes_;  // of the operands that wait for their operator
  Parts parts_;
  std::vector<Look> looks_;
  std::map<std::tuple<bool, std::vector<State>, std::vector<CharSet>>, LookId> look_ids_;
};

}  // namespace

AssertingNfa asserting_nfa(const Pattern& pattern, std::optional<std::uint64_t> least_counted) {
  return Assembly(pattern).run(least_counted);
}

}  // namespace regmax::detail
