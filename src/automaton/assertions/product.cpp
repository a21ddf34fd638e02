// Removes assertions by a product, made on demand: a new state is an old one in a situation, which
// is what is known of the text before it and what the assertions passed so far ask of the text
// after it. In `(?!ab)..` the second dot has two states, since after an `a` it must not read a `b`.

#include "automaton/assertions/product.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "automaton/assertions/looks.hpp"
#include "automaton/distances.hpp"
#include "automaton/lengths.hpp"
#include "automaton/operations.hpp"
#include "automaton/subset.hpp"
#include "base/saturating.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

struct Situation {
  Past past{};
  NeighbourMask next = kAnyNeighbour;
  ClaimsId claims = kNoClaims;

  friend auto operator<=>(const Situation&, const Situation&) = default;
};

// Numbers distinct items from 0.
template <typename Item>
class Numbering {
 public:
  std::uint32_t id_of(const Item& item) {
    const auto [entry, is_new] = ids_.try_emplace(item, size());
    if (is_new) items_.push_back(item);
    return entry->second;
  }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(items_.size()); }
  Item operator[](std::uint32_t id) const { return items_[id]; }

 private:
  std::map<Item, std::uint32_t> ids_;
  std::vector<Item> items_;
};

class Product {
 public:
  Product(const AssertingNfa& automaton, Scope scope, std::uint64_t max_states, Budget& budget)
      : old_(automaton.nfa),
        scope_(scope),
        max_states_(max_states),
        budget_(budget),
        letters_(automaton, scope),
        looks_(automaton.looks, letters_, budget),
        first_copies_(old_.size(), kNoState),
        letters_in_(old_.sets.size()) {
    nfa_.sets = old_.sets;
    nfa_.counters = old_.counters;
    to_lookbehind_ = distances_to(old_, [&](const State& state) {
      const std::optional<LookId> look = Condition::of(state).look();
      return state.asserts() && look && looks_.needs_past(*look);
    });
    duties_.id_of({});
  }

  Matcher run() && {
    Surroundings around;
    nfa_.set_start(state_for(old_.start(), {looks_.at_record_start()}));
    if (scope_ != Scope::word) build_contexts(around);
    // Building a state adds origins.
    for (std::size_t built = 0; built < origins_.size();) {
      const Origin origin = origins_[built++];
      const State state = build(old_.states[origin.old], origin.situation);
      nfa_.states[origin.id] = state;
    }
    if (scope_ == Scope::word) return {trimmed(std::move(nfa_))};
    build_duties(around);
    return reduced({std::move(nfa_), std::move(around)});
  }

 private:
  struct Origin {
    StateId id;
    StateId old;
    Situation situation;
  };

  // What an entry of a table costs, with the copies that growing and reducing make.
  static constexpr std::uint64_t kEntrySize = 64;

  // Forgets what neither the claims nor any later assertion will ask.
  [[nodiscard]] Situation narrowed(Situation situation, StateId old) {
    if (!looks_.claims_need_past(situation.claims)) {
      if (old != kNoState && to_lookbehind_[old].has_path()) {
        situation.past = looks_.for_tests_at(to_lookbehind_[old], situation.past);
      } else {
        situation.past.lookbehinds = Past::kForgotten;
      }
    }
    const bool waits = old == kNoState || old_.states[old].reads() || old_.states[old].accepts();
    if (waits && situation.claims == kNoClaims && situation.past.lookbehinds == Past::kForgotten) {
      situation.past = {};
    }
    return situation;
  }

  // Most states have one copy, which needs no table.
  StateId state_for(StateId old, Situation situation) {
    situation = narrowed(situation, old);
    std::uint32_t* origin = &first_copies_[old];
    if (*origin != kNoState && origins_[*origin].situation != situation) {
      const auto& [past, next, claims] = situation;
      const std::array key{old, past.lookbehinds, claims,
                           static_cast<std::uint32_t>(past.neighbour) << 8U | next};
      const std::uint32_t index = intern_within(budget_, later_keys_, key).id;
      later_copies_.resize(later_keys_.size(), kNoState);
      origin = &later_copies_[index];
    }
    if (*origin == kNoState) {
      // The old states have been allowed, and anchoring them takes up to two copies of each.
      check_state_limit(nfa_.size() - std::min(nfa_.size(), 2 * old_.size()), max_states_);
      budget_.take(kEntrySize);
      *origin = static_cast<std::uint32_t>(origins_.size());
      origins_.push_back({nfa_.add(), old, situation});
    }
    return origins_[*origin].id;
  }

