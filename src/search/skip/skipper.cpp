#include "search/skip/skipper.hpp"

#include <algorithm>

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

// The account. Where windows are tiny, charging nothing for one was 10% slower, and 16 no quicker
// than 4. Debt is worked off at kPayback bytes for one: 1 was 15% slower, and 64 no quicker.
constexpr std::int64_t kWindowCost = 4;
constexpr std::int64_t kHitCost = 8;
constexpr std::int64_t kOpeningBalance = 256;
constexpr std::int64_t kMaxBalance = 1 << 16;
constexpr std::size_t kPayback = 16;

// An engine's work at the end of a block grows with the square of the candidates there: 0.7 ms for
// a thousand. For this many it is about what carrying the text over costs.
constexpr std::size_t kLeastWaiting = 48;

std::optional<std::size_t> least_waiting(const Tuning& tuning, Skipper::Waiting waiting) {
  if (waiting == Skipper::Waiting::never) return std::nullopt;
  return tuning.always_skip ? 1 : kLeastWaiting;
}

}  // namespace

Skipper::Skipper(const Program& program, const Tuning& tuning, std::size_t cache_size,
                 Waiting waiting)
    : windows_(program, cache_size, least_waiting(tuning, waiting)),
      choice_(program, tuning.filter),
      always_skips_(tuning.always_skip),
      balance_(kOpeningBalance) {}

Skipper::Advice Skipper::advise(std::string_view text, std::size_t oldest, std::size_t at,
                                std::uint64_t wanted_length, std::size_t slowness) {
  // All lengths beyond the text's are alike.
  const auto wanted =
      static_cast<std::size_t>(std::min<std::uint64_t>(wanted_length, text.size() + 1));
  for (std::size_t from = oldest;;) {
    choice_.review(windows_, text, from, wanted);
    const Window window = windows_.next(choice_.filter(), text, from, at, wanted);
    choice_.charge(window);
    count(window);
    poll_cancel_after(window.read_backward + 1);
    from = window.start;

    const auto gain = static_cast<std::int64_t>(std::max(from, at) - at) * std::int64_t(slowness);
    const auto cost = static_cast<std::int64_t>(window.read_backward + window.building_cost) +
                      kWindowCost + (choice_.kind() == FilterKind::none ? 0 : kHitCost);
    at = std::max(from, at);
    balance_ = std::min(balance_ + gain, kMaxBalance + 2 * std::int64_t(wanted)) - cost;
    if (window.can_wait) return {from, window.end, true};
    if (balance_ < 0 && !always_skips_) {
      const std::size_t wait =
          kPayback * static_cast<std::size_t>(kOpeningBalance - balance_) / slowness;
      balance_ = kOpeningBalance;
      choice_.charge_engine(wait * slowness);
      return {from, window.end + wait};
    }
    if (window.is_final) return {from, window.end};
  }
}

void Skipper::count(const Window& window) {
  work_.windows += window.read_backward;
  switch (choice_.kind()) {
    case FilterKind::none: break;
    case FilterKind::literal: work_.literal_filter += window.filtered; break;
    case FilterKind::pairs: work_.pair_filter += window.filtered; break;
    case FilterKind::grams: work_.gram_filter += window.filtered; break;
  }
}

}  // namespace regmax::detail
