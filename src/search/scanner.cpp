#include "search/scanner.hpp"

#include <algorithm>
#include <limits>

#include "search/stages.hpp"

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
// A vector search through a gap needs more room: with 8, `"[^"]{1,1000}"` took four times as long.
constexpr std::size_t kMinRunThroughGaps = 256;
// Nor is it asked while the candidate that it pointed out is the oldest, up to this age.
constexpr std::uint64_t kKnownAge = 48;

// With more reading states, exact counts cost more than they save: `N{200}GAATTCN{200}` took six
// times as long with them.
constexpr std::ptrdiff_t kMostExactStates = 200;

}  // namespace

Scanner::Scanner(const Program& program, const Tuning& tuning)
    : program_(&program), tuning_(tuning), engine_(program, tuning) {}

Work Scanner::work() const {
  Work work;
  for (const auto& lookout : lookouts_) work += lookout->skipper.work();
  if (backward_duties_) work.windows += backward_duties_->bytes_read();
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
  const std::uint64_t offset = engine_.offset() + unread_.size();
  const std::size_t first_open = collector.open_matches().size();
  scan_part(unread_.empty() ? text : scan_seam(text, collector), collector);
  if (collector.open_matches().size() > first_open)
    decide_duties(text, offset, collector, first_open);
}

void Scanner::decide_duties(std::string_view text, std::uint64_t offset, Collector& collector,
                            std::size_t first_open) {
  if (!tuning_.skip_windows) return;
  if (!backward_duties_) backward_duties_.emplace(*program_);
  if (tuning_.always_skip || backward_duties_->pays())
    backward_duties_->decide(text, offset, collector.open_matches(), first_open);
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
  if (lookouts_.empty()) make_lookouts();
  scan_skipping(text, collector);
}

// Text can wait only if no match ends in it, and a match may end where a longer form of it does
// not.
void Scanner::add_lookout(std::optional<Widened> form, bool is_longer) {
  is_longer = is_longer || (form && form->before + form->after > 0);
  lookouts_.push_back(std::make_unique<Lookout>(
      *program_, std::move(form), tuning_, engine_.cache_size(),
      is_longer ? Skipper::Waiting::never : Skipper::Waiting::where_it_pays));
}

void Scanner::make_lookouts() {
  if (std::optional<Widened> form = with_lookaheads(*program_)) add_lookout(std::move(form), true);
  const bool is_wide = has_wide_counter(*program_);
  add_lookout(widened(*program_, is_wide ? Counts::relaxed : Counts::exact));
  may_add_exact_ = is_wide && program_->is_unrolled() &&
                   std::ranges::count_if(program_->nfa.states, &State::reads) <= kMostExactStates;
}

bool Scanner::may_skip(std::string_view text) const {
  if (!tuning_.skip_windows) return false;
  if (tuning_.always_skip) return true;
  if (text.size() < kMinSkippedSize) return false;
  if (!lookouts_.empty()) return true;
  // A byte may cost an engine a step for each letter of the shortest match, as under `a{50000}`.
  const std::uint64_t weight = 1 + std::min(program_->min_length, kSkipperCost) / kLettersPerWeight;
  const Work done = work();
  return weight * (done.dfa + done.bits + done.nfa + done.counting + text.size()) >=
         kSkipperCost + std::min(kSkipperCostPerState * program_->nfa.size(), 2 * kSkipperCost);
}

void Scanner::scan_skipping(std::string_view text, Collector& collector) {
  for (std::size_t at = 0; at < text.size();) {
    const std::uint64_t wanted_length =
        std::max<std::uint64_t>(collector.wanted_length(), program_->min_length);
    if (wanted_length > program_->max_length) {
      engine_.jump(text.substr(at));
      break;
    }
    if (may_add_exact_ && wanted_length > program_->min_length) {
      may_add_exact_ = false;
      add_lookout(widened(*program_, Counts::exact));
    }
    std::size_t until = std::numeric_limits<std::size_t>::max();
    for (const auto& lookout : lookouts_) {
      if (lookout->until <= at && at < text.size()) consult(*lookout, text, at, wanted_length);
      until = std::min(until, lookout->until);
    }
    if (at == text.size()) break;
    // Advice reads back to the oldest candidate, so the older that is, the rarer it must be.
    const std::uint64_t age = engine_.offset() - oldest_start();
    const auto wait = static_cast<std::size_t>(std::min<std::uint64_t>(age, text.size() - at));
    const std::size_t least_run = engine_.passes_gaps() ? kMinRunThroughGaps : kMinRun;
    const std::size_t end =
        utf8::ceil_boundary(text, std::max(until, at + std::max(wait, least_run)));
    engine_.run(text.substr(at, end - at), collector);
    at = end;
  }
  for (const auto& lookout : lookouts_) lookout->until -= std::min(lookout->until, text.size());
}

// Moves the engine and `at` past the text that the lookout rules out, or puts off.
void Scanner::consult(Lookout& lookout, std::string_view text, std::size_t& at,
                      std::uint64_t wanted_length) {
  const std::uint64_t base = engine_.offset() - at;
  const std::uint64_t oldest = oldest_start();
  // Only the engine can tell the fate of a candidate that began in an earlier part.
  if (oldest < base + (lookout.widened ? lookout.widened->before : 0)) return;
  if (oldest == lookout.advised && base + at - oldest < kKnownAge) return;

  const auto [start, end, can_wait] =
      advice(lookout, text, static_cast<std::size_t>(oldest - base), at, wanted_length);
  if (start > at || can_wait) engine_.jump(text.substr(at, start - at));
  if (can_wait) unread_ = text.substr(start);
  at = can_wait ? text.size() : std::max(at, start);
  lookout.until = end;
  lookout.advised = base + start;
}

// The skipper speaks of widened matches, which start earlier and are longer.
Skipper::Advice Scanner::advice(Lookout& lookout, std::string_view text, std::size_t oldest,
                                std::size_t at, std::uint64_t wanted_length) {
  if (!lookout.widened)
    return lookout.skipper.advise(text, oldest, at, wanted_length, engine_.slowness());
  const auto& [program, before, after] = *lookout.widened;
  const Skipper::Advice wide = lookout.skipper.advise(
      text, utf8::ceil_boundary(text, oldest - before), utf8::ceil_boundary(text, at - before),
      std::max(before + wanted_length + after, program.min_length), engine_.slowness());
  return {utf8::floor_boundary(text, wide.start + before), wide.end, wide.can_wait};
}

}  // namespace regmax::detail
