#include "search/engines/bit_engine.hpp"

#include <algorithm>

#include "automaton/epsilon_closure.hpp"

namespace regmax::detail {
namespace {

bool has_bit(const State& state) { return state.reads() || state.accepts(); }

}  // namespace

std::size_t bits_needed(const Program& program) {
  constexpr std::uint64_t kMaxOpenings = 1 << 16;
  if (std::uint64_t{program.symbols.size()} * (program.nfa.starts.size() - 1) > kMaxOpenings) {
    return kNeverEnoughBits;
  }
  return std::ranges::count_if(program.nfa.states, has_bit);
}

template <std::size_t Words>
BitEngine<Words>::BitEngine(const Program& program) : program_(&program), groups_(kCapacity + 1) {
  const Nfa& nfa = program.nfa;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (has_bit(nfa.states[id])) states_.push_back(id);
  }
  EpsilonClosure closure(nfa);
  const auto reached_from = [&](StateId from) {
    Set reached;
    closure.reset();
    closure.follow(from, [&](StateId state) { reached.set(bit_of(state)); });
    return reached;
  };
  const auto states_where = [&](auto holds) {
    Set states;
    for (std::size_t bit = 0; bit < states_.size(); ++bit) {
      if (holds(nfa.states[states_[bit]])) states.set(bit);
    }
    return states;
  };

  Set advancing;
  Set staying;
  for (std::size_t bit = 0; bit < states_.size(); ++bit) {
    const Set targets = reached_from(nfa.states[states_[bit]].next);
    Set self;
    self.set(bit);
    if ((targets & self).any()) staying.set(bit);
    if ((targets & self.shifted()).any()) advancing.set(bit);
    add_jumps(bit, targets - self - self.shifted());
  }
  for (ClassId letter = 0; letter < program.surroundings.letters(); ++letter) {
    accepting_.push_back(states_where([&](const State& state) {
      if (!state.accepts()) return false;
      const Verdict verdict = program.surroundings.verdict(state.argument, letter);
      if (verdict == Verdict::open || state.mismatches > 0) has_plain_endings_ = false;
      return verdict != Verdict::failed;
    }));
  }
  for (ClassId symbol = 0; symbol < program.symbols.size(); ++symbol) {
    const Set reading = states_where([&](const State& state) {
      return state.reads() && nfa.set(state).contains(program.symbols.example(symbol));
    });
    columns_.push_back({reading & advancing, reading & staying, reading,
                        accepting_[program.symbols.letter(symbol)]});
  }
  for (ContextId context = 0; context < nfa.starts.size(); ++context) {
    first_.push_back(reached_from(nfa.start(context)));
    for (ClassId symbol = 0; symbol < columns_.size(); ++symbol) {
      openings_.push_back(
          {step(first_.back(), columns_[symbol]), program.context_after(context, symbol)});
    }
  }
}

template <std::size_t Words>
std::size_t BitEngine<Words>::bit_of(StateId state) const {
  return std::ranges::lower_bound(states_, state) - states_.begin();
}

template <std::size_t Words>
void BitEngine<Words>::add_jumps(std::size_t bit, const Set& targets) {
  if (!targets.any()) return;
  if (jumps_.empty() || jumps_.back().byte != bit / 8) jumps_.push_back({.byte = bit / 8});
  jumping_.set(bit);
  jump_of_byte_[bit / 8] = static_cast<std::uint8_t>(jumps_.size() - 1);
  for (std::size_t value = 0; value < 256; ++value) {
    if ((value >> (bit % 8) & 1) != 0) jumps_.back().targets[value] |= targets;
  }
}

template <std::size_t Words>
void BitEngine<Words>::restore(const Frontier& frontier) {
  now_ = {.byte = frontier.offset};
  before_ = frontier.before;
  group_count_ = 0;
  for (const Candidate& candidate : frontier.candidates) {
    if (group_count_ == 0 || groups_[group_count_ - 1].start.byte != candidate.start) {
      groups_[group_count_++] = {.start = Position::start_of(candidate)};
    }
    groups_[group_count_ - 1].states.set(bit_of(candidate.state));
  }
}

template <std::size_t Words>
void BitEngine<Words>::save(std::vector<Candidate>& candidates) const {
  for (const Group& group : std::span(groups_).first(group_count_)) {
    for (std::size_t bit = 0; bit < states_.size(); ++bit) {
      if (group.states.test(bit))
        candidates.push_back(group.start.candidate_until(now_, states_[bit]));
    }
  }
}

