#include "automaton/assertions/looks.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "automaton/subset.hpp"

namespace regmax::detail {
namespace {

// What a visit to a state costs in the budget's steps, and a small container in bytes.
constexpr std::uint64_t kVisitSteps = 32;
constexpr std::uint64_t kContainerSize = 64;

std::uint64_t memory_of(const Formula& formula) {
  std::uint64_t bytes = kContainerSize;
  for (const Conjunction& claims : formula) bytes += kContainerSize + claims.size() * sizeof(Claim);
  return bytes;
}

}  // namespace

Looks::Looks(std::span<const Look> looks, const AssertionLetters& letters, Budget& budget)
    : bodies_(looks), gaps_(bodies_.nfa), letters_(letters), budget_(budget) {
  claims_.intern({});
  lookbehinds_.intern({});
  if (FlatLookbehinds::suit(bodies_))
    flat_.emplace(bodies_, gaps_, letters_, lookbehinds_, budget_);
}

Past Looks::at_record_start() const {
  const bool looks_behind = std::ranges::any_of(bodies_.bodies, &LookBodies::Body::is_behind);
  return {looks_behind ? 0 : Past::kForgotten, letters_.neighbour(letters_.edge())};
}

Past Looks::after(Past past, ClassId letter) {
  if (past.lookbehinds != Past::kForgotten) {
    past.lookbehinds = flat_ ? flat_->after(past, letter) : moment(past, letter).next_lookbehinds;
  }
  return {past.lookbehinds, letters_.neighbour(letter)};
}

Past Looks::for_tests_at(Distance tests, Past past) {
  if (past.lookbehinds == Past::kForgotten || tests == Distance::any()) return past;
  const SequenceTable::Sequence pairs = lookbehinds_[past.lookbehinds];
  budget_.work(pairs.size());
  std::vector<std::uint32_t> kept;
  for (std::size_t i = 0; i < pairs.size(); i += 2) {
    if (bodies_.matters_after[pairs[i]].overlaps(tests)) {
      kept.insert(kept.end(), {pairs[i], pairs[i + 1]});
    }
  }
  if (kept.size() < pairs.size()) past.lookbehinds = intern_within(budget_, lookbehinds_, kept).id;
  return past;
}

std::optional<ClaimsId> Looks::with(ClaimsId claims, Condition condition, Past past) {
  // The past alone decides most lookbehinds, and then nothing need be carried along.
  const LookId look = *condition.look();
  bool always = true;
  bool never = true;
  for (ClassId letter = 0; letter < letters_.size() && (always || never); ++letter) {
    const Formula& holds = moment(past, letter).holds[look];
    always = always && is_true(holds);
    never = never && holds.empty();
  }
  if (always || never) {
    return always != condition.is_negated() ? std::optional(claims) : std::nullopt;
  }
  const Conjunction old(claims_[claims].begin(), claims_[claims].end());
  const Claim claim = claim_of(bodies_.bodies[look].test, condition.is_negated());
  const Formula all = both({old}, {{claim}}, budget_);
  return all.empty() ? std::nullopt : std::optional(intern(all.front()));
}

std::optional<NeighbourMask> Looks::neighbours_meeting(Condition condition, Past past) {
  const LookId look = *condition.look();
  if (!flat_ || !bodies_.bodies[look].is_behind) return std::nullopt;
  const NeighbourMask holds = flat_->holds_before(past, look);
  return condition.is_negated() ? kAnyNeighbour ^ holds : holds;
}

std::span<const ClaimsId> Looks::left_of(ClaimsId claims, Past past, ClassId letter) {
  if (claims == kNoClaims) return {&kNoClaims, 1};
  Moment& now = moment(past, letter);
  const auto [entry, is_new] = now.left.try_emplace(claims);
  if (is_new) {
    for (const Conjunction& left : left_of_claims(claims, now))
      entry->second.push_back(intern(left));
    budget_.take(2 * kContainerSize + entry->second.size() * sizeof(ClaimsId));
  }
  return entry->second;
}

bool Looks::claims_need_past(ClaimsId claims) const {
  return std::ranges::any_of(claims_[claims],
                             [&](Claim claim) { return bodies_.needs_past[state_of(claim)]; });
}

// Calls `visit(state, claims)` for each way from `from` to a state that accepts or reads the
// letter, with what the assertions on that way, and `provided`, leave to the text after the letter.
template <typename Visit>
void Looks::walk(StateId from, const Formula& provided, Moment& now, Visit visit) {
  std::set<std::pair<StateId, Conjunction>> seen;
  std::vector<const std::pair<StateId, Conjunction>*> stack;
  const auto reach = [&](StateId id, const Conjunction& claims) {
    budget_.work(kVisitSteps + claims.size());
    const auto [entry, is_new] = seen.emplace(id, claims);
    if (is_new && id != kNoState) stack.push_back(&*entry);
  };
  for (const Conjunction& claims : provided) reach(from, claims);
  while (!stack.empty()) {
    const State& state = bodies_.nfa.states[stack.back()->first];
    const Conjunction& claims = stack.back()->second;
    stack.pop_back();
    if (state.asserts()) {
      for (const Conjunction& more : both({claims}, truth(Condition::of(state), now), budget_)) {
        reach(state.next, more);
      }
    } else if (state.kind == State::Kind::split) {
      state.for_each_successor([&](StateId next) { reach(next, claims); });
    } else if (state.accepts() || letters_.is_in(now.letter, bodies_.nfa.set(state))) {
      visit(state, claims);
    }
  }
}

Looks::Moment& Looks::moment(Past past, ClassId letter) {
  budget_.work(kVisitSteps / 4);
  if (flat_) past.lookbehinds = Past::kForgotten;
  const std::uint64_t key =
      std::uint64_t{past.lookbehinds} << 32 | letter << 2 | static_cast<unsigned>(past.neighbour);
  const auto [entry, is_new] = moments_.try_emplace(key, Moment{past, letter});
  Moment& now = entry->second;
  if (!is_new) return now;

  const bool remembers = past.lookbehinds != Past::kForgotten;
  std::vector<std::uint32_t> next;
  budget_.take(sizeof(Moment) + kContainerSize);
  for (LookId look = 0; look < bodies_.bodies.size(); ++look) {
    const LookBodies::Body& body = bodies_.bodies[look];
    Formula holds;
    if (!body.is_behind) holds = left_of_state(body.start, now);
    if (body.is_behind && remembers) holds = step_lookbehind(look, now, next);
    budget_.take(memory_of(holds));
    now.holds.push_back(std::move(holds));
  }
  if (remembers) now.next_lookbehinds = intern_within(budget_, lookbehinds_, next).id;
  return now;
}

// Moves the body's states, and a new start, over the letter. Returns when the look holds before it.
Formula Looks::step_lookbehind(LookId look, Moment& now, std::vector<std::uint32_t>& next) {
  Formula holds;
  std::map<StateId, Formula> reached;
  const auto visit = [&](const State& state, const Conjunction& claims) {
    add_alternative(state.accepts() ? holds : reached[state.next], claims, budget_);
  };
  walk(bodies_.bodies[look].start, constant(true), now, visit);
  const StateId first = look == 0 ? 0 : bodies_.bodies[look - 1].test + 1;
  const SequenceTable::Sequence pairs = lookbehinds_[now.past.lookbehinds];
  budget_.work(pairs.size());
  for (std::size_t i = 0; i < pairs.size(); i += 2) {
    if (pairs[i] < first || pairs[i] > bodies_.bodies[look].test) continue;
    walk(pairs[i], left_of_claims(pairs[i + 1], now), now, visit);
  }
  for (const auto& way : reached) {
    const auto subsumes_it = [&](const auto& other) {
      return gaps_.subsumes(other.first, way.first) &&
             (is_true(other.second) || other.second == way.second);
    };
    if (gaps_.is_in_gap(way.first)) {
      budget_.work(reached.size());
      if (std::ranges::any_of(reached, subsumes_it)) continue;
    }
    for (const Conjunction& claims : way.second)
      next.insert(next.end(), {way.first, intern(claims)});
  }
  return holds;
}

Formula Looks::truth(Condition condition, Moment& now) {
  const std::optional<LookId> look = condition.look();
  if (!look) {
    const NeighbourMask next = mask_of(letters_.neighbour(now.letter));
    return constant((allowed_after(condition, now.past.neighbour) & next) != 0);
  }
  if (!condition.is_negated()) return now.holds[*look];
  if (!now.fails.contains(*look)) {
    budget_.take(memory_of(now.fails[*look] = negation(now.holds[*look], budget_)));
  }
  return now.fails[*look];
}

Formula Looks::left_of_state(StateId state, Moment& now) {
  Formula left;
  walk(state, constant(true), now, [&](const State& last, const Conjunction& claims) {
    if (last.accepts() || bodies_.accepts_at_once[last.next]) {
      return add_alternative(left, claims, budget_);
    }
    for (const Conjunction& all : both({claims}, {{claim_of(last.next)}}, budget_)) {
      add_alternative(left, all, budget_);
    }
  });
  return left;
}

Formula Looks::left_of_claims(ClaimsId claims, Moment& now) {
  Formula left = constant(true);
  for (const Claim claim : claims_[claims]) {
    const Formula holds = left_of_state(state_of(claim), now);
    left = both(left, is_negative(claim) ? negation(holds, budget_) : holds, budget_);
    if (left.empty()) break;
  }
  return left;
}

// Of two claims in one gap, one implies the other.
ClaimsId Looks::intern(const Conjunction& claims) {
  Conjunction needed;
  for (const Claim claim : claims) {
    const StateId state = state_of(claim);
    const auto implies_it = [&](Claim other) {
      if (is_negative(other) != is_negative(claim)) return false;
      return is_negative(claim) ? gaps_.subsumes(state_of(other), state)
                                : gaps_.subsumes(state, state_of(other));
    };
    if (gaps_.is_in_gap(state)) budget_.work(claims.size());
    if (!gaps_.is_in_gap(state) || std::ranges::none_of(claims, implies_it))
      needed.push_back(claim);
  }
  return intern_within(budget_, claims_, needed).id;
}

}  // namespace regmax::detail
