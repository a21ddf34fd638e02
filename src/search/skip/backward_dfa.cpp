#include "search/skip/backward_dfa.hpp"

#include <algorithm>
#include <utility>

#include "automaton/operations.hpp"
#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

// What building costs, roughly, in bytes of forward search.
constexpr std::size_t kTransitionCost = 100;
constexpr std::size_t kStateCost = 3;

// States shrink as they read more, except under a pattern such as `(w1|...|w1000).*`, where each
// holds the ends of all the words. If they average this many bytes after a trial, the cache counts
// as full: filling all of it took ten times as long as the search.
constexpr std::size_t kLargeState = 3000;
constexpr std::size_t kTrialSize = std::size_t{1} << 17;
constexpr std::size_t kTrialSizePerState = 16;

}  // namespace

BackwardDfa::BackwardDfa(const Program& program, std::size_t cache_size)
    : symbols_(&program.symbols),
      nfa_(suffix_closure(reversed(program.nfa))),
      closure_(nfa_),
      cache_size_(cache_size),
      row_size_((symbols_->size() + 2) & ~1U) {
  clear();
}

BackwardDfa::Reading BackwardDfa::read(std::string_view window) {
  const Row* table = table_.data();
  std::size_t row = start_;
  std::size_t start = window.size();
  std::size_t at = window.size();
  while (at > 0) {
    const auto [symbol, size] = symbols_->read_before(window, at);
    std::size_t next = (table + symbol)[row];
    if (next <= kUnbuilt) [[unlikely]] {
      if (next == kDead) break;
      if (is_full()) {
        clear();
        start = 0;
        break;
      }
      next = build(static_cast<Row>(row), symbol);
      table = table_.data();
      if (next == kDead) break;
    }
    at -= size;
    start = (next & 1) != 0 ? at : start;
    row = next;
  }
  return {start, window.size() - at, std::exchange(building_cost_, 0)};
}

std::optional<BackwardDfa::Row> BackwardDfa::next(Row row, ClassId symbol) {
  if (const Row known = table_[row + symbol]; known != kUnbuilt) return known;
  return is_full() ? std::nullopt : std::optional(build(row, symbol));
}

bool BackwardDfa::is_full() const {
  const bool stays_large = sets_.memory() > kTrialSize + kTrialSizePerState * nfa_.size() &&
                           sets_.memory() > kLargeState * sets_.size();
  return stays_large || sets_.memory() + table_.size() * sizeof(Row) > cache_size_;
}

void BackwardDfa::clear() {
  // Building states pays only if they last, so it is charged when they are thrown away.
  building_cost_ += table_.size() / row_size_ * kTransitionCost + sets_.memory() * kStateCost;
  sets_.clear();
  table_.clear();
  set_.clear();
  intern();
  closure_.reset();
  closure_.append(nfa_.start(), set_);
  start_ = intern();
}

BackwardDfa::Row BackwardDfa::build(Row row, ClassId symbol) {
  const char32_t character = symbols_->example(symbol);
  set_.clear();
  closure_.reset();
  for (const StateId id : sets_[row / row_size_]) {
    const State& state = nfa_.states[id];
    if (state.reads() && nfa_.set(state).contains(character)) closure_.append(state.next, set_);
  }
  poll_cancel_after(sets_[row / row_size_].size() + 8 * set_.size());
  const Row next = intern();
  return table_[row + symbol] = next;
}

// The state of `set_`.
BackwardDfa::Row BackwardDfa::intern() {
  std::ranges::sort(set_);
  const auto [id, is_new] = sets_.intern(set_);
  if (is_new) table_.resize(table_.size() + row_size_, id == 0 ? kDead : kUnbuilt);
  const bool accepts =
      std::ranges::any_of(set_, [&](StateId state) { return nfa_.states[state].accepts(); });
  return id * row_size_ + (accepts ? 1 : 0);
}

}  // namespace regmax::detail
