#include "search/skip/pair_filter.hpp"

#include <set>
#include <vector>

#include "automaton/epsilon_closure.hpp"

namespace regmax::detail {
namespace {

// Finding the pairs takes up to sets × states steps.
constexpr std::size_t kMaxPairSteps = std::size_t{1} << 22;

// The first bytes of the characters that may follow one of `set`.
Nibbles bytes_after(SetId set, const Nfa& nfa, std::span<const Spellings> spellings,
                    EpsilonClosure& closure) {
  Nibbles bytes;
  closure.reset();
  for (const State& state : nfa.states) {
    if (!state.reads() || state.argument != set) continue;
    closure.follow(state.next, [&](StateId id) {
      if (!nfa.states[id].reads()) return;
      for (const auto& places : spellings[nfa.states[id].argument].by_size) bytes |= places.front();
    });
  }
  return bytes;
}

simd::NibbleTable table_of(const std::bitset<256>& bytes, const ByteFrequencies& frequencies) {
  std::vector<Gram<1>> rows(16);
  for (std::size_t byte = 0; byte < bytes.size(); ++byte) {
    if (bytes[byte]) rows[byte >> 4].front() |= Nibbles::of(byte);
  }
  std::erase(rows, Gram<1>{});
  return pack<1>(rows, frequencies).front();
}

}  // namespace

std::optional<PairFilter> PairFilter::make(const Program& program,
                                           std::span<const Spellings> spellings,
                                           const ByteFrequencies& frequencies) {
  const Nfa& nfa = program.nfa;
  if (nfa.sets.size() * nfa.size() > kMaxPairSteps) return std::nullopt;

  EpsilonClosure closure(nfa);
  std::bitset<256> bytes;
  std::set<Gram<2>> pairs;
  for (SetId set = 0; set < nfa.sets.size(); ++set) {
    bytes |= spellings[set].bytes;
    const Nibbles after = bytes_after(set, nfa, spellings, closure);
    for (const auto& places : spellings[set].by_size) {
      for (std::size_t i = 1; i < places.size(); ++i) pairs.insert({places[i - 1], places[i]});
      if (after != Nibbles{}) pairs.insert({places.back(), after});
    }
  }
  // A bucket of pairs blurs `[^ ]` into every byte; the table of single bytes keeps it sharp.
  PairFilter filter;
  filter.table_ = {table_of(bytes, frequencies),
                   pack<2>(std::vector(pairs.begin(), pairs.end()), frequencies)};
  return filter;
}

}  // namespace regmax::detail
