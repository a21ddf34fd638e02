#include "search/scores/score_filter.hpp"

#include <algorithm>
#include <limits>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

using LaneStep = simd::ScoreLanes::Step;

// A lower penalty only raises the ceilings, and leaves more of a lane's bits for the scores.
constexpr Score kMaxLanePenalty = 16;
// A lane forgets how far a score is below minus this. That raises a ceiling only where a part of
// the piece scores this much more than is wanted.
constexpr Score kLaneBias = 32;
// The cap is this far above a wanted score that may rise. Narrow lanes must have that much room.
constexpr Score kCapMargin = 64;
// The cap of a first reading, if narrow lanes have too little room.
constexpr Score kLowWideCap = 256;
// A cap is raised to at most a point for so many bytes, so that its warm-up is a tenth of the text.
constexpr std::size_t kBytesPerPointOfCap = 32;
// The ceilings are loose in a warm-up at the end of the text. A shorter text is therefore padded.
constexpr std::size_t kWarmUpsInLongText = 256;
constexpr char kNoCharacter = '\x80';
constexpr char kNoSeparator = '\xFF';

// A prefix of a word never needs a negative score, so it takes no bias, and saturation then does
// the work of accepting in every state.
Score bias_of(const ScoreAutomaton& automaton) {
  return automaton.accepts_anywhere && !automaton.ends_record ? 0 : kLaneBias;
}

// A warm-up is about as long as the pattern, so its time is quadratic in that, however short the
// text. The aligner reads a character in about the time of four of its steps.
bool is_worth_warming_up(std::size_t warm_up, std::size_t text_size) {
  constexpr std::size_t kCheapWarmUp = 1024;
  return text_size > 0 && (warm_up <= kCheapWarmUp || warm_up / 4 <= text_size);
}

// Whether so many ceilings reach the cap that aligning there would cost more than a second reading.
bool is_crowded(const Ceilings& ceilings) {
  constexpr std::ptrdiff_t kCrowdedOneIn = 16;
  const auto at_cap = static_cast<std::uint8_t>(ceilings.cap - ceilings.base);
  const std::ptrdiff_t count =
      std::ranges::count_if(ceilings.levels, [&](std::uint8_t level) { return level >= at_cap; });
  return count * kCrowdedOneIn > std::ssize(ceilings.levels);
}

// One byte for a character. Those that share it are mistaken for each other, which only raises the
// ceilings; but none may be mistaken for a separator.
char folded(char32_t character) {
  if (character == utf8::kInvalid) return kNoCharacter;
  const auto low_bits = static_cast<char>(character & 0x7F);
  return character > 0x7F && low_bits == '\n' ? '\0' : low_bits;
}

simd::NibbleTable folded_table(const CharSet& set) {
  simd::ByteClass members;
  for (const auto [first, last] : set.ranges()) {
    // Any 256 characters in a row have all the foldings that more would have.
    for (char32_t value = first; value <= std::min<char32_t>(last, first + 255); ++value) {
      members.add(static_cast<std::uint8_t>(folded(value)));
    }
  }
  return members.ascii;
}

void fold(std::string_view text, std::string& bytes) {
  bytes.resize(text.size());
  std::size_t count = 0;
  for (std::size_t at = 0; at < text.size();) {
    const auto [character, size] = utf8::decode(text, at);
    bytes[count++] = folded(character);
    at += size;
  }
  bytes.resize(count);
}

// Moves the level of each of the `count` characters of `text` to that character's first byte.
void unfold(std::string_view text, std::size_t count, std::vector<std::uint8_t>& levels) {
  const std::size_t shift = text.size() - count;
  std::copy_backward(levels.data(), levels.data() + count, levels.data() + text.size());
  for (std::size_t at = 0, from = shift; at < text.size();) {
    const std::size_t end = at + utf8::decode(text, at).size;
    levels[at] = levels[from++];
    while (++at < end) levels[at] = 0;
  }
}

// Gives the first byte of each record the highest level in that record, or the highest of all if
// the record goes on after the text.
void raise_record_starts(std::string_view text, Separator separator, bool is_closed,
                         std::span<std::uint8_t> levels) {
  constexpr std::uint8_t kUnbounded = std::numeric_limits<std::uint8_t>::max();
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = separator == Separator::line_feed
                                ? std::min(text.find('\n', start), text.size())
                                : text.size();
    const bool is_whole = end < text.size() || is_closed;
    levels[start] =
        is_whole ? simd::kernels().greatest(levels.subspan(start, end - start)) : kUnbounded;
    start = end + 1;
  }
}

}  // namespace

