#include "language/listing/word_dfa.hpp"

#include <algorithm>
#include <memory>

namespace regmax::detail {

WordDfa::WordDfa(const OperandFacts& operands, Budget& budget)
    : letters_(&operands.graph.letters()),
      budget_(&budget),
      lockstep_(operands, budget),
      rows_(&budget),
      arena_(&budget) {
  intern(lockstep_.start());
}

WordDfa::Id WordDfa::intern(Lockstep::Tuple tuple) {
  const auto [id, is_new] = intern_within(*budget_, tuples_, tuple);
  if (is_new) rows_.push_back({lockstep_.lengths_after(tuple), lockstep_.accepts(tuple)});
  return id;
}

SetId WordDfa::set_of(std::span<const Letter> letters) {
  const auto [id, is_new] = intern_within(*budget_, letters_of_sets_, letters);
  if (!is_new) return id;
  std::vector<CharRange> ranges;
  for (const Letter letter : letters) {
    const CharSet& members = letters_->alphabet().members(letters_->class_id(letter));
    ranges.insert(ranges.end(), members.ranges().begin(), members.ranges().end());
  }
  budget_->work(8 * ranges.size());
  budget_->take(64 + 8 * ranges.size());
  sets_.emplace_back(std::move(ranges));
  return id;
}

void WordDfa::build(Id state) {
  moves_.clear();
  before_.clear();
  Id to = kStart;
  lockstep_.for_each_move(tuples_[state], [&](Letter letter, Lockstep::Tuple tuple) {
    if (!std::ranges::equal(tuple, before_)) {
      before_.assign(tuple.begin(), tuple.end());
      to = intern(tuple);
    }
    if (lengths_after(to).min <= lengths_after(to).max) moves_.emplace_back(to, letter);
  });
  budget_->work(4 * moves_.size());
  std::ranges::sort(moves_);

  edges_.clear();
  for (std::size_t i = 0; i < moves_.size(); ++i) {
    group_.push_back(moves_[i].second);
    if (i + 1 < moves_.size() && moves_[i + 1].first == moves_[i].first) continue;
    edges_.push_back({set_of(group_), moves_[i].first});
    group_.clear();
  }
  Edge* edges = std::pmr::polymorphic_allocator<Edge>(&arena_).allocate(edges_.size());
  std::uninitialized_copy(edges_.begin(), edges_.end(), edges);
  rows_[state].edges = {edges, edges_.size()};
  rows_[state].is_built = true;
}

}  // namespace regmax::detail
