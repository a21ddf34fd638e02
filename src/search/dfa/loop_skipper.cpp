#include "search/dfa/loop_skipper.hpp"

#include <algorithm>
#include <utility>

namespace regmax::detail {
namespace {

// A group that has lived for this many characters is likely to live through the next stride.
// Gliding then took 0.6 of the time on `[ab]*abb`, and cost 9% on listing open reading frames.
constexpr std::int64_t kOldGroup = 64;

// Bounds the bytes of a loop that are checked in vain when the DFA stops skipping early.
constexpr std::size_t kMaxLookAhead = 4096;

// A loop filter is made only after this many bytes have been walked, and more for each state.
constexpr std::uint64_t kFilterCost = 16384;
constexpr std::uint64_t kFilterCostPerState = 256;
constexpr std::size_t kLoopSampleSize = 1024;

// A departure from a filtered loop is walked for its gram and a little more, then in short steps.
// First steps of 4 and 12 were a few percent slower. Its cost is in bytes walked.
constexpr std::size_t kFirstDepartureStep = 6;
constexpr int kDepartureTries = 16;
constexpr std::int64_t kDepartureCost = 24;

// Cycles of up to kMaxPeriod states are looked for, and the text is compared kCompared bytes at a
// time.
constexpr std::size_t kMaxPeriod = 16;
constexpr std::size_t kCompared = 64;

}  // namespace

bool LoopSkipper::has_old_group() const {
  return walker_->oldest_age() >= (is_eager_ ? 1 : kOldGroup);
}

std::size_t LoopSkipper::skip(std::string_view text, std::size_t enough, Collector& collector) {
  if (times_cleared_ != table_->times_cleared()) {
    times_cleared_ = table_->times_cleared();
    loops_.clear();
    filters_.clear();
  }
  const std::uint64_t goal = bytes_skipped_ + enough;
  std::size_t at = skip_loop(text, collector);
  if (bytes_skipped_ < goal) at += skip_cycle(text.substr(at), collector);
  if (bytes_skipped_ < goal) at += filter_loop(text.substr(at), collector);
  return at;
}

// Passes all but the last of the characters on which the state loops. The match that the last
// one reports, if any, contains those that the others would have.
std::size_t LoopSkipper::skip_loop(std::string_view text, const Collector& collector) {
  const Transition transition =
      table_->transitions()[walker_->row() + program_->symbols.read(text, 0).symbol];
  const bool reports_empty_matches =
      transition.accepting == transition.fresh() && collector.wanted_length() == 0;
  if (transition.next != walker_->row() || transition.starts_group != 0 || reports_empty_matches)
    return 0;

  const simd::Kernels& kernels = simd::kernels();
  simd::ByteClass bytes = loop_bytes(transition);
  const bool loops_on_non_ascii = std::exchange(bytes.has_non_ascii, false);
  std::size_t size = kernels.span(text, bytes);
  std::size_t length = size;
  if (loops_on_non_ascii && size < text.size() && !utf8::is_ascii(text[size])) {
    bytes.has_non_ascii = true;
    std::string_view mixed = text.substr(size, kMaxLookAhead);
    mixed = mixed.substr(0, kernels.span(mixed, bytes));
    mixed = mixed.substr(0, kernels.valid_prefix(mixed));
    size += mixed.size();
    length += kernels.count_characters(mixed);
  }
  if (length == 0) return 0;
  size = utf8::floor_boundary(text, size - 1);
  walker_->pass(size, length - 1, transition.fresh(), transition.fresh() + 1);
  bytes_skipped_ += size;
  return size;
}

const simd::ByteClass& LoopSkipper::loop_bytes(const Transition& transition) {
  Loop& loop = loops_[walker_->row()];
  if (loop.transition == transition && loop.as_of == table_->transitions_built()) return loop.bytes;
  loop = {transition, table_->transitions_built(), {.has_non_ascii = true}};
  const Symbols& symbols = program_->symbols;
  for (std::size_t byte = 0; byte < 0x80; ++byte) {
    if (table_->transitions()[walker_->row() + symbols.of_ascii(static_cast<char>(byte))] ==
        transition)
      loop.bytes.add(byte);
  }
  for (ClassId symbol = 0; symbol < symbols.size() && loop.bytes.has_non_ascii; ++symbol) {
    loop.bytes.has_non_ascii = !symbols.has_non_ascii(symbol) ||
                               table_->transitions()[walker_->row() + symbol] == transition;
  }
  return loop.bytes;
}

// Passes text that repeats itself in step with a cycle of states, as a run of a's does under
// `(aa)*b`. The first round and the last are walked: one sets the registers, and the other has the
// oldest group's match, which contains all that are passed.
std::size_t LoopSkipper::skip_cycle(std::string_view text, Collector& collector) {
  if (!has_old_group()) return 0;
  std::size_t period = 0;
  Register lowest_written = kMaxRegister;
  bool any_accepts = false;
  bool oldest_accepts = false;
  for (Row row = walker_->row(); period == 0 || row != walker_->row(); ++period) {
    if (period == std::min(kMaxPeriod, text.size()) || !utf8::is_ascii(text[period])) return 0;
    const Transition& step = table_->transitions()[row + program_->symbols.of_ascii(text[period])];
    if (!step.keeps_oldest_in_place()) return 0;
    lowest_written = std::min<Register>(lowest_written, step.written);
    any_accepts = any_accepts || step.accepting != 0;
    oldest_accepts = oldest_accepts || step.accepting == 1;
    row = step.next;
  }
  if (any_accepts && !oldest_accepts) return 0;

  std::size_t repeated = 0;
  while (period + repeated + kCompared <= text.size() &&
         text.substr(repeated, kCompared) == text.substr(period + repeated, kCompared)) {
    repeated += kCompared;
  }
  if (repeated == 0) return 0;
  walker_->walk(text.substr(0, period), collector);
  const std::size_t passed = (repeated / period - 1) * period;
  walker_->pass(passed, passed, lowest_written, static_cast<Register>(table_->registers()));
  bytes_skipped_ += passed;
  return period + passed;
}

// Passes what the state's loop filter allows, and walks each departure until it is back.
std::size_t LoopSkipper::filter_loop(std::string_view text, Collector& collector) {
  if (!has_old_group() || (collector.wanted_length() == 0 && program_->min_length == 0)) return 0;
  const LoopFilter* filter = loop_filter(text.substr(0, kLoopSampleSize));
  if (filter == nullptr) return 0;
  text = filter->loop_in(text.substr(0, kMaxLookAhead));
  const Row home = walker_->row();
  std::size_t at = 0;
  // The account: the bytes passed, less what it cost to stop.
  for (std::int64_t balance = 4 * kDepartureCost; walker_->row() == home && balance > 0;) {
    const std::size_t passed = filter->passable(text.substr(at));
    walker_->pass(passed, passed, 2, 3);
    at += passed;
    bytes_skipped_ += passed;
    balance = std::min(balance + std::int64_t(passed), 16 * kDepartureCost) - kDepartureCost;

    std::size_t step = kFirstDepartureStep;
    for (int tries = 0; tries == 0 || (walker_->row() != home && tries < kDepartureTries);
         ++tries) {
      const std::size_t walked = walker_->walk(text.substr(at, step), collector);
      if (walked == 0) return at;
      at += walked;
      step = 2;
    }
  }
  return at;
}

const LoopFilter* LoopSkipper::loop_filter(std::string_view sample) {
  auto known = filters_.find(walker_->row());
  if (known == filters_.end()) {
    const std::uint64_t cost = kFilterCost + kFilterCostPerState * program_->nfa.size();
    if (!is_eager_ && walker_->bytes_walked() < walked_when_filtered_ + cost) return nullptr;
    DfaTable::Candidates candidates;
    table_->unpack(walker_->row(), candidates);
    if (candidates.empty() || candidates.back().start != 1) return nullptr;
    std::vector<StateId> states;
    for (const Tagged<Register>& candidate : candidates) states.push_back(candidate.state);
    walked_when_filtered_ = walker_->bytes_walked();
    const ContextId before = table_->before(walker_->row());
    known =
        filters_.emplace(walker_->row(), LoopFilter::make(*program_, states, before, sample)).first;
  }
  return known->second ? &*known->second : nullptr;
}

}  // namespace regmax::detail