  State build(State state, const Situation& situation) {
    switch (state.kind) {
      case State::Kind::character: return build_character(state, situation);
      case State::Kind::split: {
        state.next = state_for(state.next, situation);
        state.other = state_for(state.other, situation);
        return state;
      }
      case State::Kind::assertion: return build_assertion(state, situation);
      case State::Kind::accept:
        if (scope_ == Scope::word)
          return after(situation, letters_.edge()).empty() ? State{} : state;
        state.argument = duties_.id_of(situation);
        return state;
      case State::Kind::fail: break;
    }
    return {};
  }

  State build_assertion(const State& state, Situation situation) {
    const Condition condition = Condition::of(state);
    if (!condition.look()) {
      situation.next &= allowed_after(condition, situation.past.neighbour);
    } else if (const auto meeting = looks_.neighbours_meeting(condition, situation.past)) {
      situation.next &= *meeting;
    } else {
      const std::optional<ClaimsId> claims =
          looks_.with(situation.claims, condition, situation.past);
      if (!claims) return {};
      situation.claims = *claims;
    }
    return situation.next == 0 ? State{} : State::jump(state_for(state.next, situation));
  }

  State build_character(const State& state, const Situation& situation) {
    // All the letters that lead to one state make one edge.
    std::map<StateId, std::vector<ClassId>> edges;
    for (const ClassId letter : letters_in(state.argument)) {
      for (const Situation& next : after(situation, letter)) {
        std::vector<ClassId>& letters = edges[state_for(state.next, next)];
        if (letters.empty() || letters.back() != letter) letters.push_back(letter);
      }
    }
    StateId entry = kNoState;
    for (const auto& [next, letters] : edges) {
      const State edge = State::character(part(state.argument, letters), next);
      if (edges.size() == 1) return edge;
      budget_.take(kEntrySize);
      entry = nfa_.either(entry, nfa_.add(edge));
    }
    return entry == kNoState ? State{} : State::jump(entry);
  }

  // A situation leads to one of these, or to none if the letter breaks it.
  std::vector<Situation> after(const Situation& situation, ClassId letter) {
    std::vector<Situation> situations;
    budget_.work(kEntrySize / 2);
    if ((situation.next & mask_of(letters_.neighbour(letter))) == 0) return situations;
    for (const ClaimsId claims : looks_.left_of(situation.claims, situation.past, letter)) {
      situations.push_back({.past = looks_.after(situation.past, letter), .claims = claims});
    }
    return situations;
  }

  const std::vector<ClassId>& letters_in(SetId set) {
    std::optional<std::vector<ClassId>>& letters = letters_in_[set];
    if (letters) return *letters;
    letters.emplace();
    for (ClassId letter = 0; letter < letters_.classes().size(); ++letter) {
      const CharSet& members = letters_.classes()[letter];
      budget_.work(kEntrySize + members.ranges().size() + old_.sets[set].ranges().size());
      if (!(members & old_.sets[set]).empty()) letters->push_back(letter);
    }
    return *letters;
  }

  // The members of a set that are in one of `letters`.
  SetId part(SetId set, const std::vector<ClassId>& letters) {
    if (letters == letters_in(set)) return set;
    const auto [entry, is_new] =
        parts_.try_emplace({set, letters}, static_cast<SetId>(nfa_.sets.size()));
    if (is_new) {
      std::vector<CharRange> ranges;
      for (const ClassId letter : letters) {
        const std::span<const CharRange> members = letters_.classes()[letter].ranges();
        ranges.insert(ranges.end(), members.begin(), members.end());
      }
      budget_.take(kEntrySize + ranges.size() * sizeof(CharRange));
      nfa_.sets.push_back(CharSet(std::move(ranges)) & old_.sets[set]);
    }
    return entry->second;
  }

