// Which matches become results: one class for each Report. Each has
//   wanted_length()      The least length that matters at the start of the next block.
//   take(block, emit)    The next block's matches.
//   abandon()            The input is cut short, so what depends on its rest is not known.
//   finish(emit)         The last input has ended.

#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "files/report/block_matches.hpp"
#include "files/report/kept_result.hpp"
#include "search/results/maximal_list.hpp"
#include "search/results/top_list.hpp"

namespace regmax::detail {

using Emit = std::function<void(const FileResult&)>;

class LongestSelection {
 public:
  explicit LongestSelection(std::uint64_t min_length) : min_length_(min_length) {}

  [[nodiscard]] std::uint64_t wanted_length() const {
    return best_ ? best_->length + 1 : min_length_;
  }
  void take(BlockMatches& block, const Emit&) { offer(block.matches(), block); }
  void abandon() {}
  // Emits the best, if there is one, and forgets it.
  bool finish(const Emit& emit);

  // The best of `matches`, if it beats the best so far.
  [[nodiscard]] const Match* better(const StrandMatches& matches, std::size_t input) const;
  void offer(const StrandMatches& matches, BlockMatches& block);
  void forget() { best_.reset(); }

 private:
  std::uint64_t min_length_;
  std::optional<Match> best_;
  std::size_t input_ = 0;
  KeptResult result_;
};

class EachSelection {
 public:
  explicit EachSelection(std::uint64_t min_length) : open_record_(min_length) {}

  [[nodiscard]] std::uint64_t wanted_length() const { return open_record_.wanted_length(); }
  void take(BlockMatches& block, const Emit& emit);
  void abandon() { open_record_.forget(); }
  void finish(const Emit&) {}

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
  void take(BlockMatches& block, const Emit& emit);
  void abandon() { waiting_.clear(); }
  void finish(const Emit& emit);

 private:
  std::uint64_t min_length_;
  MaximalList<KeptResult> waiting_;
  std::optional<TopList<KeptResult>> top_;
};

}  // namespace regmax::detail
