// Holds the fast paths of the search against the plain engine.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "search/program.hpp"
#include "search/tuning.hpp"
#include "search/work.hpp"
#include "support/generators.hpp"

namespace regmax::testing {

// The Pike VM alone.
inline constexpr detail::Tuning kPlain{.engine = detail::EngineKind::nfa, .skip_windows = false};

// Each filter, and where it counts the bytes that it reads.
inline constexpr std::array<std::pair<detail::FilterKind, std::uint64_t detail::Work::*>, 3>
    kEveryFilter{{{detail::FilterKind::literal, &detail::Work::literal_filter},
                  {detail::FilterKind::pairs, &detail::Work::pair_filter},
                  {detail::FilterKind::grams, &detail::Work::gram_filter}}};

// Every switch at random.
detail::Tuning random_tuning(Random& random);

// Scans `text` in random parts with `tuning`, and whole with kPlain, for the longest match and for
// all of them. Returns how the two differ, or nothing. kPlain runs `reference` if there is one: the
// same question, compiled in another way.
std::string difference_from_plain(const detail::Program& program, const detail::Tuning& tuning,
                                  std::string_view text, std::uint64_t min_length, Random& random,
                                  const detail::Program* reference = nullptr);

}  // namespace regmax::testing
