#include "search/record_scanner.hpp"

#include <algorithm>

#include "base/find_last.hpp"

namespace regmax::detail {
namespace {

// Records this long on average are scanned one by one. At 100 bytes that took 0.87 of the time of
// scanning them together; at 33, up to twice the time.
constexpr std::size_t kLongRecord = 96;
constexpr std::size_t kLongestInLanes = 512;
constexpr std::int64_t kMaxLanesCredit = 4096;
constexpr std::uint64_t kLikelyLengthScale = 64;

}  // namespace

RecordScanner::RecordScanner(const Program& program, const Tuning& tuning, Scanner& scanner)
    : program_(&program), uses_lanes_(tuning.uses_record_lanes), scanner_(&scanner) {}

void RecordScanner::scan(const Part& part, std::uint64_t least, Collector& found) {
  // The first record may have begun in an earlier part, and the last may go on in a later one.
  const std::size_t first = part.text.find('\n') + 1;
  const std::size_t last = find_last(part.text, '\n') + 1;
  const Part whole{.text = part.text.substr(first, last - first),
                   .offset = part.offset + first,
                   .separators = part.separators - 1};
  scanner_->scan(part.text.substr(0, first), found);
  found.set_wanted_length(least);
  if (suits_lanes(whole)) {
    scan_in_lanes(whole, least, found);
  } else if (whole.separators <= whole.text.size() / kLongRecord) {
    scan_one_by_one(whole, least, found);
  } else {
    found.stop_raising();
    scanner_->scan(whole.text, found);
  }
  most_have_matched_ = 2 * found.matches().size() > part.separators;
  found.set_wanted_length(least);
  scanner_->scan(part.text.substr(last), found);
}

// A scanner goes straight to the place where an anchored pattern can match.
bool RecordScanner::suits_lanes(const Part& records) const {
  if (!program_->is_unrolled()) return false;
  return uses_lanes_.value_or(most_have_matched_ && lanes_credit_ >= 0 &&
                              !program_->starts_record && !program_->ends_record &&
                              records.text.size() <= kLongestInLanes * records.separators);
}

void RecordScanner::scan_in_lanes(const Part& records, std::uint64_t least, Collector& found) {
  if (!lanes_) lanes_.emplace(*program_);
  std::uint64_t offset = records.offset;
  for (const auto& [text, is_decided, best] : lanes_->search(records.text)) {
    if (!is_decided) {
      scanner_->restore({.offset = offset});
      scan_record(text, offset, least, found);
    } else if (best.has_match() && best.length() >= least) {
      const std::uint64_t end = offset + best.end();
      found.matches().push_back({end - best.length(), end, best.length()});
    }
    lanes_credit_ = std::min(lanes_credit_ + (is_decided ? 1 : -1), kMaxLanesCredit);
    offset += text.size();
  }
  scanner_->restore({.offset = offset});
}

void RecordScanner::scan_one_by_one(const Part& records, std::uint64_t least, Collector& found) {
  for (std::string_view rest = records.text; !rest.empty();) {
    const std::string_view record = rest.substr(0, rest.find('\n') + 1);
    scan_record(record, records.end() - rest.size(), least, found);
    rest.remove_prefix(record.size());
  }
}

// Most of a short record's time goes on its first matches, which longer ones replace. So it is
// scanned for a length that most records have had, and again only if it has no such match.
void RecordScanner::scan_record(std::string_view text, std::uint64_t offset, std::uint64_t least,
                                Collector& found) {
  constexpr std::uint64_t kFall = 7;
  const std::size_t matches = found.matches().size();
  const std::size_t open_matches = found.open_matches().size();
  const std::uint64_t likely = likely_length_ / kLikelyLengthScale;
  found.set_wanted_length(std::max(likely, least));
  scanner_->scan(text, found);
  if (found.matches().size() == matches && likely > least) {
    found.open_matches().resize(open_matches);
    found.set_wanted_length(least);
    scanner_->restore({.offset = offset});
    scanner_->scan(text, found);
  }
  const std::uint64_t length =
      found.matches().size() == matches ? 0 : found.matches().back().length;
  likely_length_ = length >= likely ? likely_length_ + 1 : likely_length_ - kFall;
}

}  // namespace regmax::detail
