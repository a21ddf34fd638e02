// The product construction. In a pair of states the left one moves first until it reads or accepts,
// then the right one, and then both read together.

#include <array>
#include <map>
#include <optional>
#include <utility>

#include "automaton/operations.hpp"
#include "automaton/set_table.hpp"
#include "automaton/subset.hpp"

namespace regmax::detail {
namespace {

class Intersection {
 public:
  Intersection(const Nfa& left, const Nfa& right, Budget& budget)
      : left_(left), right_(right), budget_(budget) {}

  Nfa run() && {
    nfa_.set_start(pair_of(left_.start(), right_.start()));
    while (nfa_.size() < pairs_.size()) {
      // The state, and its copies while it is trimmed and put in its place.
      budget_.take(4 * sizeof(State));
      nfa_.add(build(pairs_[nfa_.size()][0], pairs_[nfa_.size()][1]));
    }
    nfa_.sets = std::move(sets_).take();
    return trimmed(std::move(nfa_));
  }

 private:
  static bool waits(const State& state) { return state.reads() || state.accepts(); }

  StateId pair_of(StateId left, StateId right) {
    if (left == kNoState || right == kNoState) return kNoState;
    return intern_within(budget_, pairs_, std::array{left, right}).id;
  }

  State build(StateId left_id, StateId right_id) {
    State left = left_.states[left_id];
    State right = right_.states[right_id];
    if (!waits(left)) {
      left.next = pair_of(left.next, right_id);
      left.other = pair_of(left.other, right_id);
      return left;
    }
    if (!waits(right)) {
      right.next = pair_of(left_id, right.next);
      right.other = pair_of(left_id, right.other);
      return right;
    }
    if (left.accepts() || right.accepts()) return left.kind == right.kind ? left : State{};
    const std::optional<SetId> set = common_set(left, right);
    return set ? State::character(*set, pair_of(left.next, right.next)) : State{};
  }

  std::optional<SetId> common_set(const State& left, const State& right) {
    const auto [entry, is_new] = common_sets_.try_emplace({left.argument, right.argument});
    if (is_new) {
      const CharSet common = left_.set(left) & right_.set(right);
      budget_.take(kEntrySize + 2 * common.ranges().size_bytes());
      budget_.work(left_.set(left).ranges().size_bytes() + right_.set(right).ranges().size_bytes());
      if (!common.empty()) entry->second = sets_.intern(common);
    }
    return entry->second;
  }

  static constexpr std::uint64_t kEntrySize = 64;

  const Nfa& left_;
  const Nfa& right_;
  Budget& budget_;
  SequenceTable pairs_;  // by new state
  std::map<std::pair<SetId, SetId>, std::optional<SetId>> common_sets_;
  SetTable sets_;
  Nfa nfa_;
};

}  // namespace

Nfa intersection_of(const Nfa& left, const Nfa& right, Budget& budget) {
  return Intersection(left, right, budget).run();
}

}  // namespace regmax::detail
