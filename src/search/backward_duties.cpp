#include "search/backward_duties.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace regmax::detail {
namespace {

// A state costs a step for each duty, so a lookahead for one of many words is read forwards.
constexpr DutyId kMostDuties = 8192;
constexpr std::size_t kMostDutiesPerLetter = 16;
constexpr std::size_t kLeastDepth = 12;
constexpr std::size_t kVerdictsCacheSize = std::size_t{8} << 20;

// By a breadth-first search from the duties of the accepting states.
std::size_t depth_of_duties(const Program& program) {
  const Surroundings& around = program.surroundings;
  std::vector<bool> is_seen(around.duties());
  std::vector<DutyId> level;
  const auto reach = [&](DutyId duty) {
    if (!is_seen[duty]) level.push_back(duty);
    is_seen[duty] = true;
  };
  for (const State& state : program.nfa.states) {
    if (state.accepts()) reach(state.argument);
  }
  std::size_t depth = 0;
  for (; !level.empty(); ++depth) {
    for (const DutyId duty : std::exchange(level, {})) {
      for (ClassId letter = 0; letter < around.letters(); ++letter) {
        std::ranges::for_each(around.duties_after(duty, letter), reach);
      }
    }
  }
  return depth;
}

}  // namespace

BackwardDuties::BackwardDuties(const Program& program)
    : program_(&program), depth_(depth_of_duties(program)) {
  clear();
}

bool BackwardDuties::pays() const {
  const DutyId duties = program_->surroundings.duties();
  return depth_ >= kLeastDepth && duties <= kMostDuties && duties <= kMostDutiesPerLetter * depth_;
}

void BackwardDuties::decide(std::string_view text, std::uint64_t offset,
                            std::vector<OpenMatch>& open, std::size_t first) {
  const ClassId letters = program_->surroundings.letters();
  // Reading more than this after a match seldom decides it.
  const std::size_t reach = 2 * depth_;
  std::size_t at = text.size();
  Verdicts state = kNothingKnown;
  Match holding{.start = std::numeric_limits<std::uint64_t>::max()};  // the one that starts first
  std::size_t kept = open.size();
  for (std::size_t i = open.size(); i-- > first;) {
    auto [match, duty] = open[i];
    if (holding.start <= match.start && holding.end > match.end) continue;
    const auto end = static_cast<std::size_t>(match.end - offset);
    if (at - end > 2 * reach) {
      at = utf8::ceil_boundary(text, end + reach);
      state = kNothingKnown;
    }
    bytes_read_ += at - end;
    while (at > end) {
      const auto [symbol, size] = program_->symbols.read_before(text, at);
      const ClassId letter = program_->symbols.letter(symbol);
      const Verdicts next = transitions_[std::size_t{state} * letters + letter];
      state = next != kUnbuilt ? next : build(state, letter);
      at -= size;
    }
    const Verdict outcome = verdict(state, duty);
    if (outcome == Verdict::failed) continue;
    if (outcome == Verdict::met && match.start < holding.start) holding = match;
    open[--kept] = {match, outcome == Verdict::met ? kNoDuty : duty};
  }
  open.erase(open.begin() + static_cast<std::ptrdiff_t>(first),
             open.begin() + static_cast<std::ptrdiff_t>(kept));
}

BackwardDuties::Verdicts BackwardDuties::build(Verdicts state, ClassId letter) {
  const Surroundings& around = program_->surroundings;
  poll_cancel_after(around.duties());
  pack([&](DutyId duty) {
    Verdict best = Verdict::failed;
    for (const DutyId left : around.duties_after(duty, letter)) {
      const Verdict outcome = verdict(state, left);
      if (outcome == Verdict::met) return outcome;
      if (outcome == Verdict::open) best = outcome;
    }
    return best;
  });
  if (states_.memory() + transitions_.size() * sizeof(Verdicts) > kVerdictsCacheSize) {
    std::vector<std::uint32_t> next = std::move(packed_);
    clear();
    packed_ = std::move(next);
    return intern();
  }
  const Verdicts next = intern();
  return transitions_[std::size_t{state} * around.letters() + letter] = next;
}

template <typename VerdictOf>
void BackwardDuties::pack(VerdictOf verdict_of) {
  const DutyId duties = program_->surroundings.duties();
  packed_.assign(duties / 16 + 1, 0);
  for (DutyId duty = 0; duty < duties; ++duty) {
    packed_[duty / 16] |= static_cast<std::uint32_t>(verdict_of(duty)) << (duty % 16 * 2);
  }
}

BackwardDuties::Verdicts BackwardDuties::intern() {
  const Verdicts state = states_.intern(packed_).id;
  transitions_.resize(std::size_t{states_.size()} * program_->surroundings.letters(), kUnbuilt);
  return state;
}

void BackwardDuties::clear() {
  states_.clear();
  transitions_.clear();
  pack([](DutyId duty) { return duty == kNoDuty ? Verdict::met : Verdict::open; });
  intern();
}

}  // namespace regmax::detail