std::size_t Ceilings::find(std::size_t at, Score wanted) const {
  if (!are_known()) return at;
  const auto least = static_cast<std::uint8_t>(std::min(wanted, cap) - base);
  return at + simd::kernels().find_at_least(levels.subspan(at), least);
}

Score Ceilings::highest() const { return std::min(base + simd::kernels().greatest(levels), cap); }

void SavedCeilings::save(const Ceilings& ceilings, std::size_t gap_start, std::size_t gap_end) {
  runs_.clear();
  size_ = ceilings.levels.size();
  base_ = ceilings.base;
  cap_ = ceilings.cap;
  for (std::size_t at = 0; at < size_ && (at = ceilings.find(at, base_ + 1)) < size_;) {
    if (at >= gap_start && at < gap_end) {
      at = gap_end;
      continue;
    }
    Run& run = runs_.emplace_back(Run{at, {}});
    const std::size_t count = std::min(run.levels.size(), size_ - at);
    std::ranges::copy(ceilings.levels.subspan(at, count), run.levels.begin());
    at += count;
  }
}

Ceilings SavedCeilings::restore(std::vector<std::uint8_t>& levels) const {
  levels.assign(size_, 0);
  for (const Run& run : runs_) {
    const std::size_t count = std::min(run.levels.size(), size_ - run.start);
    std::copy_n(run.levels.begin(), count, &levels[run.start]);
  }
  return {levels, base_, cap_};
}

ScoreFilter::ScoreFilter(const ScoreProgram& program, const ScoreAutomaton& automaton)
    : separator_(program.separator),
      is_anchored_repeat_(automaton.is_anchored_repeat),
      automaton_(is_anchored_repeat_ ? factors_of(automaton) : automaton) {
  if (automaton_.size() == 0) return;
  lanes_.penalty = static_cast<std::uint8_t>(std::min(program.penalty, kMaxLanePenalty));
  lanes_.separator = program.separator == Separator::line_feed ? '\n' : kNoSeparator;
  for (StateId id = automaton_.size(); id-- > 0;) add_state(id);
  std::ranges::sort(lanes_.loop_heads);
  lanes_.loop_heads.erase(std::ranges::unique(lanes_.loop_heads).begin(), lanes_.loop_heads.end());
  for (const StateId start : automaton_.starts) lanes_.starts.push_back(lane_state(start));
  for (const CharSet& set : program.sets) {
    ascii_sets_.push_back(folded_table(set & CharSet(0, 0x7F)));
    folded_sets_.push_back(folded_table(set));
  }
  narrow_cap_ = highest_cap(std::numeric_limits<std::uint8_t>::max());
  wide_cap_ = highest_cap(std::numeric_limits<std::uint16_t>::max());
}

void ScoreFilter::add_state(StateId id) {
  const ScoreState& state = automaton_.states[id];
  const Score at_end = bias_of(automaton_) - Score{state.height} * lanes_.penalty;
  lanes_.states.push_back({.set = state.argument,
                           .at_separator = static_cast<std::uint16_t>(std::max<Score>(at_end, 0))});
  state.for_each_successor([&](StateId target) {
    if (target <= id) lanes_.loop_heads.push_back(lane_state(target));
  });
  if (state.accepts()) {
    lanes_.steps.push_back(
        {automaton_.ends_record ? LaneStep::Kind::accept_at_the_end : LaneStep::Kind::accept});
  } else if (!state.reads()) {
    lanes_.steps.push_back(
        {LaneStep::Kind::split, 1, lane_state(state.next), lane_state(state.other)});
  } else if (state.next == id + 1 && automaton_.states[state.next].reads()) {
    ++lanes_.steps.back().count;
  } else {
    lanes_.steps.push_back({LaneStep::Kind::chain, 1, lane_state(state.next)});
  }
}

// The most that a piece of interest may owe when it comes to the state. One that must start its
// record has no suffix to compete with, and may owe anything.
Score ScoreFilter::max_debt(const ScoreState& state) const {
  return automaton_.starts_record ? kEndlessGain : Score{state.depth} * lanes_.penalty;
}

