#include "language/words/product.hpp"

#include <algorithm>

#include "automaton/subset.hpp"

namespace regmax::detail {

Product::Product(const WordQuery& query, const Letters& letters, Allowance& allowance)
    : query_(&query),
      letters_(&letters),
      allowance_(&allowance),
      budget_(&allowance.budget()),
      counted_(letters.size()),
      rows_(budget_),
      edges_(budget_),
      steps_(budget_) {
  for (const Nfa& nfa : query.accepted_by) {
    factors_.push_back({&nfa, Branches(nfa), decltype(Factor::letters)(nfa.sets.size(), budget_)});
    from_.push_back(nfa.start());
  }
  for (const char32_t character : query.widest.characters()) {
    counted_[letters.letter_of(character)] = true;
  }
  from_.resize(factors_.size() + query.counters.size());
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
  for (std::size_t place = 0; place < factors_.size(); ++place) {
    accepts = build_factor(place) && accepts;
  }
  for (std::size_t i = 0; i < query_->counters.size(); ++i) {
    accepts = accepts && from_[factors_.size() + i] == query_->counters[i].goal();
  }

  const std::size_t first_reading = edges_.size();
  for (std::size_t i = 0; i < steps_[0].size(); ++i) {
    if (i == 0 || steps_[0][i].first != steps_[0][i - 1].first) add_edges(steps_[0][i].first);
  }
  if (query_->rejected_by == nullptr) drop_redundant_edges(first_reading);
  rows_[state] = {static_cast<std::uint32_t>(first),
                  static_cast<std::uint32_t>(first_reading - first),
                  static_cast<std::uint32_t>(edges_.size() - first_reading), accepts, true};
}

// Adds the silent edges of one automaton, which it takes alone, and lists its steps.
// Returns whether it accepts.
bool Product::build_factor(std::size_t place) {
  Factor& factor = factors_[place];
  std::pmr::vector<Step>& steps = steps_[place];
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
    to_[place] = join;
    edges_.push_back({0, intern(to_)});
    to_[place] = from_[place];
  };
  budget_->work(factor.branches.walk(from_[place], on_state, on_join));
  budget_->work(4 * steps.size());
  std::ranges::sort(steps);
  return accepts;
}

// Adds an edge for each way of moving every place on `letter`.
void Product::add_edges(Letter letter) {
  for (std::size_t place = 0; place < from_.size(); ++place) {
    std::pmr::vector<Step>& steps = steps_[place];
    if (place >= factors_.size()) {
      steps.clear();
      query_->counters[place - factors_.size()].step(
          from_[place], letters_->example(letter),
          [&](std::uint32_t value) { steps.emplace_back(letter, value); });
    }
    const auto [first, last] = std::ranges::equal_range(steps, letter, {}, &Step::first);
    if (first == last) return;
    options_[place] = {first, last};
  }
  // `picked_` counts like an odometer.
  std::ranges::fill(picked_, 0);
  for (std::size_t place = 0; place < from_.size();) {
    if (allowance_->is_spent()) return;
    for (std::size_t i = 0; i < from_.size(); ++i) to_[i] = options_[i][picked_[i]].second;
    edges_.push_back({letter, intern(to_)});
    for (place = 0; place < from_.size() && ++picked_[place] == options_[place].size(); ++place) {
      picked_[place] = 0;
    }
  }
}

// Of the letters that lead to one state and that nothing else tells apart, keeps the first.
void Product::drop_redundant_edges(std::size_t first) {
  const auto effect = [&](const Edge& edge) {
    return std::pair(edge.target, counted_[edge.letter] ? edge.letter : letters_->size());
  };
  const std::span<Edge> edges = std::span(edges_).subspan(first);
  std::ranges::sort(edges, {}, [&](Edge edge) { return std::pair(effect(edge), edge.letter); });
  const auto last = std::unique(edges.begin(), edges.end(), [&](Edge left, Edge right) {
    return effect(left) == effect(right);
  });
  edges_.resize(first + (last - edges.begin()));
}

}  // namespace regmax::detail
