#include "search/scanner.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// A skipper is made once kSkipperCost bytes have come, and more for each state: on 20 KB it saved
// just what it cost. It is used on parts of kMinSkippedSize.
constexpr std::uint64_t kSkipperCost = 16384;
constexpr std::uint64_t kSkipperCostPerState = 100;
constexpr std::size_t kMinSkippedSize = 128;
// Without this, the first 16 KB of a's took `a{1000}b` 20 ms, as long as the next 200 MB.
constexpr std::uint64_t kLettersPerWeight = 32;

// The engine runs at least this far before the skipper is asked again. For `--all` on digits, 1
// and 64 were both a quarter slower.
constexpr std::size_t kMinRun = 8;
// Nor is it asked while the candidate that it pointed out is the oldest, up to this age.
constexpr std::uint64_t kKnownAge = 48;

}  // namespace

Scanner::Scanner(const Program& program, const Tuning& tuning)
    : program_(&program), tuning_(tuning), engine_(program, tuning) {}

Work Scanner::work() const {
  Work work = skipper_ ? skipper_->work() : Work{};
  engine_.add_work(work);
  return work;
}

void Scanner::restore(const Frontier& frontier) {
  unread_ = frontier.unread;
  if (unread_.empty()) return engine_.restore(frontier);
  engine_.restore({frontier.oldest_start(), frontier.before});
}

Frontier Scanner::save() const {
  Frontier frontier = engine_.save();
  frontier.offset += unread_.size();
  frontier.unread = unread_;
  return frontier;
}

void Scanner::scan(std::string_view text, Collector& collector) {
  if (!unread_.empty()) text = scan_seam(text, collector);
  scan_part(text, collector);
}

// Scans the unread text together with enough of `text` that whatever is then put off lies within
// `text`. Returns what is left of that.
std::string_view Scanner::scan_seam(std::string_view text, Collector& collector) {
  const std::size_t head = utf8::ceil_boundary(text, unread_.size() + kMinSkippedSize);
  seam_.assign(unread_).append(text.substr(0, head));
  unread_.clear();
  scan_part(seam_, collector);
  if (head == text.size()) return {};
  const std::size_t again = unread_.size() <= head ? unread_.size() : 0;
  if (again == 0) engine_.run(unread_, collector);
  unread_.clear();
  return text.substr(head - again);
}

void Scanner::scan_part(std::string_view text, Collector& collector) {
  if (text.empty()) return;
  if (!may_skip(text)) return engine_.run(text, collector);
  if (!skipper_) {
    widened_ = widened(*program_);
    // A match may end where its widened one does not.
    const bool has_margins = widened_ && widened_->before + widened_->after > 0;
    const auto waiting = has_margins ? Skipper::Waiting::never : Skipper::Waiting::where_it_pays;
    skipper_ = std::make_unique<Skipper>(widened_ ? widened_->program : *program_, tuning_,
                                         engine_.cache_size(), waiting);
  }
  scan_skipping(text, collector);
}

bool Scanner::may_skip(std::string_view text) const {
  if (!tuning_.skip_windows) return false;
  if (tuning_.always_skip) return true;
  if (text.size() < kMinSkippedSize) return false;
  if (skipper_) return true;
  // A byte may cost an engine a step for each letter of the shortest match, as under `a{50000}`.
  const std::uint64_t weight = 1 + std::min(program_->min_length, kSkipperCost) / kLettersPerWeight;
  const Work done = work();
  return weight * (done.dfa + done.bits + done.nfa + done.counting + text.size()) >=
         kSkipperCost + std::min(kSkipperCostPerState * program_->nfa.size(), 2 * kSkipperCost);
}

void Scanner::scan_skipping(std::string_view text, Collector& collector) {
  const std::uint64_t base = engine_.offset();
  // Only the engine can tell the fate of a candidate that began in an earlier part.
  const std::uint64_t first_advised = base + (widened_ ? widened_->before : 0);
  std::size_t until = until_next_advice_;
  std::uint64_t advised = kBeyondAnyText;
  for (std::size_t at = 0; at < text.size();) {
    const std::uint64_t wanted_length =
        std::max<std::uint64_t>(collector.wanted_length(), program_->min_length);
    if (wanted_length > program_->max_length) return engine_.jump(text.substr(at));

    const bool is_known = oldest_start() == advised && base + at - advised < kKnownAge;
    if (until <= at && oldest_start() >= first_advised && !is_known) {
      const auto [start, end, can_wait] =
          advice(text, static_cast<std::size_t>(oldest_start() - base), at, wanted_length);
      if (start > at || can_wait) engine_.jump(text.substr(at, start - at));
      if (can_wait) {
        unread_ = text.substr(start);
        until = 0;
        break;
      }
      at = std::max(at, start);
      until = end;
      advised = base + start;
    }
    // Advice reads back to the oldest candidate, so the older that is, the rarer it must be.
    const std::uint64_t age = engine_.offset() - oldest_start();
    const auto wait = static_cast<std::size_t>(std::min<std::uint64_t>(age / 4, text.size() - at));
    until = std::max(until, at + wait);
    const std::size_t end = utf8::ceil_boundary(text, std::max(until, at + kMinRun));
    engine_.run(text.substr(at, end - at), collector);
    at = end;
  }
  until_next_advice_ = until - std::min(until, text.size());
}

// The skipper speaks of widened matches, which start earlier and are longer.
Skipper::Advice Scanner::advice(std::string_view text, std::size_t oldest, std::size_t at,
                                std::uint64_t wanted_length) {
  if (!widened_) return skipper_->advise(text, oldest, at, wanted_length, engine_.slowness());
  const std::size_t before = widened_->before;
  const Skipper::Advice wide = skipper_->advise(
      text, utf8::ceil_boundary(text, oldest - before), utf8::ceil_boundary(text, at - before),
      before + wanted_length + widened_->after, engine_.slowness());
  return {utf8::floor_boundary(text, wide.start + before), wide.end, wide.can_wait};
}

}  // namespace regmax::detail
