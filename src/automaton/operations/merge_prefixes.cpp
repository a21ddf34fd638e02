#include "automaton/operations/merge_prefixes.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "automaton/branches.hpp"

namespace regmax::detail {
namespace {

// Each new state stands for some old ones. A join stands alone, so no old state is used twice.
class Merger {
 public:
  explicit Merger(const Nfa& old)
      : old_(old),
        branches_(old),
        nfa_{.sets = old.sets, .counters = old.counters},
        of_join_(old.size(), kNoState) {}

  Nfa run() && {
    const Edge start{0, old_.start()};
    nfa_.set_start(state_after({&start, 1}));
    while (!tasks_.empty()) build_next();
    return std::move(nfa_);
  }

 private:
  // A state's kind and argument, and its target.
  using Edge = std::pair<std::uint64_t, StateId>;

  static Edge edge_of(const State& state) {
    return {std::uint64_t{state.argument} << 8 | static_cast<std::uint8_t>(state.kind), state.next};
  }
  static State state_of_edge(std::uint64_t label, StateId next) {
    const auto kind = static_cast<State::Kind>(label & 0xFF);
    return {kind, 0, static_cast<std::uint32_t>(label >> 8), next,
            kind == State::Kind::split ? next : kNoState};
  }

  struct Task {
    StateId id;
    std::size_t first_root;  // Its old states are those from here to the end of `roots_`.
  };

  StateId state_of_join(StateId join) {
    if (of_join_[join] == kNoState) {
      of_join_[join] = nfa_.add();
      tasks_.push_back({of_join_[join], roots_.size()});
      roots_.push_back(join);
    }
    return of_join_[join];
  }

  StateId state_after(std::span<const Edge> edges) {
    if (edges.size() == 1 && branches_.is_join(edges[0].second)) {
      return state_of_join(edges[0].second);
    }
    tasks_.push_back({nfa_.add(), roots_.size()});
    for (const Edge& edge : edges) roots_.push_back(edge.second);
    return tasks_.back().id;
  }

  void build_next() {
    const Task task = tasks_.back();
    tasks_.pop_back();
    edges_.clear();
    joins_.clear();
    choices_.clear();
    const auto on_state = [&](const State& state) {
      if (state.next != kNoState) edges_.push_back(edge_of(state));
      if (state.accepts()) choices_.push_back(state);
    };
    const auto on_join = [&](StateId join) { joins_.push_back(join); };
    for (const StateId root : std::span(roots_).subspan(task.first_root)) {
      if (branches_.is_join(root) && of_join_[root] != task.id) {
        on_join(root);
      } else {
        branches_.walk(root, on_state, on_join);
      }
    }
    roots_.resize(task.first_root);

    sort_unique(edges_);
    sort_unique(joins_);
    sort_unique(choices_);
    for (const StateId join : joins_) choices_.push_back(State::jump(state_of_join(join)));
    for (auto first = edges_.begin(); first != edges_.end();) {
      const auto last = std::ranges::upper_bound(edges_, first->first, {}, &Edge::first);
      choices_.push_back(state_of_edge(first->first, state_after({first, last})));
      first = last;
    }
    const State state = choice();
    nfa_.states[task.id] = state;
  }

  // A state that leads to all of `choices_`.
  State choice() {
    const auto place = [&](const State& state) {
      const bool is_jump = state == State::jump(state.next);
      return is_jump ? state.next : nfa_.add(state);
    };
    State all = choices_.back();
    for (std::size_t i = choices_.size() - 1; i-- > 0;) {
      const StateId rest = place(all);
      all = State::split(place(choices_[i]), rest);
    }
    return all;
  }

  template <typename Item>
  static void sort_unique(std::vector<Item>& items) {
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
  }

  const Nfa& old_;
  Branches branches_;
  Nfa nfa_;
  std::vector<StateId> of_join_;
  std::vector<Task> tasks_;
  std::vector<StateId> roots_;
  std::vector<Edge> edges_;
  std::vector<StateId> joins_;
  std::vector<State> choices_;
};

}  // namespace

Nfa with_merged_prefixes(const Nfa& nfa) { return nfa.size() == 0 ? nfa : Merger(nfa).run(); }

}  // namespace regmax::detail
