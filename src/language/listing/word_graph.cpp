#include "language/listing/word_graph.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "language/key_map.hpp"
#include "language/listing/word_source.hpp"

namespace regmax::detail {
namespace {

// Fixed, and small enough that memory never ends a trial: so the direction, and with it the words
// that a seed draws, do not depend on the sizes of a platform's types.
constexpr std::uint64_t kLastTrialSteps = std::uint64_t{1} << 23;

constexpr std::uint64_t kStepsPerGraphNode = 32;
constexpr std::uint64_t kBytesPerNode = 128;
constexpr std::uint64_t kBytesPerEdge = 16;

// A depth-first search. It ends as soon as it has seen a cycle from which a word goes on, so an
// infinite language seldom needs much of its automaton.
class Unrolling {
 public:
  Unrolling(WordDfa& dfa, Lengths lengths, Allowance& allowance)
      : dfa_(dfa),
        lengths_(lengths),
        allowance_(allowance),
        marks_(allowance.budget()),
        path_(&allowance.budget()) {}

  // None for infinitely many words. Of no use if the allowance is spent.
  std::optional<WordGraph> run() && {
    reach({0, WordDfa::kStart}, 0);
    while (!path_.empty() && !allowance_.is_spent()) {
      if (first_on_cycle_ < fruitful_) return std::nullopt;
      Frame& frame = path_.back();
      if (frame.edges.empty()) {
        leave();
        continue;
      }
      const WordDfa::Edge edge = frame.edges.front();
      frame.edges = frame.edges.subspan(1);
      reach(edge, frame.length == kAnyLength ? kAnyLength : frame.length + 1);
    }
    if (allowance_.is_spent()) return WordGraph();
    sort_by_length();
    graph_.sets = dfa_.sets();
    return std::move(graph_);
  }

 private:
  // Whatever follows is within the bounds.
  static constexpr std::uint32_t kAnyLength = std::numeric_limits<std::uint32_t>::max();
  static constexpr std::size_t kNoFrame = std::numeric_limits<std::size_t>::max();

  struct Mark {
    enum class Kind : std::uint8_t { unseen, on_path, barren, node };

    Kind kind;
    std::uint32_t index;  // of its frame or node
  };

  struct Frame {
    WordDfa::Edge entered_by;
    std::uint32_t length;
    std::span<const WordDfa::Edge> edges;  // those not yet taken
    WordGraph::Node node;
  };

  void reach(WordDfa::Edge edge, std::uint32_t length) {
    allowance_.budget().work(kStepsPerGraphNode / 2);
    if (length != kAnyLength) {
      const Lengths& after = dfa_.lengths_after(edge.to);
      const std::uint64_t most = saturating_add(length, after.max);
      if (saturating_add(length, after.min) > lengths_.max || most < lengths_.min) return;
      if (length >= lengths_.min && most <= lengths_.max) length = kAnyLength;
    }
    Mark& mark = marks_(edge.to, length);
    switch (mark.kind) {
      case Mark::Kind::barren: break;
      case Mark::Kind::node: add_edge({edge.set, mark.index}); break;
      case Mark::Kind::on_path:
        first_on_cycle_ = std::min<std::size_t>(first_on_cycle_, mark.index);
        break;
      case Mark::Kind::unseen:
        mark = {Mark::Kind::on_path, static_cast<std::uint32_t>(path_.size())};
        path_.push_back({edge, length, dfa_.edges(edge.to)});
        if (dfa_.accepts(edge.to) && (length == kAnyLength || length >= lengths_.min)) {
          path_.back().node.accepts = true;
          fruitful_ = path_.size();
        }
        break;
    }
  }

  void add_edge(WordDfa::Edge edge) {
    if (path_.empty()) return;
    allowance_.budget().take(kBytesPerEdge);
    path_.back().node.edges.push_back(edge);
    fruitful_ = path_.size();
  }

