#include "automaton/subset.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

constexpr std::size_t kCacheEntriesPerSubset = 2;
constexpr std::size_t kMinCacheSize = 1 << 10;
constexpr std::uint64_t kStepsPerLookup = 16;

}  // namespace

SequenceTable::Entry intern_within(Budget& budget, SequenceTable& table,
                                   SequenceTable::Sequence sequence) {
  budget.work(kStepsPerLookup + sequence.size() / 2);
  const std::size_t memory_before = table.memory();
  const SequenceTable::Entry entry = table.intern(sequence);
  // Twice, since an array that grows is copied.
  budget.take(2 * (table.memory() - memory_before));
  return entry;
}

SubsetAutomaton::SubsetAutomaton(const Nfa& nfa, const Alphabet& alphabet, Budget& budget)
    : nfa_(&nfa),
      alphabet_(&alphabet),
      budget_(&budget),
      closure_(nfa),
      cache_(kMinCacheSize),
      steps_per_state_(3 + nfa.size() / (1 + std::ranges::count_if(nfa.states, &State::reads))) {
  intern_reached();
  closure_.append(nfa.start(), reached_);
  start_ = intern_reached();
}

SubsetId SubsetAutomaton::next(SubsetId from, ClassId letter) {
  if (from == kDead) return kDead;
  if (const Edge& edge = cache_entry(from, letter); edge.from == from && edge.letter == letter) {
    return edge.to;
  }
  const char32_t example = alphabet_->example(letter);
  reached_.clear();
  closure_.reset();
  for (const StateId id : states(from)) {
    const State& state = nfa_->states[id];
    if (state.reads() && nfa_->set(state).contains(example)) closure_.append(state.next, reached_);
  }
  budget_->work(states(from).size() + steps_per_state_ * reached_.size());
  const SubsetId to = intern_reached();
  cache_entry(from, letter) = {from, letter, to};
  return to;
}

SubsetId SubsetAutomaton::intern_reached() {
  if (!std::ranges::is_sorted(reached_)) std::ranges::sort(reached_);
  const auto [id, is_new] = intern_within(*budget_, subsets_, reached_);
  if (!is_new) return id;
  accepting_.push_back(
      std::ranges::any_of(reached_, [&](StateId state) { return nfa_->states[state].accepts(); }));
  if (cache_.size() < size() * kCacheEntriesPerSubset) {
    const std::size_t entries = cache_.size();
    budget_->take(entries * sizeof(Edge));
    cache_ = std::vector<Edge>();
    cache_.resize(2 * entries);
  }
  return id;
}

SubsetAutomaton::Edge& SubsetAutomaton::cache_entry(SubsetId from, ClassId letter) {
  return cache_[(std::size_t{from} * (alphabet_->size() | 1) + letter) & (cache_.size() - 1)];
}

}  // namespace regmax::detail
