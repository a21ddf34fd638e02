// Searches a part of a text that holds several records. The whole ones go to the Scanner, or to
// RecordLanes while the Scanner's work suggests that it would take longer.

#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "search/collector.hpp"
#include "search/dfa/record_lanes.hpp"
#include "search/finder.hpp"
#include "search/scanner.hpp"

namespace regmax::detail {

// A length that about seven in eight of the latest ones have reached.
class LikelyLength {
 public:
  [[nodiscard]] std::uint64_t value() const { return scaled_ / kScale; }
  void add(std::uint64_t length) {
    constexpr std::uint64_t kFall = 7;
    scaled_ = length >= value() ? scaled_ + 1 : scaled_ - kFall;
  }

 private:
  static constexpr std::uint64_t kScale = 64;
  std::uint64_t scaled_ = 0;
};

class RecordScanner {
 public:
  // The program and the scanner must outlive it.
  RecordScanner(const Program& program, const Tuning& tuning, Scanner& scanner);

  // The part has a separator. `found` has been reset for its first record. For the best match of
  // each record, those of `least` characters matter in the others.
  void scan(const Part& part, Goal::Keep keep, std::uint64_t least, Collector& found);

  [[nodiscard]] std::uint64_t bytes_in_lanes() const { return bytes_in_lanes_; }

 private:
  void scan_and_weigh(const Part& records, Collector& found);
  [[nodiscard]] bool goes_one_by_one(const Part& records) const;
  void scan_with_scanner(const Part& records, Collector& found);
  void scan_for_best(const Part& record, std::uint64_t least, Collector& found);
  void scan_with_lanes(const Part& records, Collector& found);
  void collect(const Part& records, std::span<const std::uint8_t> lengths, Collector& found) const;

  const Program* program_;
  Scanner* scanner_;
  // Set if the present part is searched for the best match of each record.
  std::optional<std::uint64_t> least_of_each_;
  bool many_match_ = true;      // of the records of the last part
  LikelyLength likely_length_;  // of a record's best match

  std::optional<bool> uses_lanes_;
  std::optional<RecordLanes> lanes_;
  std::uint64_t bytes_in_lanes_ = 0;
  // In estimated nanoseconds, how much longer the scanner has taken than the lanes would have.
  std::uint64_t time_lost_ = 0;
  // So many more parts with few matches go to the lanes before the scanner is tried again. The
  // number doubles each time that it loses again.
  std::uint64_t turns_of_lanes_ = 0;
  std::uint64_t next_turns_ = 1;
  // Rises with the bytes that they decide, and falls with the others. Below 0 they are given up.
  std::int64_t lanes_credit_;
};

}  // namespace regmax::detail
