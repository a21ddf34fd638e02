#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "driver/history.hpp"
#include "driver/job.hpp"
#include "driver/locator.hpp"
#include "driver/result.hpp"
#include "hints/gaps.hpp"

namespace regmax::detail {

// Makes results of matches: it adds the record, the place there and the text. It works on one block
// at a time, and keeps what later results will need of the earlier ones.
class Quoter {
 public:
  // What it needs of the input to quote a match: the text, or only the end of one too long to show.
  static History::Range needs(const Match& match) {
    return {match.length <= kMaxTextLength ? match.start : match.end, match.end};
  }

  // The calls below speak of `job` until it is closed.
  void open(const Job& job);
  // Keeps the block's text from the offset `from` on.
  void close(std::uint64_t from);

  // The match lies in the block, or in what has been kept. The result lasts until the next call.
  const Result& quote(const Match& match);
  // That of a record without a match, counted from the block's first.
  const Result& quote_record(std::size_t record);

  History& history() { return history_; }

 private:
  void name_record(std::size_t record);
  void keep_of_block(History::Range range);

  const Job* job_ = nullptr;
  std::optional<Locator> locator_;
  History history_;
  GapSamples gaps_;
  Result result_;  // It is changed in place, since there may be one for every few bytes.
  std::string reversed_text_;
};

}  // namespace regmax::detail
