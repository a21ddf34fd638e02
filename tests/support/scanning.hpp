// Holds the fast paths of the search against the plain engine.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "search/program.hpp"
#include "search/tuning.hpp"
#include "support/generators.hpp"

namespace regmax::testing {

// The NFA engine alone.
inline constexpr detail::Tuning kPlain{.engine = detail::EngineKind::nfa, .skip_windows = false};

// Every switch at random.
detail::Tuning random_tuning(Random& random);

// Scans `text` in random parts with `tuning`, and whole with kPlain, for the longest match and for
// all of them. Returns how the two differ, or nothing.
std::string difference_from_plain(const detail::Program& program, const detail::Tuning& tuning,
                                  std::string_view text, std::uint64_t min_length, Random& random);

}  // namespace regmax::testing