  // A node whose only way to a word is back along the path is marked barren too soon. But then
  // that cycle is fruitful, and the search ends before the mark matters.
  void leave() {
    Frame frame = std::move(path_.back());
    path_.pop_back();
    if (first_on_cycle_ == path_.size()) first_on_cycle_ = kNoFrame;
    Mark& mark = marks_(frame.entered_by.to, frame.length);
    mark = {Mark::Kind::barren};
    if (!frame.node.accepts && frame.node.edges.empty()) return;
    allowance_.budget().work(kStepsPerGraphNode);
    allowance_.budget().take(kBytesPerNode);
    mark = {Mark::Kind::node, static_cast<WordGraph::Id>(graph_.nodes.size())};
    graph_.nodes.push_back(std::move(frame.node));
    node_lengths_.push_back(frame.length);
    add_edge({frame.entered_by.set, mark.index});
  }

  // Longest first, so that to count needs the numbers of only two lengths at a time.
  void sort_by_length() {
    std::vector<WordGraph::Id> order(graph_.nodes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](WordGraph::Id id) {
      poll_cancel_after(1);
      return node_lengths_[id];
    });
    std::vector<WordGraph::Id> new_ids(order.size());
    std::vector<WordGraph::Node> nodes;
    nodes.reserve(order.size());
    for (const WordGraph::Id id : order) {
      new_ids[id] = static_cast<WordGraph::Id>(nodes.size());
      nodes.push_back(std::move(graph_.nodes[id]));
      poll_cancel_after(4 + nodes.back().edges.size());
      for (WordDfa::Edge& edge : nodes.back().edges) edge.to = new_ids[edge.to];
    }
    graph_.nodes = std::move(nodes);
  }

  WordDfa& dfa_;
  Lengths lengths_;
  Allowance& allowance_;
  KeyMap<Mark> marks_;  // by state and length
  std::pmr::deque<Frame> path_;
  std::size_t fruitful_ = 0;               // so many frames are known to lead to a word
  std::size_t first_on_cycle_ = kNoFrame;  // the first frame that an edge leads back to
  WordGraph graph_;
  std::vector<std::uint32_t> node_lengths_;
};

struct Outcome {
  bool is_known = false;
  std::optional<WordGraph> graph{};
};

Outcome unroll(const Automata& automata, Lengths lengths, Direction direction,
               Allowance allowance) {
  const std::optional<OperandFacts> operands = OperandFacts::of(
      automata, std::min(allowance.steps() / 2, kListingSimulationSteps), allowance);
  if (!operands) return {};
  WordDfa dfa(*operands, allowance.budget());
  // No least length makes an infinite language finite, so it need not be counted up to.
  if (lengths.min > 0 && lengths.max == kSaturated && !Unrolling(dfa, {}, allowance).run()) {
    return {.is_known = true};
  }
  std::optional<WordGraph> graph = Unrolling(dfa, lengths, allowance).run();
  if (graph) graph->direction = direction;
  return {!allowance.is_spent(), std::move(graph)};
}

}  // namespace

// The automaton of `[ab]*a[ab]{30}` has two billion states forwards, and 32 backwards.
std::optional<WordGraph> word_graph(const Automata& automata, Lengths lengths,
                                    std::uint64_t max_memory) {
  std::optional<Automata> backward;
  for (std::uint64_t steps = kFirstTrialSteps; steps <= std::min(kLastTrialSteps, max_memory);
       steps *= kTrialGrowth) {
    Outcome outcome =
        unroll(automata, lengths, Direction::forward, Allowance::trial(steps, max_memory));
    if (!outcome.is_known) {
      if (!backward) backward = reversed(automata);
      outcome =
          unroll(*backward, lengths, Direction::backward, Allowance::trial(steps, max_memory));
    }
    if (outcome.is_known) return std::move(outcome.graph);
  }
  return unroll(automata, lengths, Direction::forward, Allowance::last_resort(max_memory)).graph;
}

}  // namespace regmax::detail
