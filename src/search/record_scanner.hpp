// Searches a part of a text for the best match of each record, in one of three ways:
//
// - Short records of which most have a match go through RecordLanes.
// - Long records are scanned one by one, so that each one's best match speeds its scan.
// - Otherwise the part is scanned as a whole for all its matches, and the caller picks the best.

#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "search/collector.hpp"
#include "search/dfa/record_lanes.hpp"
#include "search/finder.hpp"
#include "search/scanner.hpp"

namespace regmax::detail {

class RecordScanner {
 public:
  // The program and the scanner must outlive it.
  RecordScanner(const Program& program, const Tuning& tuning, Scanner& scanner);

  // The part has a separator. `found` has been reset to want the longest match of its first record,
  // and in the other records matches of `least` characters matter.
  void scan(const Part& part, std::uint64_t least, Collector& found);

  [[nodiscard]] std::uint64_t bytes_in_lanes() const { return lanes_ ? lanes_->bytes_walked() : 0; }

 private:
  [[nodiscard]] bool suits_lanes(const Part& records) const;
  void scan_in_lanes(const Part& records, std::uint64_t least, Collector& found);
  void scan_one_by_one(const Part& records, std::uint64_t least, Collector& found);
  void scan_record(std::string_view text, std::uint64_t offset, std::uint64_t least,
                   Collector& found);

  const Program* program_;
  std::optional<bool> uses_lanes_;
  Scanner* scanner_;
  std::optional<RecordLanes> lanes_;
  std::int64_t lanes_credit_ = 0;   // the records that they have decided, less the others
  bool most_have_matched_ = false;  // of the last part's records
  // 64 times a length that about seven in eight of the latest records' best matches have reached.
  std::uint64_t likely_length_ = 0;
};

}  // namespace regmax::detail
