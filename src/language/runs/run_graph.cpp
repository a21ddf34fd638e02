#include "language/runs/run_graph.hpp"

#include <algorithm>
#include <span>

#include "base/utf8.hpp"
#include "language/distances.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint64_t kStepsPerNode = 32;

}  // namespace

RunGraph::RunGraph(const Paths& paths, std::u32string_view unit, At at, Budget& budget)
    : paths_(&paths),
      unit_(unit),
      anchored_start_(at == At::start || at == At::whole),
      anchored_end_(at == At::end || at == At::whole),
      budget_(&budget),
      ids_(budget),
      nodes_(&budget),
      open_(&budget),
      path_(&budget) {
  const Nfa& nfa = paths.nfa();
  Finish best;
  for (StateId state = 0; state < nfa.size(); ++state) {
    poll_cancel_after(1);
    if (anchored_start_ && state != nfa.start()) continue;
    const Id source = explore(state);
    Finish finish = nodes_[source].finish;
    finish.tail += paths.length_before(state);
    if (!beats(finish, best)) continue;
    best = finish;
    source_ = source;
  }
}

const State& RunGraph::state_of(Id node) const { return paths_->nfa().states[nodes_[node].state]; }

std::uint32_t RunGraph::period() const {
  return std::max(static_cast<std::uint32_t>(unit_.size()), 1U);
}

bool RunGraph::may_stop_at(Id node) const {
  return nodes_[node].phase == 0 && (!anchored_end_ || state_of(node).accepts());
}

bool RunGraph::beats(const Finish& finish, const Finish& other) const {
  if (finish.via == kNoNode || other.via == kNoNode) return finish.via != kNoNode;
  if (finish.length != other.length) return finish.length > other.length;
  if (finish.tail != other.tail || finish.length == 0 || !unit_.empty()) {
    return finish.tail < other.tail;
  }
  const auto rank = [&](Id node) {
    return readability_rank(paths_->nfa().set(state_of(node)).example());
  };
  return rank(finish.via) < rank(other.via);
}

// A new node is put on the path, to be searched next.
RunGraph::Id RunGraph::enter(StateId state, std::uint32_t phase) {
  Id& id_plus_one = ids_(state / kStatesPerEntry, phase)[state % kStatesPerEntry];
  if (id_plus_one == 0) {
    budget_->work(kStepsPerNode);
    const auto id = static_cast<Id>(nodes_.size());
    id_plus_one = id + 1;
    nodes_.push_back({state, phase, id});
    open_.push_back(id);
    path_.emplace_back(id, 0);
  }
  return id_plus_one - 1;
}

// Tarjan's algorithm closes a component after all those that it leads to.
RunGraph::Id RunGraph::explore(StateId state) {
  const Id source = enter(state, 0);
  while (!path_.empty()) {
    const Id id = path_.back().first;
    const std::uint32_t edge = path_.back().second++;
    poll_cancel_after(2);
    Node& node = nodes_[id];
    const State& from = state_of(id);
    if (from.kind == State::Kind::split && edge < 2) {
      node.next[edge] = enter(edge == 0 ? from.next : from.other, node.phase);
    } else if (from.reads() && edge == 0 &&
               (unit_.empty() || paths_->nfa().set(from).contains(unit_[node.phase]))) {
      node.next[0] = enter(from.next, (node.phase + 1) % period());
    } else {
      path_.pop_back();
      for (const Id next : node.next) {
        if (next != kNoNode) node.low = std::min(node.low, nodes_[next].low);
      }
      if (node.low == id) close_component(id);
    }
  }
  return source;
}

// Unless a component has a cycle that reads, its nodes reach each other for free.
void RunGraph::close_component(Id root) {
  std::size_t first = open_.size() - 1;
  while (open_[first] != root) --first;
  const std::span<const Id> members = std::span(open_).subspan(first);

  Finish best;
  std::uint32_t reading = 0;
  for (const Id id : members) {
    const Node& node = nodes_[id];
    poll_cancel_after(4);
    const bool reads = state_of(id).reads();
    reading += reads ? 1 : 0;
    const Finish stop{id, 0, paths_->length_after(node.state)};
    if (may_stop_at(id) && beats(stop, best)) best = stop;
    for (const Id next : node.next) {
      if (next == kNoNode || nodes_[next].finish.via == kNoNode) continue;
      Finish finish = nodes_[next].finish;
      if (reads) finish = {id, finish.length + 1, finish.tail};
      if (beats(finish, best)) best = finish;
    }
  }

  // A state that reads has one edge, so among other members it lies on a cycle.
  const bool pumps = members.size() > 1 && best.via != kNoNode;
  for (const Id id : members) {
    Node& node = nodes_[id];
    poll_cancel_after(2);
    node.low = kNoNode;
    node.finish = best;
    if (!pumps || !state_of(id).reads() || node.phase + 1 != period()) continue;
    const StateId next = state_of(id).next;
    const std::uint64_t cost = paths_->length_before(next) + reading + paths_->length_after(next);
    if (!cycle_ || cost < cycle_->cost) cycle_ = {id, cost};
  }
  open_.resize(first);
}

RunValue RunGraph::value() const {
  if (cycle_ || source_ == kNoNode) return {.unbounded = cycle_.has_value()};
  return {.run = nodes_[source_].finish.length / period()};
}

MaxRun RunGraph::answer() const {
  const auto [run, unbounded] = value();
  return {run, unbounded, run ? witness() : std::nullopt, unbounded ? pump() : std::nullopt};
}

std::optional<std::string> RunGraph::witness() const {
  const StateId first = nodes_[source_].state;
  Finish finish = nodes_[source_].finish;
  if (paths_->length_before(first) + finish.length + finish.tail > kMaxTextLength) return {};
  std::string word = paths_->word_before(first);
  while (finish.length > 0) {
    const Node& node = nodes_[finish.via];
    utf8::append(word, unit_.empty() ? paths_->nfa().set(state_of(finish.via)).example()
                                     : unit_[node.phase]);
    finish = nodes_[node.next[0]].finish;
  }
  return word + paths_->word_after(nodes_[finish.via].state);
}

std::optional<Pump> RunGraph::pump() const {
  if (unit_.empty()) return std::nullopt;
  const Id pivot = nodes_[cycle_->node].next[0];
  const StateId state = nodes_[pivot].state;
  const std::uint64_t prefix =
      anchored_start_ ? distances(source_)[pivot] : paths_->length_before(state);
  const std::vector<std::uint32_t> onward = distances(pivot);
  const std::uint64_t loop = onward[cycle_->node] + 1;
  std::uint32_t suffix = anchored_end_ ? kUnreachable : paths_->length_after(state);
  for (Id id = 0; anchored_end_ && id < nodes_.size(); ++id) {
    if (may_stop_at(id)) suffix = std::min(suffix, onward[id]);
  }
  if (prefix + loop + suffix > kMaxTextLength) return std::nullopt;

  const auto units = [&](std::uint64_t length) {
    std::string text;
    for (std::uint64_t i = 0; i < length; ++i) utf8::append(text, unit_[i % period()]);
    return text;
  };
  return Pump{anchored_start_ ? units(prefix) : paths_->word_before(state), units(loop),
              anchored_end_ ? units(suffix) : paths_->word_after(state)};
}

std::vector<std::uint32_t> RunGraph::distances(Id source) const {
  return distances_from({&source, 1}, nodes_.size(), [&](Id id, auto visit) {
    for (const Id next : nodes_[id].next) {
      if (next != kNoNode) visit(next, state_of(id).reads());
    }
  });
}

}  // namespace regmax::detail
