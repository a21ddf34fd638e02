// Which of an input's matches become results: one class for each Report. Each has
//   wanted_length()      The least length that matters at the start of the next block.
//   take(block, channel) The next block's matches.
//   finish(channel)      The input has ended. If it is cut short, what still waits is dropped.

#pragma once

#include <cstdint>
#include <optional>

#include "driver/report/block_matches.hpp"
#include "driver/report/kept_result.hpp"
#include "files/channel.hpp"
#include "search/results/maximal_list.hpp"
#include "search/results/top_list.hpp"

namespace regmax::detail {

class LongestSelection {
 public:
  explicit LongestSelection(std::uint64_t min_length) : min_length_(min_length) {}

  [[nodiscard]] std::uint64_t wanted_length() const {
    return best_ ? best_->length + 1 : min_length_;
  }
  void take(BlockMatches& block, Channel&) { offer(block.matches(), block); }
  // Emits the best, if there is one, and forgets it.
  bool finish(Channel& channel);

  // The best of `matches`, if it beats the best so far.
  [[nodiscard]] const Match* better(const StrandMatches& matches) const;
  void offer(const StrandMatches& matches, BlockMatches& block);
  void forget() { best_.reset(); }

 private:
  std::uint64_t min_length_;
  std::optional<Match> best_;
  KeptResult result_;
};

class EachSelection {
 public:
  explicit EachSelection(std::uint64_t min_length) : open_record_(min_length) {}

  [[nodiscard]] std::uint64_t wanted_length() const { return open_record_.wanted_length(); }
  void take(BlockMatches& block, Channel& channel);
  void finish(Channel&) {}

 private:
  LongestSelection open_record_;
};

// Every maximal match, or the `top` longest of them.
class MaximalSelection {
 public:
  MaximalSelection(std::uint64_t min_length, std::optional<std::uint64_t> top);

  [[nodiscard]] std::uint64_t wanted_length() const {
    return top_ ? top_->wanted_length() : min_length_;
  }
  void take(BlockMatches& block, Channel& channel);
  void finish(Channel& channel);

 private:
  std::uint64_t min_length_;
  MaximalList<KeptResult> waiting_;
  std::optional<TopList<KeptResult>> top_;
};

}  // namespace regmax::detail
