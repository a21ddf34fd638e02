#include "search/record_scanner.hpp"

#include <algorithm>

#include "base/cancel.hpp"
#include "base/find_last.hpp"
#include "search/thirds.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

// For the best match of each record, records this long on average are scanned one by one, so that
// each one's best match speeds its scan, unless few have a match. At 100 bytes that took 0.87 of
// the time of scanning them together; at 33, up to twice the time.
constexpr std::size_t kLongRecord = 96;

// In nanoseconds: what a byte costs a scanner's automata, what a match or a fresh start costs it
// more than it does the lanes, and what building the lanes may cost.
constexpr std::uint64_t kScannedByteTime = 2;
constexpr std::uint64_t kScannedMatchTime = 70;
constexpr std::uint64_t kScannedRecordTime = 60;
constexpr std::uint64_t kLanesBuildingTime = 500'000;
constexpr std::uint64_t kLanesBuildingTimePerState = 2000;

constexpr std::uint64_t kMostTurnsOfLanes = 64;
constexpr std::int64_t kMaxLanesCredit = 1 << 18;

// In nanoseconds.
std::uint64_t time_in_lanes(const Part& records) { return 1 + records.text.size() * 7 / 8; }

// The bytes [start, end) of a part, without a count of their separators.
Part piece_of(const Part& part, std::size_t start, std::size_t end) {
  return {part.text.substr(start, end - start), part.offset + start};
}

}  // namespace

RecordScanner::RecordScanner(const Program& program, const Tuning& tuning, Scanner& scanner)
    : program_(&program),
      scanner_(&scanner),
      uses_lanes_(program.is_unrolled() ? tuning.uses_record_lanes : false),
      lanes_credit_(kMaxLanesCredit) {}

void RecordScanner::scan(const Part& part, Goal::Keep keep, std::uint64_t least, Collector& found) {
  least_of_each_ = keep == Goal::Keep::best_of_each_record ? std::optional(least) : std::nullopt;
  const bool takes_lanes = uses_lanes_.value_or(turns_of_lanes_ > 0 && lanes_credit_ >= 0);
  if (!takes_lanes && !least_of_each_) return scan_and_weigh(part, found);

  // The first record may have begun in an earlier part, and the last may go on in a later one.
  auto [head, whole, tail] = Thirds(part);
  whole.separators = part.separators - 1;
  scanner_->scan(head.text, found);
  takes_lanes ? scan_with_lanes(whole, found) : scan_and_weigh(whole, found);
  many_match_ = 2 * found.matches().size() >= part.separators;
  if (least_of_each_) found.set_wanted_length(least);
  scanner_->scan(tail.text, found);
}

void RecordScanner::scan_and_weigh(const Part& records, Collector& found) {
  const auto time_so_far = [&] {
    const Work work = scanner_->work();
    return kScannedByteTime * (work.dfa + work.windows) +
           kScannedMatchTime * found.matches().size();
  };
  const std::uint64_t before = time_so_far();
  scan_with_scanner(records, found);
  const std::uint64_t starts = goes_one_by_one(records) ? records.separators : 0;
  const std::uint64_t time = std::max(time_so_far(), before) - before + kScannedRecordTime * starts;
  if (time <= time_in_lanes(records)) {
    next_turns_ = 1;
    return;
  }
  time_lost_ += time - time_in_lanes(records);
  if (time_lost_ < kLanesBuildingTime + kLanesBuildingTimePerState * program_->nfa.size()) return;
  turns_of_lanes_ = next_turns_;
  next_turns_ = std::min(2 * next_turns_, kMostTurnsOfLanes);
}

bool RecordScanner::goes_one_by_one(const Part& records) const {
  return least_of_each_ && many_match_ && records.separators <= records.text.size() / kLongRecord;
}

void RecordScanner::scan_with_scanner(const Part& records, Collector& found) {
  if (!least_of_each_) return scanner_->scan(records.text, found);
  if (!goes_one_by_one(records)) {
    found.set_wanted_length(*least_of_each_);
    found.stop_raising();
    return scanner_->scan(records.text, found);
  }
  for (std::string_view rest = records.text; !rest.empty();) {
    const std::size_t size = rest.find('\n') + 1;
    scan_for_best({rest.substr(0, size), records.end() - rest.size()}, *least_of_each_, found);
    rest.remove_prefix(size);
  }
}

// Most of a record's time goes on its first matches, which longer ones replace. So it is scanned
// for a length that most records have had, and again only if it has no such match.
void RecordScanner::scan_for_best(const Part& record, std::uint64_t least, Collector& found) {
  const std::size_t matches = found.matches().size();
  const std::size_t open_matches = found.open_matches().size();
  const std::uint64_t hoped = std::max(likely_length_.value(), least);
  found.set_wanted_length(hoped);
  scanner_->scan(record.text, found);
  if (found.matches().size() == matches && hoped > least) {
    found.open_matches().resize(open_matches);
    found.set_wanted_length(least);
    scanner_->restore({.offset = record.offset});
    scanner_->scan(record.text, found);
  }
  likely_length_.add(found.matches().size() == matches ? 0 : found.matches().back().length);
}

void RecordScanner::scan_with_lanes(const Part& records, Collector& found) {
  if (!lanes_) lanes_.emplace(*program_);
  const std::string_view text = records.text;
  const std::span<const std::uint8_t> lengths = lanes_->lengths(text);
  poll_cancel_after(text.size() / 4);
  bytes_in_lanes_ += text.size();
  const std::size_t matches_before = found.matches().size();
  std::size_t undecided = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t unknown =
        at + simd::kernels().find_at_least(lengths.subspan(at), RecordLanes::kUnknown);
    const std::size_t start = find_last(text.substr(0, unknown), '\n') + 1;
    collect(piece_of(records, at, start), lengths.subspan(at, start - at), found);
    if (start == text.size()) break;
    at = text.find('\n', unknown) + 1;
    scanner_->restore({.offset = records.offset + start});
    scan_with_scanner(piece_of(records, start, at), found);
    undecided += at - start;
  }
  scanner_->restore({.offset = records.end()});

  lanes_credit_ += std::ssize(text) - 2 * static_cast<std::int64_t>(undecided);
  lanes_credit_ = std::min(lanes_credit_, kMaxLanesCredit);
  const std::size_t matches = found.matches().size() - matches_before;
  if (turns_of_lanes_ > 0 && kScannedMatchTime * matches < time_in_lanes(records))
    --turns_of_lanes_;
}

// The lanes have decided all these records.
void RecordScanner::collect(const Part& records, std::span<const std::uint8_t> lengths,
                            Collector& found) const {
  const simd::Kernels& kernels = simd::kernels();
  const auto find_from = [&](std::size_t at, std::int64_t result) {
    const auto least = static_cast<std::uint8_t>(std::min<std::int64_t>(result, 0xFF));
    return at + kernels.find_at_least(lengths.subspan(at), least);
  };
  for (std::size_t at = 0;;) {
    if (least_of_each_) found.set_wanted_length(*least_of_each_);
    std::size_t end = find_from(at, found.wanted_length() + 1);
    if (end == lengths.size()) return;
    at = (least_of_each_ ? records.text.find('\n', end) : end) + 1;
    if (least_of_each_) end = find_from(end, kernels.greatest(lengths.subspan(end, at - end)));
    const std::uint64_t length = lengths[end] - 1;
    found.add({records.offset + end - length, records.offset + end, length});
  }
}

}  // namespace regmax::detail