template <std::size_t Words>
inline auto BitEngine<Words>::step(const Set& states, const Column& column) const -> Set {
  Set next = (states & column.advancing).shifted() | (states & column.staying);
  const Set reading = states & column.reading;
  // For one word, reading every table took 0.7 of the time of choosing; for eight, up to 3 times.
  if constexpr (Words == 1) {
    for (const JumpTable& jump : jumps_) next |= jump.targets[reading.byte(jump.byte)];
  } else {
    (reading & jumping_).for_each_nonzero_byte([&](std::size_t index, std::uint8_t value) {
      next |= jumps_[jump_of_byte_[index]].targets[value];
    });
  }
  return next;
}

template <std::size_t Words>
std::size_t BitEngine<Words>::run(std::string_view text, Collector& collector) {
  for (std::size_t at = 0; at < text.size();) {
    if (group_count_ == 1 && has_plain_endings_ && collector.wanted_length() > 0)
      at += program_->nfa.starts.size() > 1 ? run_one_group<true>(text.substr(at), collector)
                                            : run_one_group<false>(text.substr(at), collector);
    if (at == text.size()) break;
    const auto [symbol, size] = program_->symbols.read(text, at);
    const Opening& first = opening(before_, symbol);
    report_before(program_->symbols.letter(symbol), collector);
    step_groups(columns_[symbol], first.first_step);
    before_ = first.next;
    now_.advance(size);
    at += size;
  }
  return text.size();
}

// Runs while one group stays the only one. Its last match contains the others, so whether it
// accepts is noted without a branch, which random text would defeat.
template <std::size_t Words>
template <bool kHasContexts>
std::size_t BitEngine<Words>::run_one_group(std::string_view text, Collector& collector) {
  const Symbols& symbols = program_->symbols;
  Set states = groups_.front().states;
  ContextId before = before_;
  std::size_t at = 0;
  std::size_t length = 0;
  std::size_t after_last_match = 0;  // the end of the character that follows it
  while (at < text.size()) {
    const auto [symbol, size] = symbols.read(text, at);
    const Column& column = columns_[symbol];
    const Set next = step(states, column);
    const Opening& first = opening(before, symbol);
    if (!next.any() || (first.first_step - next).any()) break;
    at += size;
    ++length;
    const std::size_t if_accepting = (states & column.accepting).any() ? ~std::size_t{0} : 0;
    after_last_match = std::max(after_last_match, at & if_accepting);
    states = next;
    // Each step then waits for this look-up, which costs a third of the speed.
    if constexpr (kHasContexts) before = first.next;
  }
  groups_.front().states = states;
  before_ = before;
  now_.advance_by(at, length);
  if (after_last_match > 0) {
    const std::size_t end = utf8::floor_boundary(text, after_last_match - 1);
    const std::string_view since = text.substr(end, at - end);
    report(groups_.front().start,
           {now_.byte - since.size(), now_.character - std::int64_t(utf8::length(since))},
           collector);
  }
  return at;
}

template <std::size_t Words>
inline void BitEngine<Words>::step_groups(const Column& column, const Set& first_step) {
  Set taken;
  std::size_t kept = 0;
  const auto keep = [&](const Set& reached, Position start) {
    const Set states = reached - taken;
    groups_[kept] = {states, start};
    kept += states.any() ? 1 : 0;
    taken |= reached;
  };
  for (const Group& group : std::span(groups_).first(group_count_)) {
    keep(step(group.states, column), group.start);
  }
  keep(first_step, now_);
  group_count_ = kept;
}

template <std::size_t Words>
inline void BitEngine<Words>::report_before(ClassId letter, Collector& collector) {
  if (!has_plain_endings_) return report_every_ending(letter, collector);
  const Set& accepting = accepting_[letter];
  for (const Group& group : std::span(groups_).first(group_count_)) {
    if ((group.states & accepting).any()) return report(group.start, now_, collector);
  }
  if ((first_[before_] & accepting).any()) report(now_, now_, collector);
}

template <std::size_t Words>
void BitEngine<Words>::report_every_ending(ClassId letter, Collector& collector) {
  const auto offer = [&](const Set& states, Position start) {
    (states & accepting_[letter]).for_each_bit([&](std::size_t bit) {
      const State& state = program_->nfa.states[states_[bit]];
      endings_.offer(start, state, program_->surroundings.verdict(state.argument, letter));
    });
  };
  endings_.clear();
  for (const Group& group : std::span(groups_).first(group_count_))
    offer(group.states, group.start);
  offer(first_[before_], now_);
  report(endings_.take(), now_, collector);
}

template class BitEngine<1>;
template class BitEngine<2>;
template class BitEngine<8>;

}  // namespace regmax::detail
