// Removes assertions by a product: a new state is an old one, the context before the position,
// and the contexts that the assertions passed since the last character still allow after it.

#include <map>
#include <utility>
#include <vector>

#include "automaton/operations.hpp"

namespace regmax::detail {
namespace {

ContextMask allowed_after(Assertion assertion, Context before) {
  constexpr ContextMask kWord = mask_of(Context::word);
  const ContextMask boundary = before == Context::word ? kAnyContext & ~kWord : kWord;
  switch (assertion) {
    case Assertion::text_start: return before == Context::edge ? kAnyContext : 0;
    case Assertion::text_end: return mask_of(Context::edge);
    case Assertion::line_start:
      return before == Context::edge || before == Context::newline ? kAnyContext : 0;
    case Assertion::line_end: return mask_of(Context::edge) | mask_of(Context::newline);
    case Assertion::word_boundary: return boundary;
    case Assertion::not_word_boundary: return kAnyContext & ~boundary;
  }
  return 0;
}

// The contexts that an assertion tells from `other`.
ContextMask distinguished_by(Assertion assertion) {
  switch (assertion) {
    case Assertion::text_start:
    case Assertion::text_end: return mask_of(Context::edge);
    case Assertion::line_start:
    case Assertion::line_end: return mask_of(Context::edge) | mask_of(Context::newline);
    default: return mask_of(Context::word);
  }
}

class Product {
 public:
  Product(const Nfa& old, std::uint64_t max_states)
      : old_(old), max_states_(max_states), latest_(old.size(), kNoState) {
    nfa_.sets = old.sets;
    ContextMask distinguished = 0;
    for (const State& state : old.states) {
      if (state.kind == State::Kind::assertion) {
        distinguished |= distinguished_by(Assertion(state.argument));
      }
    }
    for (const Context context : kContexts) {
      merged_[index_of(context)] =
          (distinguished & mask_of(context)) != 0 ? context : Context::other;
    }
  }

  Nfa run() && {
    for (const Context before : kContexts) {
      nfa_.starts[index_of(before)] = state_for(old_.start(before), merged(before), kAnyContext);
    }
    // NOLINTNEXTLINE(modernize-loop-convert): building a state may add more.
    for (std::size_t i = 0; i < origins_.size(); ++i) {
      const Origin origin = origins_[i];
      const State state = build(origin);
      nfa_.states[origin.id] = state;
    }
    return std::move(nfa_);
  }

 private:
  struct Origin {
    StateId id;
    StateId old;
    std::uint32_t previous;  // the origin before this one with the same `old`
    Context before;
    std::uint8_t after;
  };

  [[nodiscard]] Context merged(Context context) const { return merged_[index_of(context)]; }

  StateId state_for(StateId old, Context before, ContextMask after) {
    const State& state = old_.states[old];
    if (state.reads() || state.accepts()) before = Context::other;  // Neither looks back.
    for (std::uint32_t i = latest_[old]; i != kNoState; i = origins_[i].previous) {
      if (origins_[i].before == before && origins_[i].after == after) return origins_[i].id;
    }
    check_state_limit(nfa_.size(), max_states_);
    origins_.push_back({nfa_.add(), old, latest_[old], before, static_cast<std::uint8_t>(after)});
    latest_[old] = static_cast<std::uint32_t>(origins_.size() - 1);
    return origins_.back().id;
  }

  State build(const Origin& origin) {
    const State& state = old_.states[origin.old];
    switch (state.kind) {
      case State::Kind::character: return build_character(state, origin.after);
      case State::Kind::split: {
        const StateId next = state_for(state.next, origin.before, origin.after);
        return State::split(next, state_for(state.other, origin.before, origin.after));
      }
      case State::Kind::assertion: {
        const ContextMask after =
            origin.after & allowed_after(Assertion(state.argument), origin.before);
        return after == 0 ? State{} : State::jump(state_for(state.next, origin.before, after));
      }
      case State::Kind::accept: return State::accept(origin.after & state.argument);
      case State::Kind::fail: break;
    }
    return {};
  }

  State build_character(const State& state, ContextMask allowed) {
    // The characters of all the contexts that lead to one state make one edge.
    std::map<StateId, ContextMask> edges;
    for (const Context context : {Context::newline, Context::word, Context::other}) {
      if ((allowed & mask_of(context)) != 0 && part(state.argument, mask_of(context))) {
        edges[state_for(state.next, merged(context), kAnyContext)] |= mask_of(context);
      }
    }
    StateId entry = kNoState;
    for (const auto& [next, contexts] : edges) {
      const State edge = State::character(part(state.argument, contexts).value(), next);
      if (edges.size() == 1) return edge;
      entry = nfa_.either(entry, nfa_.add(edge));
    }
    return entry == kNoState ? State{} : State::jump(entry);
  }

  // The members of a set that are in one of `contexts`, if it has any.
  std::optional<SetId> part(SetId set, ContextMask contexts) {
    const auto [entry, added] = parts_.try_emplace({set, contexts});
    if (!added) return entry->second;
    const CharSet newline('\n');
    CharSet kept;
    if ((contexts & mask_of(Context::newline)) != 0) kept = newline;
    if ((contexts & mask_of(Context::word)) != 0) kept = kept | CharSet::word();
    if ((contexts & mask_of(Context::other)) != 0) {
      kept = kept | (newline | CharSet::word()).complement();
    }
    kept = kept & old_.sets[set];
    if (kept == old_.sets[set]) {
      entry->second = set;
    } else if (!kept.empty()) {
      entry->second = static_cast<SetId>(nfa_.sets.size());
      nfa_.sets.push_back(std::move(kept));
    }
    return entry->second;
  }

  const Nfa& old_;
  std::uint64_t max_states_;
  Nfa nfa_;
  std::array<Context, kContexts.size()> merged_{};
  std::vector<Origin> origins_;
  std::vector<std::uint32_t> latest_;  // for each old state, its last origin
  std::map<std::pair<SetId, ContextMask>, std::optional<SetId>> parts_;
};

}  // namespace

Nfa without_assertions(const Nfa& nfa, std::uint64_t max_states) {
  return Product(nfa, max_states).run();
}

}  // namespace regmax::detail
