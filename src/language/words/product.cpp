#include "language/words/product.hpp"

#include <algorithm>

#include "automaton/subset.hpp"

namespace regmax::detail {

Product::Product(const Automata& automata, const WordQuestion& question, const Letters& letters,
                 Allowance& allowance)
    : letters_(&letters),
      allowance_(&allowance),
      budget_(&allowance.budget()),
      counters_(question.counters),
      is_counted_(letters.size()),
      keeps_every_letter_(!question.not_matching.empty()),
      rows_(budget_),
      edges_(budget_),
      steps_(budget_) {
  for (const Nfa& nfa : automata.accepting) {
    factors_.push_back({&nfa, Branches(nfa), decltype(Factor::letters)(nfa.sets.size(), budget_)});
    from_.push_back(nfa.start());
  }
  if (!counters_.empty()) {
    const auto widest = std::ranges::max_element(counters_, {}, &Counter::last);
    widest_ = std::move(*widest);
    counters_.erase(widest);
  }
  for (const char32_t character : widest_.characters()) {
    is_counted_[letters.letter_of(character)] = true;
  }
  from_.resize(factors_.size() + counters_.size());
  steps_.resize(from_.size());
  options_.resize(from_.size());
  picked_.resize(from_.size());
  intern(from_);
}

Product::Id Product::intern(std::span<const std::uint32_t> tuple) {
  const auto [id, is_new] = intern_within(*budget_, tuples_, tuple);
  if (is_new) rows_.emplace_back();
  return id;
}

void Product::build(Id state) {
  from_.assign(tuples_[state].begin(), tuples_[state].end());
  to_ = from_;
  const std::size_t first = edges_.size();
  bool accepts = true;
  for (std::size_t component = 0; component < factors_.size(); ++component) {
    accepts = build_factor(component) && accepts;
  }
  for (std::size_t i = 0; i < counters_.size(); ++i) {
    accepts = accepts && from_[factors_.size() + i] == counters_[i].goal();
  }

  const std::size_t first_reading = edges_.size();
  for (std::size_t i = 0; i < steps_[0].size(); ++i) {
    if (i == 0 || steps_[0][i].first != steps_[0][i - 1].first) add_edges(steps_[0][i].first);
  }
  if (!keeps_every_letter_) drop_redundant_edges(first_reading);
  rows_[state] = {static_cast<std::uint32_t>(first),
                  static_cast<std::uint32_t>(first_reading - first),
                  static_cast<std::uint32_t>(edges_.size() - first_reading), accepts, true};
}

// Adds the edges on which one automaton moves alone, reading nothing, and fills its `steps_`.
// Returns whether that automaton accepts.
bool Product::build_factor(std::size_t component) {
  Factor& factor = factors_[component];
  std::pmr::vector<Step>& steps = steps_[component];
  steps.clear();
  bool accepts = false;
  const auto on_state = [&](const State& state) {
    accepts = accepts || state.accepts();
    if (!state.reads()) return;
    std::pmr::vector<Letter>& letters = factor.letters[state.argument];
    if (letters.empty()) letters = letters_->within(factor.nfa->set(state));
    for (const Letter letter : letters) steps.emplace_back(letter, state.next);
  };
  const auto on_join = [&](StateId join) {
    to_[component] = join;
    edges_.push_back({0, intern(to_)});
    to_[component] = from_[component];
  };
  budget_->work(factor.branches.walk(from_[component], on_state, on_join));
  budget_->work(4 * steps.size());
  std::ranges::sort(steps);
  return accepts;
}

// Adds an edge for each way of moving every component on `letter`.
void Product::add_edges(Letter letter) {
  for (std::size_t component = 0; component < from_.size(); ++component) {
    std::pmr::vector<Step>& steps = steps_[component];
    if (component >= factors_.size()) {
      steps.clear();
      counters_[component - factors_.size()].step(
          from_[component], letters_->example(letter),
          [&](std::uint32_t value) { steps.emplace_back(letter, value); });
    }
    const auto [first, last] = std::ranges::equal_range(steps, letter, {}, &Step::first);
    if (first == last) return;
    options_[component] = {first, last};
  }
  // `picked_` counts like an odometer.
  std::ranges::fill(picked_, 0);
  for (std::size_t component = 0; component < from_.size();) {
    if (allowance_->is_spent()) return;
    for (std::size_t i = 0; i < from_.size(); ++i) to_[i] = options_[i][picked_[i]].second;
    edges_.push_back({letter, intern(to_)});
    for (component = 0;
         component < from_.size() && ++picked_[component] == options_[component].size();
         ++component) {
      picked_[component] = 0;
    }
  }
}

// Where several letters lead to the same state and have the same effect on the widest counter, only
// the most readable one is kept.
void Product::drop_redundant_edges(std::size_t first) {
  const auto effect = [&](const Edge& edge) {
    return std::pair(edge.target, is_counted_[edge.letter] ? edge.letter : letters_->size());
  };
  const std::span<Edge> edges = std::span(edges_).subspan(first);
  std::ranges::sort(edges, {}, [&](Edge edge) { return std::pair(effect(edge), edge.letter); });
  const auto last = std::unique(edges.begin(), edges.end(), [&](Edge left, Edge right) {
    return effect(left) == effect(right);
  });
  edges_.resize(first + (last - edges.begin()));
}

}  // namespace regmax::detail