// The highest cap with which no state begins above the value at which it saturates.
Score ScoreFilter::highest_cap(Score lane_limit) const {
  const Score room = lane_limit - kLaneBias - lanes_.penalty;
  Score cap = room;
  for (const ScoreState& state : automaton_.states) {
    if (state.max_gain > room) cap = std::min(cap, room - max_debt(state));
  }
  return std::max<Score>(cap, 0);
}

Ceilings ScoreFilter::scan(std::string_view text, const Request& request, FilterBuffers& buffers) {
  if (wide_cap_ == 0) return {};
  const Ceilings ceilings = scan_with_fitting_cap(text, request, buffers);
  if (is_anchored_repeat_ && ceilings.are_known()) {
    raise_record_starts(text, separator_, request.is_closed, buffers.levels);
  }
  return ceilings;
}

Ceilings ScoreFilter::scan_with_fitting_cap(std::string_view text, const Request& request,
                                            FilterBuffers& buffers) {
  aim(request, narrow_cap_ >= kCapMargin ? narrow_cap_ : std::min(wide_cap_, kLowWideCap));
  const Ceilings ceilings = run_kernel(text, request.is_closed, buffers);
  const Score high_cap = std::min(wide_cap_, static_cast<Score>(text.size() / kBytesPerPointOfCap));
  if (std::min(request.wanted, high_cap) <= cap_ || !is_crowded(ceilings)) return ceilings;
  aim(request, high_cap);
  return run_kernel(text, request.is_closed, buffers);
}

void ScoreFilter::aim(const Request& request, Score max_cap) {
  const Score base = std::min(request.wanted, max_cap) - 1;
  const Score cap = std::min(base + (request.may_rise ? kCapMargin : 1), max_cap);
  if (base == base_ && cap == cap_) return;
  base_ = base;
  cap_ = cap;
  lanes_.is_wide = cap > narrow_cap_;
  const Score bias = bias_of(automaton_);
  const Score insertions = automaton_.ends_record ? bias / lanes_.penalty : 0;
  Score warm_up = 0;
  for (StateId id = 0; id < automaton_.size(); ++id) {
    const ScoreState& state = automaton_.states[id];
    const Score initial = std::min(state.max_gain, cap + max_debt(state));
    lanes_.states[lane_state(id)].initial = static_cast<std::uint16_t>(bias + initial);
    // The initial value has worn off once no piece can be as long as the warm-up, or likely once
    // text that does not match has cost a third of a point for each character.
    const Score longest_piece = state.max_gain + state.max_gain / lanes_.penalty + insertions;
    warm_up = std::max(warm_up, std::min(longest_piece, 3 * initial));
  }
  constexpr std::size_t kTile = simd::ScoreLanes::kTile;
  lanes_.warm_up = (static_cast<std::size_t>(warm_up) / kTile + 1) * kTile;
  lanes_.base = static_cast<std::uint16_t>(bias + base);
}

Ceilings ScoreFilter::run_kernel(std::string_view text, bool is_closed, FilterBuffers& buffers) {
  if (!is_worth_warming_up(lanes_.warm_up, text.size())) return {};
  const bool is_ascii = simd::kernels().census(text).is_ascii();
  const bool is_padded = is_closed && text.size() < kWarmUpsInLongText * lanes_.warm_up;
  if (!is_ascii) {
    fold(text, buffers.text);
  } else if (is_padded) {
    buffers.text = text;
  }
  const std::size_t characters = is_ascii ? text.size() : buffers.text.size();
  const std::size_t margin = lanes_.warm_up + simd::ScoreLanes::kTile;
  if (is_padded) buffers.text.append(margin, lanes_.separator);
  const std::string_view bytes = is_ascii && !is_padded ? text : buffers.text;
  if (bytes.size() < margin) return {};

  std::vector<std::uint8_t>& levels = buffers.levels;
  levels.resize(std::max({levels.size(), text.size(), bytes.size()}));
  lanes_.sets = is_ascii ? ascii_sets_ : folded_sets_;
  simd::kernels().bound_scores(bytes, lanes_, scratch_, levels.data());
  if (characters < text.size()) unfold(text, characters, levels);
  return {std::span(levels).first(text.size()), base_, cap_};
}

}  // namespace regmax::detail
