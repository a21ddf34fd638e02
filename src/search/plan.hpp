#pragma once

#include <cstdint>
#include <vector>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "search/finder.hpp"
#include "search/symbols.hpp"

namespace regmax::detail {

// A question about texts, compiled into the methods that together find its matches. It is
// immutable, so threads share it.
struct Plan {
  Plan(const Pattern& pattern, const SearchOptions& options, Separator separator,
       const Tuning& tuning = {});

  [[nodiscard]] bool matches_nothing() const;

  std::vector<Method> methods;
  // Whether several rules compete, so that one's match may keep another's from being maximal.
  bool has_rivals = false;
};

// The least merit that `options` ask for. A list of matches leaves out empty ones by default.
std::uint64_t least_merit(const SearchOptions& options, Goal::Keep keep);

}  // namespace regmax::detail
