#include "search/engines/bit_engine.hpp"

#include <algorithm>

#include "automaton/epsilon_closure.hpp"

namespace regmax::detail {
namespace {

bool has_bit(const State& state) { return state.reads() || state.accepts(); }

}  // namespace

std::size_t bits_needed(const Program& program) {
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
  for (const Context context : kContexts) {
    first_[index_of(context)] = reached_from(nfa.start(context));
    accepting_[index_of(context)] =
        states_where([&](const State& state) { return state.accepts_before(context); });
  }
  for (ClassId symbol = 0; symbol < program.symbols.size(); ++symbol) {
    const Set reading = states_where([&](const State& state) {
      return state.reads() && nfa.set(state).contains(program.symbols.example(symbol));
    });
    const Context context = program.symbols.context(symbol);
    Column column{reading & advancing,
                  reading & staying,
                  reading,
                  accepting_[index_of(context)],
                  {},
                  context};
    for (std::size_t i = 0; i < first_.size(); ++i) column.first_step[i] = step(first_[i], column);
    columns_.push_back(column);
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
  for (const LiveThread& thread : frontier.threads) {
    if (group_count_ == 0 || groups_[group_count_ - 1].start.byte != thread.start) {
      groups_[group_count_++] = {.start = Position::start_of(thread)};
    }
    groups_[group_count_ - 1].states.set(bit_of(thread.state));
  }
}

template <std::size_t Words>
void BitEngine<Words>::save(std::vector<LiveThread>& threads) const {
  for (const Group& group : std::span(groups_).first(group_count_)) {
    for (std::size_t bit = 0; bit < states_.size(); ++bit) {
      if (group.states.test(bit)) threads.push_back(group.start.thread_until(now_, states_[bit]));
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
    if (group_count_ == 1 && collector.need() > 0) at += run_one_group(text.substr(at), collector);
    if (at == text.size()) break;
    const auto [symbol, size] = program_->symbols.read(text, at);
    const Column& column = columns_[symbol];
    report_before(column.context, collector);
    step_groups(column);
    before_ = column.context;
    now_.advance(size);
    at += size;
  }
  return text.size();
}

// Runs while one group stays the only one. Its last match contains the others, so whether it
// accepts is noted without a branch, which random text would defeat.
template <std::size_t Words>
std::size_t BitEngine<Words>::run_one_group(std::string_view text, Collector& collector) {
  const Symbols& symbols = program_->symbols;
  Set states = groups_.front().states;
  Context before = before_;
  std::size_t at = 0;
  std::size_t length = 0;
  std::size_t after_last_match = 0;  // the end of the character that follows it
  while (at < text.size()) {
    const auto [symbol, size] = symbols.read(text, at);
    const Column& column = columns_[symbol];
    const Set next = step(states, column);
    if (!next.any() || (column.first_step[index_of(before)] - next).any()) break;
    at += size;
    ++length;
    const std::size_t if_accepting = (states & column.accepting).any() ? ~std::size_t{0} : 0;
    after_last_match = std::max(after_last_match, at & if_accepting);
    states = next;
    before = column.context;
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
inline void BitEngine<Words>::step_groups(const Column& column) {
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
  keep(column.first_step[index_of(before_)], now_);
  group_count_ = kept;
}

template <std::size_t Words>
inline void BitEngine<Words>::report_before(Context after, Collector& collector) const {
  const Set& accepting = accepting_[index_of(after)];
  for (const Group& group : std::span(groups_).first(group_count_)) {
    if ((group.states & accepting).any()) return report(group.start, now_, collector);
  }
  if ((first_[index_of(before_)] & accepting).any()) report(now_, now_, collector);
}

template class BitEngine<1>;
template class BitEngine<2>;
template class BitEngine<8>;

}  // namespace regmax::detail
