// A greatest fixed point: it starts from every pair of states that their distances from acceptance
// allow, and removes the pairs that break the definition until none is left to remove.

#include "language/operands/simulation.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

namespace regmax::detail {
namespace {

using Bits = std::span<std::uint64_t>;

constexpr std::size_t words_for(std::size_t bits) { return (bits + 63) / 64; }
constexpr std::uint64_t bit_of(std::size_t index) { return std::uint64_t{1} << (index % 64); }

// `visit` may clear the bit that it is given.
template <typename Visit>
void for_each_bit(Bits bits, Visit visit) {
  for (std::size_t i = 0; i < bits.size(); ++i) {
    for (std::uint64_t word = bits[i]; word != 0; word &= word - 1) {
      visit(static_cast<StateId>(i * 64 + std::countr_zero(word)));
    }
  }
}

class Refinement {
 public:
  Refinement(const OperandGraph& graph, Bits above)
      : graph_(graph),
        above_(above),
        width_(words_for(graph.size())),
        letter_width_(words_for(graph.letters().size())),
        masks_(graph.sets() * letter_width_),
        matched_(graph.size() * letter_width_) {
    for (SetId set = 0; set < graph.sets(); ++set) {
      for (const Letter letter : graph.letters_of(set)) {
        masks_[set * letter_width_ + letter / 64] |= bit_of(letter);
      }
    }
    start_from_distances();
  }

  // Takes the states in post-order, so that a state outside every cycle is taken only once.
  // Returns whether it reached the fixed point within `max_steps`.
  bool run(std::uint64_t max_steps, Budget& budget) {
    const std::span<const StateId> order = graph_.post_order();
    std::vector<std::uint32_t> places(order.size());
    std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> queue;
    for (std::uint32_t place = 0; place < order.size(); ++place) {
      places[order[place]] = place;
      queue.push(place);
    }
    std::vector<bool> is_queued(order.size(), true);
    for (std::uint64_t steps = 0; !queue.empty();) {
      const StateId target = order[queue.top()];
      queue.pop();
      is_queued[target] = false;
      find_matches(target);
      for (const OperandGraph::Edge edge : graph_.edges_to(target)) {
        if (refine(edge.state, edge.set) && !is_queued[edge.state]) {
          is_queued[edge.state] = true;
          queue.push(places[edge.state]);
        }
        const std::uint64_t taken = std::exchange(steps_, 0);
        budget.work(taken);
        steps += taken;
        if (steps > max_steps) return false;
      }
    }
    return true;
  }

 private:
  Bits row(StateId state) { return above_.subspan(state * width_, width_); }

  // A state that is further from acceptance cannot simulate a nearer one.
  void start_from_distances() {
    std::vector<StateId> states(graph_.size());
    std::iota(states.begin(), states.end(), 0);
    std::ranges::sort(states, {}, [&](StateId state) { return graph_.min_length(state); });
    std::vector<std::uint64_t> nearer(width_);
    auto next = states.begin();
    for (const StateId state : states) {
      for (; next != states.end() && graph_.min_length(*next) <= graph_.min_length(state); ++next) {
        nearer[*next / 64] |= bit_of(*next);
      }
      poll_cancel_after(width_);
      std::ranges::copy(nearer, row(state).begin());
    }
  }

  // Fills `matched_` with the letters on which each state reaches one that simulates `target`.
  void find_matches(StateId target) {
    for (const StateId state : std::exchange(matching_, {})) {
      std::ranges::fill(std::span(matched_).subspan(state * letter_width_, letter_width_), 0);
    }
    for_each_bit(row(target), [&](StateId greater) {
      for (const auto [set, state] : graph_.edges_to(greater)) {
        matching_.push_back(state);
        for (std::size_t i = 0; i < letter_width_; ++i) {
          matched_[state * letter_width_ + i] |= masks_[set * letter_width_ + i];
        }
      }
    });
    steps_ += width_ + matching_.size() * letter_width_;
  }

  // `lesser` has an edge on `set` to the target of `find_matches`. This removes from its row the
  // states that cannot match that edge on every letter, and returns whether there was one.
  bool refine(StateId lesser, SetId set) {
    bool has_changed = false;
    const Bits above = row(lesser);
    for_each_bit(above, [&](StateId greater) {
      std::uint64_t unmatched = 0;
      for (std::size_t i = 0; i < letter_width_; ++i) {
        unmatched |= masks_[set * letter_width_ + i] & ~matched_[greater * letter_width_ + i];
      }
      steps_ += letter_width_;
      if (unmatched == 0) return;
      above[greater / 64] &= ~bit_of(greater);
      has_changed = true;
    });
    steps_ += width_;
    return has_changed;
  }

  const OperandGraph& graph_;
  Bits above_;
  std::size_t width_;
  std::size_t letter_width_;
  std::vector<std::uint64_t> masks_;    // For each set, a bit set of its letters.
  std::vector<std::uint64_t> matched_;  // For each state, a bit set of letters.
  std::vector<StateId> matching_;       // The states whose `matched_` is not empty.
  std::uint64_t steps_ = 0;             // Work that is not yet charged to the budget.
};

}  // namespace

Simulation::Simulation(const OperandGraph& graph, std::uint64_t max_steps, std::uint64_t max_memory,
                       Budget& budget)
    : width_(words_for(graph.size())) {
  const std::uint64_t size = graph.size();
  const std::uint64_t words =
      size * width_ + (size + graph.sets()) * words_for(graph.letters().size());
  if (size * size / 2 > max_steps || 8 * words > max_memory / 8) return;
  budget.take(8 * words);
  above_.resize(graph.size() * width_);
  if (!Refinement(graph, above_).run(max_steps, budget)) above_ = std::vector<std::uint64_t>();
}

}  // namespace regmax::detail
