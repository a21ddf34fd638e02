#include "files/report/reporter.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <variant>

#include "files/block_scanner.hpp"

namespace regmax::detail {
namespace {

// The earliest of the longest, if it has `need` characters.
const Match* longest_of(std::span<const Match> matches, std::uint64_t need) {
  const auto longest = std::ranges::max_element(matches, {}, &Match::length);
  return longest != matches.end() && longest->length >= need ? &*longest : nullptr;
}

}  // namespace

void Reporter::Kept::assign(const FileResult& result, const Match& match) {
  result_ = result;
  match_ = match;
  text_ = result.match->text.value_or("");
  record_ = result.record.value_or("");
}

FileResult Reporter::Kept::result() const {
  FileResult result = result_;
  if (result.match->text) result.match->text = text_;
  if (result.record) result.record = record_;
  return result;
}

Reporter::Reporter(const FileSearchOptions& options, const FileSearchHandlers& handlers)
    : report_(options.report),
      min_length_(min_length_of(options)),
      handlers_(&handlers),
      top_(options.top, min_length_) {}

std::uint64_t Reporter::need() const {
  if (report_ == Report::top) return top_.need();
  return best_ ? best_->match().length + 1 : min_length_;
}

void Reporter::take(Job& job) {
  for (const Warning& warning : job.warnings) {
    if (handlers_->on_warning) handlers_->on_warning(warning);
  }
  if (job.error) {
    // The open record is cut short, so what depends on its rest is not known.
    pending_.clear();
    if (report_ == Report::each) best_.reset();
    if (!handlers_->on_error) throw Error(*job.error);
    handlers_->on_error(*job.error);
    return;
  }
  switch (report_) {
    case Report::longest: take_longest(job); break;
    case Report::each: take_each(job); break;
    case Report::all:
    case Report::top: take_maximal(job); break;
  }
  history_.advance(job.block, job.after);
  if (handlers_->on_progress) handlers_->on_progress(job.bytes_read);
}

void Reporter::finish() && {
  if (report_ == Report::longest && best_) emit(best_->result());
  for (const Kept& kept : std::move(top_).take()) emit(kept.result());
}

void Reporter::take_longest(Job& job) {
  Locator locator(job);
  keep_best(job.found.matches(), job, locator);
}

void Reporter::take_each(Job& job) {
  const Block& block = job.block;
  const std::string_view text = block.text.view();
  const bool ends_only_record = job.records == Records::file && block.is_last;
  const std::size_t ended = ends_only_record ? 1 : block.separators;
  Locator locator(job);
  std::span<const Match> rest = job.found.matches();
  std::size_t start = 0;
  for (std::size_t record = 0; record < ended; ++record) {
    const std::size_t end = ends_only_record ? text.size() : text.find('\n', start);
    const auto others = std::ranges::find_if(
        rest, [&](const Match& match) { return match.end > block.offset + end; });
    if (const Match* match = longest_of({rest.begin(), others}, need())) {
      emit(locate(*match, job, locator));
    } else {
      emit(best_ ? best_->result() : locator.result(record));
    }
    best_.reset();
    rest = {others, rest.end()};
    start = end + 1;
  }
  keep_best(rest, job, locator);
}

void Reporter::keep_best(std::span<const Match> matches, const Job& job, Locator& locator) {
  const Match* match = longest_of(matches, need());
  if (match == nullptr) return;
  if (!best_) best_.emplace();
  best_->assign(locate(*match, job, locator), *match);
}

void Reporter::take_maximal(Job& job) {
  const std::uint64_t settled =
      job.block.is_last ? std::numeric_limits<std::uint64_t>::max() : job.after.oldest_start();
  const std::vector<Match>& matches = job.found.matches();
  while (!matches.empty() && !pending_.empty() &&
         pending_.back().match().start >= matches.front().start) {
    pending_.pop_back();
  }
  release_before(settled);

  Locator locator(job);
  for (const Match& match : matches) {
    if (match.length < need()) continue;
    if (match.start < settled) {
      settle(locate(match, job, locator), match);
    } else {
      pending_.emplace_back(locate(match, job, locator), match);
    }
  }
  if (report_ == Report::top && pending_.size() > 2 * pending_when_thinned_) thin_pending();
}

// Whatever comes to contain a pending match contains the later ones too, so one that enough earlier
// ones outrank can never enter the list.
void Reporter::thin_pending() {
  TopList<std::monostate> earlier(top_.capacity(), 0);
  std::vector<Kept> kept;
  for (Kept& candidate : pending_) {
    if (candidate.match().length < earlier.need()) continue;
    earlier.add(candidate.match().length, {});
    kept.push_back(std::move(candidate));
  }
  pending_ = std::move(kept);
  pending_when_thinned_ = pending_.size();
}

void Reporter::release_before(std::uint64_t offset) {
  auto kept = pending_.begin();
  for (; kept != pending_.end() && kept->match().start < offset; ++kept) {
    if (kept->match().length >= need()) settle(kept->result(), kept->match());
  }
  pending_.erase(pending_.begin(), kept);
}

// Takes a match that is known to be maximal.
void Reporter::settle(const FileResult& result, const Match& match) {
  if (report_ == Report::all) return emit(result);
  top_.add(match.length, Kept(result, match));
}

// A match is found in the block where it ends, so its place is counted back from there.
FileResult Reporter::locate(const Match& match, const Job& job, Locator& locator) {
  locator.advance_to(match.end);
  FileResult result = locator.result();
  result.match = {locator.column() - match.length, locator.column(), match.length,
                  history_.text_of(match, job.block)};
  return result;
}

void Reporter::emit(const FileResult& result) const {
  if (handlers_->on_result) handlers_->on_result(result);
}

}  // namespace regmax::detail
