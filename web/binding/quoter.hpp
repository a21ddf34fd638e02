#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "finder.hpp"
#include "records.hpp"

namespace regmax::web {

// A result as people read it.
struct Quote {
  Found found;
  std::string id{};
  std::uint64_t start = 0;  // in characters of the record
  // In bytes of the whole text, where a sequence's line ends count too.
  std::uint64_t text_start = 0;
  std::uint64_t text_end = 0;
  // The bytes [from, to) of the record are the match with some context, or none if it is too long.
  std::uint64_t from = 0;
  std::uint64_t to = 0;
  std::string excerpt{};
};

// The second pass over a text, as far as its last result. A stream keeps no text and may report a
// match any time after its end, so only reading again quotes the results in bounded memory.
class Quoter final : public RecordSink {
 public:
  explicit Quoter(std::span<const Found> results);

  void take(std::string_view piece, std::uint64_t offset) override;
  void end_record(std::string_view id, std::uint64_t offset) override;

  // The quotes of the current record still need its end, for their id.
  [[nodiscard]] bool is_done() const { return first_open_ == in_text_order_.size(); }
  // In the order of the results.
  [[nodiscard]] std::span<const Quote> quotes() const { return quotes_; }

 private:
  // The quote at `index` of the text's order, if it is in the current record.
  [[nodiscard]] Quote* in_record(std::size_t index) const;
  void locate_starts(std::string_view piece, std::uint64_t offset);
  void copy_excerpts(std::string_view piece, std::uint64_t offset);

  std::vector<Quote> quotes_;
  std::vector<Quote*> in_text_order_;
  // Indexes of `in_text_order_`.
  std::size_t first_of_record_ = 0;
  std::size_t first_unlocated_ = 0;
  std::size_t first_open_ = 0;

  std::uint64_t record_ = 0;
  // How much of the record has been read.
  std::uint64_t bytes_ = 0;
  std::uint64_t characters_ = 0;
};

}  // namespace regmax::web
