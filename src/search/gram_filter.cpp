#include "search/gram_filter.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <vector>

namespace regmax::detail {
namespace {

using simd::kGramSize;
using Grams = std::vector<Gram<kGramSize>>;

// Eight buckets blur more sequences than this into most of any text. The limit on steps bounds the
// analysis of one depth.
constexpr std::size_t kMaxGrams = 256;
constexpr std::size_t kMaxSteps = 4096;

struct Path {
  StateId state;
  Gram<kGramSize> gram;
  std::size_t size;

  [[nodiscard]] Path extended(std::span<const Nibbles> places) const {
    Path longer = *this;
    for (const Nibbles place : places) {
      if (longer.size < kGramSize) longer.gram[longer.size++] = place;
    }
    return longer;
  }
};

// Nothing if they are too many. A match that ends within a gram may be followed by any bytes.
std::optional<Grams> grams_at(std::uint32_t depth, const Nfa& nfa, Crossings& crossings,
                              std::span<const Spellings> spellings) {
  Gram<kGramSize> anything;
  anything.fill(Nibbles::any());
  std::vector<Path> paths;
  for (const StateId id : crossings.at(depth)) paths.push_back({id, anything, 0});

  std::set<Gram<kGramSize>> grams;
  std::vector<StateId> next;
  for (std::size_t steps = 0; !paths.empty(); ++steps) {
    if (steps + paths.size() > kMaxSteps || grams.size() > kMaxGrams) return std::nullopt;
    const Path path = paths.back();
    paths.pop_back();
    crossings.follow({&path.state, 1}, depth, next);
    const bool may_end =
        std::ranges::any_of(next, [&](auto id) { return nfa.states[id].accepts(); });
    for (const std::vector<Nibbles>& places : spellings[nfa.states[path.state].argument].by_size) {
      const Path longer = path.extended(places);
      if (may_end || longer.size == kGramSize) {
        grams.insert(longer.gram);
      } else {
        for (const StateId id : next) paths.push_back({id, longer.gram, longer.size});
      }
    }
  }
  return Grams(grams.begin(), grams.end());
}

}  // namespace

std::optional<GramFilter> GramFilter::make(const Program& program, Crossings& crossings,
                                           std::span<const Spellings> spellings,
                                           const ByteFrequencies& frequencies) {
  GramFilter filter;
  Grams best;
  double best_cost = std::numeric_limits<double>::infinity();
  for (const std::uint32_t depth : crossings.candidate_depths()) {
    std::optional<Grams> grams = grams_at(depth, program.nfa, crossings, spellings);
    if (!grams) continue;
    const Reach reach{crossings.max_bytes_before(depth),
                      std::min<std::uint64_t>(program.min_length - depth, kGramSize)};
    double cost = 0;
    for (const Gram<kGramSize>& gram : *grams) cost += frequencies.chance(gram) * reach.hit_cost();
    if (cost >= best_cost) continue;
    best_cost = cost;
    best = *std::move(grams);
    filter.reach_ = reach;
  }
  if (best.empty()) return std::nullopt;
  filter.table_ = pack<kGramSize>(best, frequencies);
  return filter;
}

}  // namespace regmax::detail
