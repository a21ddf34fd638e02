#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "search/work.hpp"

namespace regmax::detail {

struct Stage {
  std::string_view name;
  std::uint64_t Work::*bytes_read;
};

// Every member of Work, as `--stats` names it.
inline constexpr std::array kStages{
    Stage{"keyword automaton", &Work::keywords},
    Stage{"literal filter", &Work::literal_filter},
    Stage{"pair filter", &Work::pair_filter},
    Stage{"gram filter", &Work::gram_filter},
    Stage{"backward windows", &Work::windows},
    Stage{"lazy DFA", &Work::dfa},
    Stage{"loop skipping", &Work::loops},
    Stage{"record lanes", &Work::lanes},
    Stage{"bit-parallel engine", &Work::bits},
    Stage{"counting engine", &Work::counting},
    Stage{"Pike VM", &Work::nfa},
    Stage{"suffix automaton", &Work::suffix_automaton},
    Stage{"score filter", &Work::score_filter},
    Stage{"aligner", &Work::aligner},
};
static_assert(sizeof(Work) == kStages.size() * sizeof(std::uint64_t));

inline Work& operator+=(Work& total, const Work& work) {
  for (const Stage& stage : kStages) total.*stage.bytes_read += work.*stage.bytes_read;
  return total;
}

}  // namespace regmax::detail
