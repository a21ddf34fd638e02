#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "automaton/assertions/surroundings.hpp"
#include "automaton/counters/counted_nfa.hpp"
#include "automaton/lengths.hpp"
#include "automaton/nfa.hpp"
#include "regmax/search.hpp"
#include "search/symbols.hpp"
#include "search/tuning.hpp"

namespace regmax::detail {

// A question about texts, compiled. The pattern, `at`, `of`, the mismatches and the strand all
// become one automaton, which reads no separator. It is immutable, so threads share it.
struct Program {
  static constexpr std::uint64_t kUnbounded = kUnboundedLength;

  // `of_strand` is `forward` or `reverse`; that of `options` is ignored.
  Program(const Pattern& pattern, const SearchOptions& options, Separator between_records,
          Strand of_strand = Strand::forward, const Unrolling& unrolling = {});
  Program(Matcher matcher, Separator between_records);

  [[nodiscard]] ContextId context_after(ContextId before, ClassId symbol) const {
    return surroundings.context_after(before, symbols.letter(symbol));
  }
  // Reads only as much of the end of `text` as decides it.
  [[nodiscard]] ContextId context_after(ContextId before, std::string_view text) const;

  [[nodiscard]] bool is_unrolled() const { return nfa.counters.empty(); }

  // If it is not unrolled, then read without its marks it has more matches than the program.
  Nfa nfa;
  // The same automaton with its counters, if it has any.
  std::optional<CountedNfa> counted;
  Surroundings surroundings;
  Separator separator;
  Symbols symbols;
  Strand strand = Strand::forward;

  // What holds for every match. With no match possible, `min_length` exceeds `max_length`.
  std::uint64_t min_length;
  std::uint64_t max_length;
  bool starts_record;
  bool ends_record;

  // With mismatches, every match differs in no more places from a word of `exact`, which is trimmed
  // and has no assertions, and is relaxed.
  std::uint64_t mismatches = 0;
  Nfa exact;

 private:
  std::vector<bool> decides_context_;  // by symbol: whatever came before it
};

// The strands that are to be searched, the forward one first.
std::vector<Strand> strands_of(const Pattern& pattern, const SearchOptions& options);

// The program of a union, in which the `mismatches` of a match is the index of the first pattern
// that has it. The options allow no mismatch, and no pattern has a lookaround.
Program numbered_union(std::span<const Pattern> patterns, const SearchOptions& options,
                       Separator between_records, Strand strand);

}  // namespace regmax::detail
