#include "search/dfa/dfa_table.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// A cache that fills at a state for fewer bytes than this costs more than the other engines do:
// on `A.{12}T`, a limit of 2 took 1.4 times as long, and 512 was no quicker.
constexpr std::uint64_t kMinBytesPerState = 32;
// Moving more registers than this takes longer than a step of the counting engine.
constexpr std::size_t kMostMovedIfCounted = 24;

Register fresh_register(const DfaTable::Candidates& candidates) {
  return candidates.empty() ? 1 : candidates.back().start + 1;
}

template <typename Item>
std::uint32_t size_of(const std::vector<Item>& items) {
  return static_cast<std::uint32_t>(items.size());
}

}  // namespace

DfaTable::DfaTable(const Program& program, std::size_t cache_size)
    : program_(&program),
      stepper_(program),
      absorbing_(program.nfa),
      max_size_(cache_size),
      allowed_size_(cache_size),
      idle_rows_(program.surroundings.contexts(), Transition::kUnbuilt) {}

bool DfaTable::build(Row& row, ClassId symbol, std::uint64_t bytes_read) {
  if (!make_room(row, bytes_read)) return false;
  unpack(row, candidates_);
  const Register fresh = fresh_register(candidates_);
  if (fresh >= kMaxRegister) return false;

  const ContextId context = before(row);
  const ClassId letter = program_->symbols.letter(symbol);
  stepper_.step(candidates_, fresh, context, symbol, next_);
  absorbing_.drop_subsumed(next_);
  StoredExtras extras{size_of(endings_), 0, size_of(moves_)};
  const Register accepting =
      store_endings(stepper_.endings(candidates_, fresh, context, letter, picked_), letter);
  extras.endings = size_of(endings_) - extras.first_ending;

  Register groups = 0;
  for (Tagged<Register>& candidate : next_) {
    if (groups == 0 || candidate.start != moves_.back()) {
      moves_.push_back(static_cast<std::uint16_t>(candidate.start));
      ++groups;
    }
    candidate.start = groups;
  }
  const bool starts_group = groups > 0 && moves_.back() == fresh;
  if (starts_group) moves_.pop_back();
  const std::size_t kept = moves_.size() - extras.first_move;
  const bool has_extras = extras.endings > 0 || (kept > 0 && moves_.back() != kept);
  if (has_extras && kept > kMostMovedIfCounted && program_->counted) {
    moves_.resize(extras.first_move);
    return false;
  }

  const Row next = intern(program_->context_after(context, symbol), next_);
  transitions_[row + symbol] = {
      has_extras ? next + Transition::kHasExtras : next, static_cast<std::uint16_t>(accepting),
      static_cast<std::uint16_t>((kept + 1) & kMaxRegister), starts_group};
  if (has_extras) {
    extras_ids_[row + symbol] = size_of(extras_);
    extras_.push_back(extras);
  } else {
    moves_.resize(extras.first_move);
  }
  ++transitions_built_;
  return true;
}

// Returns the register that accepts, if that says all, and else 0. A match need not be reported if
// one of `next_` will contain it whenever it holds; that is what lets loops be skipped.
Register DfaTable::store_endings(std::span<const Ending<Register>> endings, ClassId letter) {
  const auto is_sure_to_grow = [&](const Ending<Register>& ending) {
    const std::span<const DutyId> left =
        program_->surroundings.duties_after(ending.open_duty, letter);
    return std::ranges::any_of(next_, [&](const Tagged<Register>& candidate) {
      const State& state = program_->nfa.states[candidate.state];
      return candidate.start <= ending.start && state.accepts() &&
             (state.argument == kNoDuty || (left.size() == 1 && left[0] == state.argument));
    });
  };
  const std::size_t first = endings_.size();
  for (const Ending<Register>& ending : endings) {
    if (!is_sure_to_grow(ending)) endings_.push_back(ending);
  }
  if (endings_.size() != first + 1) return 0;
  const Ending<Register> only = endings_.back();
  if (only.mismatches > 0 || only.open_duty != kNoDuty) return 0;
  endings_.pop_back();
  return only.start;
}

// Grows or empties a full cache, unless it filled too quickly to be worth filling again.
bool DfaTable::make_room(Row& row, std::uint64_t bytes_read) {
  const auto bytes = [](const auto& items) { return std::span(items).size_bytes(); };
  const std::size_t used = keys_.memory() + bytes(transitions_) + bytes(extras_ids_) +
                           bytes(extras_) + bytes(endings_) + bytes(moves_);
  if (used <= allowed_size_) return true;
  if (bytes_read - read_when_cleared_ < kMinBytesPerState * keys_.size()) return false;
  if (allowed_size_ < max_size_) {
    allowed_size_ = std::min(2 * used, max_size_);
    return true;
  }
  const ContextId context = before(row);
  unpack(row, candidates_);
  clear(bytes_read);
  row = intern(context, candidates_);
  return true;
}

void DfaTable::put_on_probation(std::size_t size, std::uint64_t bytes_read) {
  clear(bytes_read);
  allowed_size_ = std::min(size, max_size_);
}

void DfaTable::clear(std::uint64_t bytes_read) {
  keys_.clear();
  transitions_.clear();
  extras_ids_.clear();
  extras_.clear();
  endings_.clear();
  moves_.clear();
  endings_at_edge_.clear();
  std::ranges::fill(idle_rows_, Transition::kUnbuilt);
  read_when_cleared_ = bytes_read;
  ++times_cleared_;
}

void DfaTable::unpack(Row row, Candidates& candidates) const {
  candidates.clear();
  Register group = 1;
  for (const StateId state : key_of(row).subspan(1)) {
    if (state == kNoState) {
      ++group;
    } else {
      candidates.push_back({state, group});
    }
  }
}

Row DfaTable::intern(ContextId before, const Candidates& candidates) {
  key_.assign(1, before);
  for (auto candidate = candidates.begin(); candidate != candidates.end();) {
    const std::size_t first = key_.size();
    for (const Register group = candidate->start;
         candidate != candidates.end() && candidate->start == group; ++candidate) {
      key_.push_back(candidate->state);
    }
    std::sort(key_.begin() + static_cast<std::ptrdiff_t>(first), key_.end());
    key_.push_back(kNoState);
  }
  const auto [id, is_new] = keys_.intern(key_);
  if (is_new) {
    transitions_.resize(transitions_.size() + program_->symbols.size());
    extras_ids_.resize(transitions_.size());
    const Register fresh = fresh_register(candidates);
    registers_ = std::max<std::size_t>(registers_, fresh + 1);
    // The edge decides every duty, so there is at most one.
    const auto at_edge =
        stepper_.endings(candidates, fresh, before, program_->surroundings.edge(), picked_);
    endings_at_edge_.push_back(at_edge.empty() ? Ending<Register>{} : at_edge.front());
  }
  return id * program_->symbols.size();
}

}  // namespace regmax::detail
