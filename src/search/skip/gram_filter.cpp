#include "search/skip/gram_filter.hpp"

#include <algorithm>
#include <limits>
#include <vector>

#include "search/grams/path_grams.hpp"

namespace regmax::detail {

std::optional<GramFilter> GramFilter::make(const Program& program, Crossings& crossings,
                                           std::span<const Spellings> spellings,
                                           const ByteFrequencies& frequencies) {
  GramFilter filter;
  Grams best;
  double best_cost = std::numeric_limits<double>::infinity();
  for (const std::uint32_t depth : crossings.candidate_depths()) {
    std::optional<Grams> grams = path_grams(program.nfa, spellings, crossings.at(depth),
                                            [&](StateId from, std::vector<StateId>& next) {
                                              crossings.follow({&from, 1}, depth, next);
                                            });
    if (!grams) continue;
    const Reach reach{crossings.max_bytes_before(depth),
                      std::min<std::uint64_t>(program.min_length - depth, simd::kGramSize)};
    const double cost = total_chance(*grams, frequencies) * reach.hit_cost();
    if (cost >= best_cost) continue;
    best_cost = cost;
    best = *std::move(grams);
    filter.reach_ = reach;
  }
  if (best.empty()) return std::nullopt;
  filter.table_ = pack<simd::kGramSize>(best, frequencies);
  return filter;
}

}  // namespace regmax::detail
