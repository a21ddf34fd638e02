#pragma once

#include <cstddef>
#include <cstdint>

#include "driver/result.hpp"
#include "driver/search_plan.hpp"
#include "hints/text_sample.hpp"
#include "search/results/ranking.hpp"

namespace regmax::detail {

// What the search of one input, or of several, comes to besides the results that it has given.
struct Tally {
  explicit Tally(const SearchPlan& plan) : best(plan.ranked(), plan.options.search.separately) {}

  // Roughly, in bytes.
  [[nodiscard]] std::size_t memory() const {
    std::size_t size = sample.size();
    best.for_each([&](const KeptResult& kept) { size += kept.memory(); });
    return size;
  }

  std::uint64_t bytes = 0;  // of the records
  bool has_match = false;
  TextSample sample;         // It is taken for as long as nothing matches.
  Ranking<KeptResult> best;  // for Report::longest and Report::top
};

// What the inputs reported so far mean for a later one.
struct Standing {
  std::uint64_t wanted = 0;  // the least merit that can still matter
  bool has_match = false;
};

}  // namespace regmax::detail
