// How the lazy DFA builds and caches its states.

#include <algorithm>

#include "search/dfa/lazy_dfa.hpp"

namespace regmax::detail {
namespace {

// A cache that fills at a state for fewer bytes than this costs more than the other engines do:
// on `A.{12}T`, a limit of 2 took 1.4 times as long, and 512 was no quicker.
constexpr std::uint64_t kMinBytesPerState = 32;

}  // namespace

// Builds the present state's transition on `symbol`, or declines.
bool LazyDfa::build(ClassId symbol) {
  if (!make_room()) return false;
  const Context before = unpack(row_, threads_);
  const Context context = program_->symbols.context(symbol);
  const Register fresh = threads_.empty() ? 1 : threads_.back().tag + 1;
  if (fresh >= kMaxRegister) return false;
  Register accepting = stepper_.accepting(threads_, fresh, before, context).value_or(0);
  stepper_.step(threads_, fresh, before, symbol, next_);

  const std::size_t move_list = moves_.size();
  Register groups = 0;
  for (Thread<Register>& thread : next_) {
    // A match that is sure to grow need not be reported yet.
    const State& state = program_->nfa.states[thread.state];
    if (thread.tag <= accepting && state.accepts() && state.argument == kAnyContext) accepting = 0;
    if (groups == 0 || thread.tag != moves_.back()) {
      moves_.push_back(static_cast<std::uint16_t>(thread.tag));
      ++groups;
    }
    thread.tag = groups;
  }
  const bool starts_group = groups > 0 && moves_.back() == fresh;
  if (starts_group) moves_.pop_back();
  const bool moves = moves_.size() > move_list && moves_.back() != moves_.size() - move_list;
  if (!moves) moves_.resize(move_list);
  registers_.resize(std::max<std::size_t>(registers_.size(), groups + 2));

  const Row next = intern(context, next_);
  table_[row_ + symbol] = {
      moves ? next + kMoves : next, static_cast<std::uint16_t>(accepting),
      static_cast<std::uint16_t>((starts_group ? groups : groups + 1) & kMaxRegister),
      starts_group};
  move_lists_[row_ + symbol] = static_cast<std::uint32_t>(move_list);
  ++transitions_built_;
  return true;
}

// Empties a full cache, unless it filled too quickly to be worth filling again.
bool LazyDfa::make_room() {
  const std::size_t used = keys_.memory() + moves_.size() * sizeof(moves_[0]) +
                           table_.size() * (sizeof(Transition) + sizeof(move_lists_[0]));
  if (used <= cache_size_) return true;
  if (work_->dfa + work_->loops - read_when_cleared_ < kMinBytesPerState * keys_.size())
    return false;
  read_when_cleared_ = work_->dfa + work_->loops;

  const Context before = unpack(row_, threads_);
  keys_.clear();
  table_.clear();
  move_lists_.clear();
  moves_.clear();
  accepting_at_edge_.clear();
  loops_.clear();
  loop_filters_.clear();
  idle_rows_.fill(kUnbuilt);
  row_ = intern(before, threads_);
  return true;
}

Context LazyDfa::unpack(Row row, Threads& threads) const {
  const SequenceTable::Sequence key = keys_[row / program_->symbols.size()];
  threads.clear();
  Register group = 1;
  for (const StateId state : key.subspan(1)) {
    if (state == kNoState) {
      ++group;
    } else {
      threads.push_back({state, group});
    }
  }
  return static_cast<Context>(key.front());
}

// `threads` have the registers 1, 2 and so on.
LazyDfa::Row LazyDfa::intern(Context before, const Threads& threads) {
  key_.assign(1, static_cast<std::uint32_t>(program_->opening(before)));
  for (auto thread = threads.begin(); thread != threads.end();) {
    const std::size_t first = key_.size();
    for (const Register group = thread->tag; thread != threads.end() && thread->tag == group;
         ++thread) {
      key_.push_back(thread->state);
    }
    std::sort(key_.begin() + static_cast<std::ptrdiff_t>(first), key_.end());
    key_.push_back(kNoState);
  }
  const auto [id, is_new] = keys_.intern(key_);
  if (is_new) {
    table_.resize(table_.size() + program_->symbols.size());
    move_lists_.resize(table_.size());
    const Register fresh = threads.empty() ? 1 : threads.back().tag + 1;
    accepting_at_edge_.push_back(
        stepper_.accepting(threads, fresh, before, Context::edge).value_or(0));
  }
  return id * program_->symbols.size();
}

}  // namespace regmax::detail
