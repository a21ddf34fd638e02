#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

namespace regmax::detail {

enum class EngineKind { dfa, bits, counting, nfa };
enum class FilterKind { none, literal, pairs, grams };

// How the rules of a list or a large union are divided among finders; see lists/list_methods.hpp.
struct ListTuning {
  // So many rules of a kind are found in one pass. Default: by the kind.
  std::optional<std::size_t> many_rules{};
  // Motifs are reported a few characters late, which a stream's listener would notice.
  bool splits_unions = true;
  // The bytes of a keyword automaton's table. All of a dictionary of 100,000 words fits.
  std::size_t table_size = std::size_t{64} << 20;
  // The screen holds a record of up to this many bytes until its end comes.
  std::size_t longest_held_record = std::size_t{1} << 20;
  // The screen is given up once its rules have read more than this. Default: by the text so far.
  std::optional<std::uint64_t> most_screen_cost{};
};

// Switches for the fast paths, which may save time but never change an answer. Tests force each
// one on and off; users get the defaults.
struct Tuning {
  // The first engine to try. One that declines hands over to the next. A program that is not
  // unrolled has only the counting engine.
  EngineKind engine = EngineKind::dfa;
  // The DFA starts with a small cache, as if it had declined before.
  bool starts_on_probation = false;
  bool skip_loops = true;
  bool skip_windows = true;
  // Skip even in short texts, and where it costs more than it saves.
  bool always_skip = false;
  // Default: whichever takes the least time on a sample.
  std::optional<FilterKind> filter;
  // The bytes that each DFA may cache. Default: by the automaton's size.
  std::optional<std::size_t> cache_size;
  // Whether whole records go through RecordLanes. Default: where a Scanner has taken longer.
  std::optional<bool> uses_record_lanes{};
  ListTuning lists{};
};

// Which counts a program unrolls. This never changes an answer either.
struct Unrolling {
  // A count of this or more gets a counter; with none, the Pike VM can run every program.
  std::optional<std::uint64_t> least_counted = 8;
  // Counters are also unrolled, for the DFA, if that adds no more reading states than this.
  std::uint64_t most_added_states = 512;
};

}  // namespace regmax::detail
