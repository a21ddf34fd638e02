// Which of an input's matches become results. Each of these classes has
//
//   take(job, output)  Takes the matches of the next block.
//   wanted(pattern)    The least merit that matters at the start of the next block, for that
//                      pattern of a list or for any.
//   waiting()          The matches that may yet become results, by start. If the input is cut
//                      short, they are dropped.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "driver/job.hpp"
#include "driver/quoter.hpp"
#include "driver/result.hpp"
#include "search/results/maximal_list.hpp"
#include "search/results/ranking.hpp"

namespace regmax::detail {

// Where a selection puts its results.
struct Output {
  Quoter& quoter;
  Sink& sink;

  void give(const Match& match) const { sink.result(quoter.quote(match)); }
};

// Report::longest, whose results go into a ranking.
class BestSelection {
 public:
  BestSelection(std::uint64_t least, TextOrder order, Ranking<KeptResult>& best)
      : least_(least), separately_(order.separately), best_(&best) {}

  void take(const Job& job, const Output& output);
  [[nodiscard]] std::uint64_t wanted(std::optional<std::uint32_t> pattern) const {
    return std::max(least_, best_->wanted(pattern));
  }
  [[nodiscard]] static std::span<const Match> waiting() { return {}; }

 private:
  std::uint64_t least_;
  bool separately_;
  Ranking<KeptResult>* best_;
};

// Report::each.
class EachSelection {
 public:
  EachSelection(std::uint64_t least, TextOrder order) : least_(least), order_(order) {}

  void take(const Job& job, const Output& output);
  [[nodiscard]] std::uint64_t wanted(std::optional<std::uint32_t> pattern) const;
  [[nodiscard]] std::span<const Match> waiting() const { return best_; }

 private:
  void offer(const Match& match);
  void keep_best_of_each_pattern();

  std::uint64_t least_;
  TextOrder order_;
  std::vector<Match> best_;  // of the open record
};

// Report::all, and Report::top, whose results go into a ranking.
class MaximalSelection {
 public:
  MaximalSelection(const Goal& goal, TextOrder order, Ranking<KeptResult>* best)
      : goal_(goal), maximal_(order), best_(best) {}

  void take(const Job& job, const Output& output);
  [[nodiscard]] std::uint64_t wanted(std::optional<std::uint32_t> pattern) const {
    return best_ != nullptr ? std::max(goal_.least, best_->wanted(pattern)) : goal_.least;
  }
  [[nodiscard]] std::span<const Match> waiting() const { return maximal_.waiting(); }

 private:
  Goal goal_;
  MaximalList maximal_;
  Ranking<KeptResult>* best_;  // null for Report::all
};

}  // namespace regmax::detail
