#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "automaton/nfa.hpp"
#include "search/grams/byte_grams.hpp"

namespace regmax::detail {

using Grams = std::vector<Gram<simd::kGramSize>>;

// About how much of a text the grams let through.
inline double total_chance(const Grams& grams, const ByteFrequencies& frequencies) {
  double sum = 0;
  for (const Gram<simd::kGramSize>& gram : grams) sum += frequencies.chance(gram);
  return sum;
}

// The first four bytes of every path from the states `first`, or nothing if they are too many.
// `follow(state, next)` sets `next` to where a path may go on after a state has read. A path that
// accepts sooner may be followed by any bytes, and one that cannot go on is left out.
template <typename Follow>
std::optional<Grams> path_grams(const Nfa& nfa, std::span<const Spellings> spellings,
                                std::span<const StateId> first, Follow follow) {
  // Eight buckets blur more sequences than this into most of any text.
  constexpr std::size_t kMaxGrams = 256;
  constexpr std::size_t kMaxSteps = 4096;

  struct Path {
    StateId state;
    Gram<simd::kGramSize> gram;
    std::size_t size;
  };
  Gram<simd::kGramSize> anything;
  anything.fill(Nibbles::any());
  std::vector<Path> paths;
  for (const StateId id : first) paths.push_back({id, anything, 0});

  std::set<Gram<simd::kGramSize>> grams;
  std::vector<StateId> next;
  for (std::size_t steps = 0; !paths.empty(); ++steps) {
    if (steps + paths.size() > kMaxSteps || grams.size() > kMaxGrams) return std::nullopt;
    const Path path = paths.back();
    paths.pop_back();
    follow(path.state, next);
    if (next.empty()) continue;
    const bool may_end =
        std::ranges::any_of(next, [&](auto id) { return nfa.states[id].accepts(); });
    for (const std::vector<Nibbles>& places : spellings[nfa.states[path.state].argument].by_size) {
      Path longer = path;
      const std::size_t taken = std::min(places.size(), simd::kGramSize - path.size);
      std::copy_n(places.begin(), taken, longer.gram.begin() + path.size);
      longer.size += taken;
      if (may_end || longer.size == simd::kGramSize) {
        grams.insert(longer.gram);
      } else {
        for (const StateId id : next) paths.push_back({id, longer.gram, longer.size});
      }
    }
  }
  return Grams(grams.begin(), grams.end());
}

}  // namespace regmax::detail
