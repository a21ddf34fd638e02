// Divides the rules of a list or a large union among the finders that suit them.
//
//   motifs   Words and other rules of fixed length are found together, however many they are.
//   screen   Rules that require a word read only the records that have it.
//   groups   The others share programs, as far as their automata do not multiply.
//
// The first two read every byte of the text, which a few rules with vector filters do not. So each
// is used only for enough rules.
#pragma once

#include <vector>

#include "search/finder.hpp"
#include "search/lists/rules.hpp"

namespace regmax::detail {

// None if the pattern is no list, and is best searched as one program.
std::vector<Method> list_methods(const RuleCompiler& compiler, const ListTuning& tuning);

}  // namespace regmax::detail
