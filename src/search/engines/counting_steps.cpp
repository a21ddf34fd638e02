#include "search/engines/counting_steps.hpp"

#include <algorithm>

namespace regmax::detail {

CountingSteps::CountingSteps(const Program& program)
    : program_(&program),
      nfa_(&program.counted->nfa()),
      rows_(nfa_->size()),
      ways_seen_(nfa_->size()) {
  const Surroundings& around = program.surroundings;
  for (const State& state : nfa_->states) {
    for (ClassId letter = 0; state.accepts() && letter < around.letters(); ++letter) {
      if (state.mismatches > 0 || around.verdict(state.argument, letter) == Verdict::open)
        has_plain_endings_ = false;
    }
  }
}

// No body matches the empty word, so a path passes at most one `again`, and none after a `leave`.
const CountingSteps::States& CountingSteps::closure(StateId from) {
  const auto reach = [&](StateId id, Way way) {
    if ((ways_seen_[id] >> way & 1) != 0) return;
    ways_seen_[id] |= static_cast<std::uint8_t>(1 << way);
    seen_.emplace_back(id, way);
  };
  for (std::vector<StateId>& states : reached_) states.clear();
  seen_.clear();
  reach(from, program_->counted->counter_of(from) == nullptr ? kAlone : kSame);
  for (std::size_t done = 0; done < seen_.size();) {
    const auto [id, way] = seen_[done++];
    const State& state = nfa_->states[id];
    if (state.kind != State::Kind::split) {
      reached_[way].push_back(id);
      continue;
    }
    const Way next_way = state.mark() == Mark::none    ? way
                         : state.mark() == Mark::again ? kAgain
                                                       : kAlone;
    state.for_each_successor([&](StateId next) { reach(next, next_way); });
  }
  for (const auto& [id, way] : seen_) ways_seen_[id] = 0;
  poll_cancel_after(seen_.size());
  return reached_;
}

void CountingSteps::build(StateId state, ClassId symbol) {
  const Symbols& symbols = program_->symbols;
  if (rows_[state] == 0) {
    rows_[state] = static_cast<std::uint32_t>(bounds_.size());
    bounds_.resize(bounds_.size() + symbols.size(), Bounds{kUnbuilt});
  }
  Bounds& bounds = bounds_[rows_[state] + symbol];
  const auto size = [&] { return static_cast<std::uint32_t>(targets_.size()); };
  const States& reached = closure(state);
  bounds[0] = size();
  for (const Way way : {kAlone, kSame, kAgain}) {
    for (const StateId id : reached[way]) {
      const State& reader = nfa_->states[id];
      if (reader.reads() && nfa_->set(reader).contains(symbols.example(symbol)))
        targets_.push_back(reader.next);
    }
    const auto first = targets_.begin() + static_cast<std::ptrdiff_t>(bounds[way]);
    std::sort(first, targets_.end());
    targets_.erase(std::unique(first, targets_.end()), targets_.end());
    bounds[way + 1] = size();
  }
  for (const StateId id : reached[kAlone]) {
    const State& last = nfa_->states[id];
    if (last.accepts() &&
        program_->surroundings.verdict(last.argument, symbols.letter(symbol)) != Verdict::failed)
      targets_.push_back(id);
  }
  bounds.back() = size();
}

void CountingSteps::clear_if_over(std::size_t bytes) {
  if (std::span(bounds_).size_bytes() + std::span(targets_).size_bytes() <= bytes) return;
  std::ranges::fill(rows_, 0);
  bounds_.resize(1);
  targets_.clear();
}

}  // namespace regmax::detail
