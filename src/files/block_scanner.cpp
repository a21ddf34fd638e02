#include "files/block_scanner.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

// With Report::each, records this long on average are scanned one by one, so that each one's best
// match speeds its scan. At 100 bytes that took 0.87 of the time; at 33, up to twice the time.
constexpr std::size_t kLongRecord = 96;

bool have_same_shape(const Frontier& guess, const Frontier& truth) {
  const std::vector<LiveThread>& left = guess.threads;
  const std::vector<LiveThread>& right = truth.threads;
  if (guess.before != truth.before || left.size() != right.size()) return false;
  for (std::size_t i = 0; i < left.size(); ++i) {
    if (left[i].state != right[i].state) return false;
    if (i > 0 && (left[i].start == left[i - 1].start) != (right[i].start == right[i - 1].start)) {
      return false;
    }
  }
  return true;
}

// Gives a match or thread that began with a guessed thread the true one's start.
template <typename Item>
void put_in_start(Item& item, const Frontier& guess, const Frontier& truth) {
  const auto guessed = std::ranges::lower_bound(guess.threads, item.start, {}, &LiveThread::start);
  const LiveThread& actual = truth.threads[guessed - guess.threads.begin()];
  item.start = actual.start;
  item.length = item.length - guessed->length + actual.length;
}

}  // namespace

BlockScanner::BlockScanner(const Program& program, const FileSearchOptions& options,
                           const Tuning& tuning)
    : program_(&program),
      report_(options.report),
      min_length_(min_length_of(options)),
      scanner_(program, tuning) {}

void BlockScanner::scan_early(Job& job, const Outlook& outlook) {
  job.guess = guess(job, outlook);
  // Marked so, their matches pass any bound, and raise none.
  for (LiveThread& thread : job.guess->threads) thread.length += kUnknownLength;
  scan(job, *job.guess, report_ == Report::each ? min_length_ : outlook.need);
}

Frontier BlockScanner::guess(Job& job, const Outlook& outlook) {
  Frontier start{.offset = job.block.offset - job.lead.size()};
  if (job.block.column > utf8::length(job.lead)) {
    start.before = Context::other;
    for (const LiveThread& thread : outlook.old_threads) {
      if (outlook.input == job.input && thread.start < start.offset)
        start.threads.push_back(thread);
    }
  }
  // Only the threads matter, but the scanner drops them once no match can.
  job.found.reset(Collector::Wants::all, program_->max_length);
  scanner_.restore(start);
  scanner_.scan(job.lead, job.found);
  return scanner_.save();
}

void BlockScanner::settle(Job& job, const Frontier& before, std::uint64_t need) {
  if (!job.guess || !have_same_shape(*job.guess, before)) return scan(job, before, need);
  for (Match& match : job.found.matches()) {
    if (match.length < kUnknownLength) break;
    put_in_start(match, *job.guess, before);
  }
  for (LiveThread& thread : job.after.threads) {
    if (thread.length >= kUnknownLength) put_in_start(thread, *job.guess, before);
  }
}

void BlockScanner::scan(Job& job, const Frontier& before, std::uint64_t need) {
  std::string_view text = job.block.text.view();
  const bool by_record =
      report_ == Report::each && job.block.separators <= text.size() / kLongRecord;
  const bool wants_longest = report_ == Report::longest || by_record;
  job.found.reset(wants_longest ? Collector::Wants::longest : Collector::Wants::all, need);
  scanner_.restore(before);
  for (std::size_t i = 0; by_record && i < job.block.separators; ++i) {
    const std::string_view record = text.substr(0, text.find('\n') + 1);
    scanner_.scan(record, job.found);
    text.remove_prefix(record.size());
    job.found.set_need(min_length_);
  }
  if (report_ == Report::each && !by_record) job.found.set_need(min_length_);
  scanner_.scan(text, job.found);
  if (job.block.is_last && job.records == Records::file) scanner_.finish(job.found);
  job.after = scanner_.save();
}

}  // namespace regmax::detail
