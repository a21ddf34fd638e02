#include "search/skip/skipper.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace regmax::detail {
namespace {

// The account. Where windows are tiny, charging nothing for one was 10% slower, and 16 no quicker
// than 4. Debt is worked off at kPayback bytes for one: 1 was 15% slower, and 64 no quicker.
constexpr std::int64_t kWindowCost = 4;
constexpr std::int64_t kHitCost = 8;
constexpr std::int64_t kOpeningBalance = 256;
constexpr std::int64_t kMaxBalance = 1 << 16;
constexpr std::size_t kPayback = 16;

// Filters are tried on a sample, at intervals, and in a long text whenever `need` has grown by a
// quarter. A sample of 64 KiB chose no better, and cost 5%.
constexpr std::size_t kSampleSize = 8192;
constexpr std::size_t kMinSampleSize = 128;
constexpr std::size_t kMaxTrialHits = 64;
constexpr std::int64_t kChoiceInterval = 1 << 19;

// A longer window is not counted on to move further: under `ERROR.*` it reads all that it passes.
constexpr std::size_t kMaxTrialMove = 512;

// What scanning a byte costs, in windows of some 25 ns. The literal filter took 0.012 ns a byte and
// the others 0.03 to 0.05.
constexpr std::array<std::pair<FilterKind, double>, 3> kFilterCosts{{
    {FilterKind::literal, 1.0 / 4096},
    {FilterKind::pairs, 1.0 / 1024},
    {FilterKind::grams, 1.0 / 1024},
}};

// Larger automata get no filter: analysing them would take longer than most searches.
constexpr StateId kMaxFilteredStates = 1 << 16;

}  // namespace

Skipper::Skipper(const Program& program, const Tuning& tuning, std::size_t cache_size,
                 std::string_view sample, Work& work)
    : program_(&program),
      tuning_(tuning),
      work_(&work),
      backward_(program, cache_size),
      balance_(kOpeningBalance) {
  if (program.nfa.size() > kMaxFilteredStates) return;
  const std::vector<Spellings> spellings(program.nfa.sets.begin(), program.nfa.sets.end());
  const ByteFrequencies frequencies(sample);
  Crossings crossings(program);
  literal_ = LiteralFilter::make(program, crossings, spellings, frequencies);
  pairs_ = PairFilter::make(program, spellings, frequencies);
  grams_ = GramFilter::make(program, crossings, spellings, frequencies);
}

Skipper::Advice Skipper::advise(std::string_view text, std::size_t oldest, std::size_t at,
                                std::size_t need) {
  for (std::size_t from = oldest;;) {
    const auto [first, end] = bounds(text, from, at, need);
    // A window that the engine has passed can save it nothing.
    const BackwardDfa::Reading reading =
        end > at ? backward_.read(text.substr(first, end - first)) : BackwardDfa::Reading{};
    from = first + reading.start;
    work_->windows += reading.bytes_read;

    const auto gain = static_cast<std::int64_t>(std::max(from, at) - at);
    const auto cost = static_cast<std::int64_t>(reading.bytes_read + reading.building_cost) +
                      kWindowCost + (filter_ == FilterKind::none ? 0 : kHitCost);
    at = std::max(from, at);
    until_next_choice_ -= gain + cost;
    balance_ = std::min(balance_ + gain, kMaxBalance + 2 * std::int64_t(need)) - cost;
    if (balance_ < 0 && !tuning_.always_skip) {
      const std::size_t wait = kPayback * static_cast<std::size_t>(kOpeningBalance - balance_);
      balance_ = kOpeningBalance;
      until_next_choice_ -= static_cast<std::int64_t>(wait);
      return {from, end + wait};
    }
    if (from == first || end - from >= need || end == text.size()) return {from, end};
  }
}

// The window that comes next after `from`, on character boundaries within the text.
Bounds Skipper::bounds(std::string_view text, std::size_t from, std::size_t at, std::size_t need) {
  const std::string_view rest = text.substr(from);
  const bool has_grown = need > need_when_chosen_ + need_when_chosen_ / 4;
  if (until_next_choice_ <= 0 || (has_grown && rest.size() >= kSampleSize)) {
    choose_filter(rest.substr(0, kSampleSize), need);
  }
  const Bounds found = filtered(filter_, rest, need);
  const std::size_t searched =
      std::min(std::max(found.earliest_start, found.earliest_end), rest.size());
  if (filter_ == FilterKind::pairs) work_->pair_filter += searched;
  if (filter_ == FilterKind::grams) work_->gram_filter += searched;
  if (filter_ == FilterKind::literal) work_->literal_filter += searched;

  std::size_t start = utf8::ceil_boundary(text, from + found.earliest_start);
  if (program_->starts_record && start > 0) {
    start = std::min(next_separator(text, start - 1) + 1, text.size());
  }
  std::size_t end = utf8::ceil_boundary(text, std::max(from + found.earliest_end, start + need));
  if (program_->ends_record) end = next_separator(text, std::max(end, at));
  return {start, end};
}

Bounds Skipper::filtered(FilterKind filter, std::string_view text, std::size_t need) const {
  if (filter == FilterKind::literal && literal_) return literal_->bounds(text);
  if (filter == FilterKind::pairs && pairs_ && need > 1)
    return {pairs_->earliest_start(text, need)};
  if (filter == FilterKind::grams && grams_) return grams_->bounds(text);
  return {};
}

// Takes the filter that costs least on the sample, or none.
void Skipper::choose_filter(std::string_view sample, std::size_t need) {
  if (tuning_.filter) filter_ = *tuning_.filter;
  if (tuning_.filter || sample.size() < kMinSampleSize) return;
  need_when_chosen_ = need;
  until_next_choice_ = kChoiceInterval;

  // Costs are in windows a byte. A filter must move the window half as far again as it goes alone.
  const std::size_t move = std::clamp<std::size_t>(need, 1, kMaxTrialMove);
  filter_ = FilterKind::none;
  double least_cost = 1 / (1.5 * static_cast<double>(move) + kHitCost);
  for (const auto& [filter, scanning_cost] : kFilterCosts) {
    std::size_t at = 0;
    std::size_t hits = 0;
    for (; at < sample.size() && hits < kMaxTrialHits; ++hits) {
      const Bounds found = filtered(filter, sample.substr(at), need);
      at += std::max(found.earliest_end, found.earliest_start + move);
    }
    const double cost = scanning_cost + static_cast<double>(hits) / static_cast<double>(at);
    if (cost >= least_cost) continue;
    least_cost = cost;
    filter_ = filter;
  }
}

std::size_t Skipper::next_separator(std::string_view text, std::size_t from) const {
  if (program_->separator == Separator::none) return text.size();
  return std::min(text.find('\n', from), text.size());
}

}  // namespace regmax::detail
