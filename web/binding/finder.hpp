#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "records.hpp"
#include "regmax/search.hpp"

namespace regmax::web {

struct Found {
  std::uint64_t record = 0;  // from 0
  std::optional<Match> match;
};

// The first pass over a text: finds the results, as bytes of their records.
class Finder final : public RecordSink {
 public:
  // More results than this are only counted.
  static constexpr std::size_t kMaxKept = 10'000;

  Finder(const Pattern& pattern, const SearchOptions& options, Report report, std::uint64_t top);
  // The stream calls back to this address.
  Finder(const Finder&) = delete;
  Finder& operator=(const Finder&) = delete;

  void take(std::string_view piece, std::uint64_t offset) override;
  void end_record(std::string_view id, std::uint64_t offset) override;

  // In the order of the report.
  [[nodiscard]] const std::vector<Found>& results() const { return results_; }
  [[nodiscard]] std::uint64_t total() const;
  // The start of the records, a line each.
  [[nodiscard]] std::string_view sample() const { return sample_; }

 private:
  [[nodiscard]] bool ranks() const { return report_ == Report::longest || report_ == Report::top; }
  [[nodiscard]] bool would_keep(std::uint64_t length) const;
  void add(const std::optional<Match>& match);
  void flush();

  Report report_;
  std::uint64_t top_;
  Stream stream_;
  std::string buffer_;  // A stream is quick only on long chunks, and FASTA's lines are short.
  bool is_fed_ = false;
  std::uint64_t record_ = 0;
  std::uint64_t total_ = 0;
  std::vector<Found> results_;
  std::string sample_;
};

}  // namespace regmax::web
