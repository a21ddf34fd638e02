#include "driver/block_scanner.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

// Added to the length of a guessed candidate, whose true length may be anything. So its matches
// pass any wanted length, and are known by it.
constexpr std::uint64_t kUnknownLength = 2 * kBeyondAnyText;

// With Report::each, records this long on average are scanned one by one, so that each one's best
// match speeds its scan. At 100 bytes that took 0.87 of the time; at 33, up to twice the time.
constexpr std::size_t kLongRecord = 96;

bool have_same_shape(const Frontier& guess, const Frontier& truth) {
  const std::vector<Candidate>& left = guess.candidates;
  const std::vector<Candidate>& right = truth.candidates;
  if (guess.before != truth.before || guess.unread != truth.unread) return false;
  if (left.size() != right.size()) return false;
  for (std::size_t i = 0; i < left.size(); ++i) {
    if (left[i].state != right[i].state) return false;
    if (i > 0 && (left[i].start == left[i - 1].start) != (right[i].start == right[i - 1].start)) {
      return false;
    }
  }
  return true;
}

// Gives a match or candidate that began with a guessed candidate the true one's start.
template <typename Item>
void put_in_start(Item& item, const Frontier& guess, const Frontier& truth) {
  if (item.length < kUnknownLength) return;
  const auto guessed =
      std::ranges::lower_bound(guess.candidates, item.start, {}, &Candidate::start);
  const Candidate& actual = truth.candidates[guessed - guess.candidates.begin()];
  item.start = actual.start;
  item.length = item.length - guessed->length + actual.length;
}

}  // namespace

BlockScanner::BlockScanner(std::span<const Program> programs, const FileSearchOptions& options,
                           const Tuning& tuning)
    : programs_(programs), report_(options.report), min_length_(min_length_of(options)) {
  for (const Program& program : programs) scanners_.emplace_back(program, tuning);
}

void BlockScanner::scan_early(Job& job, const ScanHints& hints) {
  job.scans.resize(programs_.size());
  for (std::size_t strand = 0; strand < programs_.size(); ++strand) {
    Frontier& before = job.scans[strand].guess.emplace(guess(job, strand, hints));
    for (Candidate& candidate : before.candidates) candidate.length += kUnknownLength;
    scan(job, strand, before, report_ == Report::each ? min_length_ : hints.wanted_length);
  }
}

Frontier BlockScanner::guess(Job& job, std::size_t strand, const ScanHints& hints) {
  const Program& program = programs_[strand];
  Frontier start{.offset = job.block.offset - job.lead.size()};
  if (job.block.column > utf8::length(job.lead)) {
    const Frontier& old = hints.old[strand];
    // Any letter will do to leave the start of the record behind.
    const Surroundings& around = program.surroundings;
    start.before = old.before != kRecordStart
                       ? old.before
                       : around.context_after(kRecordStart, around.invalid_byte());
    for (const Candidate& candidate : old.candidates) {
      if (candidate.start < start.offset) start.candidates.push_back(candidate);
    }
  }
  // Only the candidates matter, but the scanner drops them once no match can.
  Collector& ignored = job.scans[strand].found;
  ignored.reset(Collector::Wants::all, program.max_length);
  scanners_[strand].restore(start);
  scanners_[strand].scan(job.lead, ignored);
  return scanners_[strand].save();
}

void BlockScanner::settle(Job& job, Frontiers& frontiers, std::uint64_t wanted_length) {
  job.scans.resize(programs_.size());
  for (std::size_t strand = 0; strand < programs_.size(); ++strand) {
    auto& [program, found, guessed, after] = job.scans[strand];
    const Frontier& before = frontiers[strand];
    if (guessed && have_same_shape(*guessed, before)) {
      for (Match& match : found.matches()) put_in_start(match, *guessed, before);
      for (OpenMatch& open : found.open_matches()) put_in_start(open.match, *guessed, before);
      for (Candidate& candidate : after.candidates) put_in_start(candidate, *guessed, before);
    } else {
      guessed.reset();
      scan(job, strand, before, wanted_length);
    }
    guessed.reset();
    frontiers[strand] = after;
  }
}

void BlockScanner::scan(Job& job, std::size_t strand, const Frontier& before,
                        std::uint64_t wanted_length) {
  Scanner& scanner = scanners_[strand];
  auto& [program, found, guessed, after] = job.scans[strand];
  std::string_view text = job.block.text.view();
  const bool by_record =
      report_ == Report::each && job.block.separators <= text.size() / kLongRecord;
  const bool wants_longest = report_ == Report::longest || by_record;
  program = &programs_[strand];
  found.reset(wants_longest ? Collector::Wants::longest : Collector::Wants::all, wanted_length,
              guessed ? job.block.offset : 0);
  scanner.restore(before);
  for (std::size_t i = 0; by_record && i < job.block.separators; ++i) {
    const std::string_view record = text.substr(0, text.find('\n') + 1);
    // The first may have begun in an earlier block.
    i == 0 ? scanner.scan(record, found) : scan_record(job, strand, record);
    text.remove_prefix(record.size());
    found.set_wanted_length(min_length_);
  }
  if (report_ == Report::each && !by_record) found.set_wanted_length(min_length_);
  scanner.scan(text, found);
  if (job.ends_only_record()) scanner.finish(found);
  after = scanner.save();
}

// Most of a short record's time goes on its first matches, which longer ones replace. So it is
// scanned for a length that most records have had, and again only if it has no such match.
void BlockScanner::scan_record(Job& job, std::size_t strand, std::string_view record) {
  Scanner& scanner = scanners_[strand];
  Collector& found = job.scans[strand].found;
  const std::size_t matches = found.matches().size();
  const std::size_t open_matches = found.open_matches().size();
  LikelyLength& likely = likely_lengths_[strand];
  const std::uint64_t hoped = std::max(likely.value(), min_length_);
  found.set_wanted_length(hoped);
  scanner.scan(record, found);
  if (found.matches().size() == matches && hoped > min_length_) {
    found.open_matches().resize(open_matches);
    found.set_wanted_length(min_length_);
    scanner.restore({.offset = job.block.offset + (record.data() - job.block.text.data())});
    scanner.scan(record, found);
  }
  likely.add(found.matches().size() == matches ? 0 : found.matches().back().length);
}

}  // namespace regmax::detail