  void build_contexts(Surroundings& around) {
    around.classes = letters_.classes();
    around.next_contexts.clear();
    nfa_.starts.clear();
    // A context also leads to those of all later starts.
    const Distance tests{to_lookbehind_[old_.start()].least, Distance::kInfinite};
    std::vector<Past> contexts;
    std::vector<std::optional<ContextId>> ids;  // by the past's index
    const auto id_of = [&](Past past) {
      if (past.index() >= ids.size()) ids.resize(2 * past.index() + 1);
      std::optional<ContextId>& id = ids[past.index()];
      if (!id) {
        id = static_cast<ContextId>(contexts.size());
        contexts.push_back(past);
      }
      return *id;
    };
    id_of(looks_.at_record_start());
    // Building a context adds others.
    for (std::size_t built = 0; built < contexts.size();) {
      const Past past = contexts[built++];
      budget_.take(kEntrySize * letters_.size());
      nfa_.starts.push_back(state_for(old_.start(), {past}));
      for (ClassId letter = 0; letter < letters_.edge(); ++letter) {
        const Past next = looks_.for_tests_at(tests, looks_.after(past, letter));
        around.next_contexts.push_back(id_of(next));
      }
      around.next_contexts.push_back(kRecordStart);
    }
  }

  void build_duties(Surroundings& around) {
    around.next_duties.clear();
    for (DutyId duty = 0; duty < duties_.size(); ++duty) {
      budget_.take(kEntrySize * letters_.size());
      for (ClassId letter = 0; letter < letters_.size(); ++letter) {
        std::vector<DutyId> next;
        for (const Situation& situation : after(duties_[duty], letter)) {
          next.push_back(duties_.id_of(narrowed(situation, kNoState)));
        }
        around.next_duties.push_back(std::move(next));
      }
    }
  }

  const Nfa& old_;
  Scope scope_;
  std::uint64_t max_states_;
  Budget& budget_;
  AssertionLetters letters_;
  Looks looks_;
  std::vector<Distance> to_lookbehind_;  // by old state: to a look that needs the past

  Nfa nfa_;
  std::vector<Origin> origins_;
  // Where in `origins_` a copy of an old state is.
  std::vector<std::uint32_t> first_copies_;  // by old state
  std::vector<std::uint32_t> later_copies_;  // by key
  SequenceTable later_keys_;
  Numbering<Situation> duties_;
  std::vector<std::optional<std::vector<ClassId>>> letters_in_;  // by old set
  std::map<std::pair<SetId, std::vector<ClassId>>, SetId> parts_;
};

// A lookbehind within another may reach back from the start of that one, so their lengths add up.
std::optional<std::uint64_t> context_length(const std::vector<Look>& looks) {
  std::uint64_t length = 1;
  for (const Look& look : looks) {
    if (look.is_behind) length = saturating_add(length, longest_match_bound(look.body));
  }
  return length == kSaturated ? std::nullopt : std::optional(length);
}

// Of the only lookaround, or from the first to the last.
std::optional<Span> span_of_lookarounds(const Pattern& pattern) {
  const Expression& expression = expression_of(pattern);
  std::optional<Span> all;
  for (NodeId node = 0; node < expression.size() && !pattern.source().empty(); ++node) {
    if (expression.op(node) != Op::lookaround) continue;
    const Span span = expression.span(node);
    all = all ? Span{std::min(all->start, span.start), std::max(all->end, span.end)} : span;
  }
  return all;
}

}  // namespace

Matcher without_assertions(AssertingNfa automaton, Scope scope, const Pattern& pattern) {
  if (!has_assertions(automaton.nfa)) return {std::move(automaton.nfa)};
  // Without looks the product is linear, and the limit on states is enough.
  Budget budget(automaton.looks.empty() ? kSaturated : pattern.options().max_memory);
  if (!automaton.looks.empty()) {
    budget.blame(automaton.is_reversed
                     ? "on the reverse strand, where lookahead looks behind, the lookaround"
                     : "the lookaround",
                 pattern.source(), span_of_lookarounds(pattern));
  }
  Matcher matcher = Product(automaton, scope, pattern.options().max_states, budget).run();
  matcher.surroundings.context_length = context_length(automaton.looks);
  return matcher;
}

}  // namespace regmax::detail
