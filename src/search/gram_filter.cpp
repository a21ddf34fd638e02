#include "search/gram_filter.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <vector>

#include "automaton/epsilon_closure.hpp"

namespace regmax::detail {
namespace {

using simd::kGramSize;
using Grams = std::vector<Gram<kGramSize>>;

constexpr std::uint32_t kMaxDepth = 64;

// Eight buckets blur more sequences than this into most of any text. The limit on steps keeps the
// analysis of one depth under a millisecond.
constexpr std::size_t kMaxGrams = 256;
constexpr std::size_t kMaxSteps = 4096;

// A gram at a bounded distance from the match's start lets the search jump there. Any other needs
// a backward read of unknown length, so it must be this much rarer to be chosen.
constexpr double kUnboundedPenalty = 4;

class RequiredGrams {
 public:
  RequiredGrams(const Nfa& nfa, std::span<const Spellings> spellings)
      : nfa_(nfa), spellings_(spellings), depths_(depths(nfa)), closure_(nfa) {}

  // Nothing if they are too many. A match that ends within a gram may be followed by any bytes.
  std::optional<Grams> from_depth(std::uint32_t depth) {
    Gram<kGramSize> anything;
    anything.fill(Nibbles::any());
    paths_.clear();
    grams_.clear();
    for (StateId id = 0; id < nfa_.size(); ++id) {
      if (depths_[id] == depth && nfa_.states[id].reads()) paths_.push_back({id, anything, 0});
    }
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      if (paths_.size() > kMaxSteps || grams_.size() > kMaxGrams) return std::nullopt;
      extend(Path(paths_[i]), depth);
    }
    return Grams(grams_.begin(), grams_.end());
  }

  // Whether a match that is at `depth` or less has read exactly that many characters.
  bool is_exact(std::uint32_t depth) {
    for (StateId id = 0; id < nfa_.size(); ++id) {
      const State& state = nfa_.states[id];
      const std::uint32_t reached = depths_[id] + (state.reads() ? 1 : 0);
      bool goes_back = false;
      state.for_each_successor([&](StateId target) {
        goes_back = goes_back || (depths_[target] <= depth && depths_[target] != reached);
      });
      if (goes_back) return false;
    }
    return true;
  }

 private:
  struct Path {
    StateId state;
    Gram<kGramSize> gram;
    std::size_t size;
  };

  void extend(const Path& path, std::uint32_t depth) {
    const State& state = nfa_.states[path.state];
    for (const std::vector<Nibbles>& places : spellings_[state.argument].by_size) {
      Path longer = path;
      for (const Nibbles place : places) {
        if (longer.size < kGramSize) longer.gram[longer.size++] = place;
      }
      closure_.reset();
      closure_.follow(state.next, [&](StateId id) {
        if (depths_[id] <= depth) return;
        if (longer.size == kGramSize || nfa_.states[id].accepts()) {
          grams_.insert(longer.gram);
        } else {
          paths_.push_back({id, longer.gram, longer.size});
        }
      });
    }
  }

  const Nfa& nfa_;
  std::span<const Spellings> spellings_;
  std::vector<std::uint32_t> depths_;
  EpsilonClosure closure_;
  std::vector<Path> paths_;
  std::set<Gram<kGramSize>> grams_;
};

}  // namespace

std::optional<GramFilter> GramFilter::make(const Program& program,
                                           std::span<const Spellings> spellings,
                                           const ByteFrequencies& frequencies) {
  RequiredGrams required(program.nfa, spellings);
  GramFilter filter;
  Grams best;
  double best_cost = std::numeric_limits<double>::infinity();
  for (std::uint32_t depth = 0; depth < std::min<std::uint64_t>(program.min_length, kMaxDepth);
       ++depth) {
    std::optional<Grams> grams = required.from_depth(depth);
    if (!grams) continue;
    const bool bounded = required.is_exact(depth);
    double cost = 0;
    for (const Gram<kGramSize>& gram : *grams) cost += frequencies.chance(gram);
    if (!bounded) cost *= kUnboundedPenalty;
    if (cost >= best_cost) continue;
    best_cost = cost;
    best = *std::move(grams);
    filter.max_before_ = bounded ? depth * utf8::kMaxSize : std::numeric_limits<std::size_t>::max();
    filter.min_after_ = std::min<std::uint64_t>(program.min_length - depth, kGramSize);
  }
  if (best.empty()) return std::nullopt;
  filter.table_ = pack<kGramSize>(best, frequencies);
  return filter;
}

}  // namespace regmax::detail
