#include "export/eliminate/network.hpp"

#include <array>
#include <functional>
#include <queue>
#include <utility>

#include "base/saturating.hpp"
#include "export/eliminate/laws.hpp"

namespace regmax::detail {
namespace {

// An edge is in two trees.
constexpr std::uint64_t kStepsPerEdge = 64;

}  // namespace

Network::Network(Terms& terms, const LabelledGraph& graph, std::uint64_t max_growth)
    : terms_(terms), nodes_(&terms.budget()) {
  nodes_.reserve(graph.size);
  for (StateId state = 0; state < graph.size; ++state) nodes_.emplace_back(terms.budget());
  for (const auto [from, to, label] : graph.edges) add_edge(from, to, label);
  max_total_size_ = total_size_ + max_growth;
}

void Network::eliminate(StateId state) {
  if (has_given_up()) return;
  Node& node = nodes_[state];
  std::vector<std::pair<StateId, TermId>> edges_in;
  std::vector<std::pair<StateId, TermId>> edges_out;
  while (!node.sources.empty()) {
    const StateId from = *node.sources.begin();
    edges_in.emplace_back(from, remove_edge(from, state));
  }
  while (!node.targets.empty()) {
    const StateId to = node.targets.begin()->first;
    edges_out.emplace_back(to, remove_edge(state, to));
  }
  node.is_out = true;
  total_size_ -= loop_weight(node);
  const TermId loops = star_of(terms_, node.loop);
  for (const auto& [from, before] : edges_in) {
    for (const auto& [to, after] : edges_out) {
      add_edge(from, to, product_of(terms_, std::array{before, loops, after}));
      if (has_given_up()) return;
    }
  }
}

std::vector<StateId> Network::eliminate_cheapest(std::uint64_t max_cost) {
  // A state is queued again whenever its cost changes, and its stale entries are skipped.
  using Entry = std::pair<std::pair<std::uint64_t, std::uint64_t>, StateId>;
  std::priority_queue<Entry, std::pmr::vector<Entry>, std::greater<>> queue(
      std::greater<>{}, std::pmr::vector<Entry>(&terms_.budget()));
  const auto enqueue = [&](StateId state) {
    terms_.work(kStepsPerEdge);
    if (state >= LabelledGraph::kFirstInner) queue.emplace(cost(state), state);
  };
  for (StateId state = 0; state < nodes_.size(); ++state) enqueue(state);

  std::vector<StateId> order;
  while (!queue.empty() && queue.top().first.first <= max_cost && !has_given_up()) {
    const auto [queued_cost, state] = queue.top();
    queue.pop();
    poll_cancel_after(kStepsPerEdge);
    const Node& node = nodes_[state];
    if (node.is_out || queued_cost != cost(state)) continue;
    std::vector<StateId> neighbours(node.sources.begin(), node.sources.end());
    for (const auto& [to, label] : node.targets) neighbours.push_back(to);
    eliminate(state);
    order.push_back(state);
    for (const StateId neighbour : neighbours) enqueue(neighbour);
  }
  return order;
}

LabelledGraph Network::rest() const {
  LabelledGraph graph{.size = 0};
  std::vector<StateId> numbers;
  numbers.reserve(nodes_.size());
  for (const Node& node : nodes_) numbers.push_back(node.is_out ? kNoState : graph.size++);
  for (StateId state = 0; state < nodes_.size(); ++state) {
    const Node& node = nodes_[state];
    if (node.is_out) continue;
    const StateId from = numbers[state];
    if (node.loop != Terms::kEmptyWord) graph.edges.push_back({from, from, node.loop});
    for (const auto& [to, label] : node.targets) graph.edges.push_back({from, numbers[to], label});
  }
  return graph;
}

std::optional<TermId> Network::result() const {
  if (has_given_up()) return std::nullopt;
  return nodes_[LabelledGraph::kSource].targets.at(LabelledGraph::kSink);
}

// An edge that reads nothing vanishes in a product, but still costs a '|' in a sum.
std::uint64_t Network::weight(TermId label) const {
  return label == Terms::kEmptyWord ? 1 : 1 + terms_.size(label);
}

std::uint64_t Network::loop_weight(const Node& node) const {
  return node.loop == Terms::kEmptyWord ? 0 : weight(node.loop);
}

std::pair<std::uint64_t, std::uint64_t> Network::cost(StateId state) const {
  const Node& node = nodes_[state];
  const std::uint64_t in = node.sources.size();
  const std::uint64_t out = node.targets.size();
  const std::uint64_t loop = loop_weight(node);
  const std::uint64_t copied = saturating_add(saturating_multiply(node.size_in, out - 1),
                                              saturating_multiply(node.size_out, in - 1));
  return {saturating_add(copied, saturating_multiply(loop, in * out - 1)),
          node.size_in + node.size_out + loop};
}

void Network::add_edge(StateId from, StateId to, TermId label) {
  terms_.work(kStepsPerEdge);
  Node& source = nodes_[from];
  if (from == to) {
    if (label == Terms::kEmptyWord) return;
    total_size_ -= loop_weight(source);
    source.loop = source.loop == Terms::kEmptyWord ? label : sum_of(terms_, source.loop, label);
    total_size_ += loop_weight(source);
    return;
  }
  if (source.targets.contains(to)) label = sum_of(terms_, remove_edge(from, to), label);
  source.targets.emplace(to, label);
  nodes_[to].sources.insert(from);
  source.size_out += weight(label);
  nodes_[to].size_in += weight(label);
  total_size_ += weight(label);
}

TermId Network::remove_edge(StateId from, StateId to) {
  const TermId label = nodes_[from].targets.extract(to).mapped();
  nodes_[to].sources.erase(from);
  nodes_[from].size_out -= weight(label);
  nodes_[to].size_in -= weight(label);
  total_size_ -= weight(label);
  return label;
}

}  // namespace regmax::detail
