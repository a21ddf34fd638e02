// What `count`, `words` and `sample` share.
#pragma once

#include "language/question.hpp"
#include "regmax/language.hpp"

namespace regmax::detail {

// The inside of `Words`.
class WordSource {
 public:
  WordSource() = default;
  WordSource(const WordSource&) = delete;
  WordSource& operator=(const WordSource&) = delete;
  virtual ~WordSource() = default;

  // Not called again once it has returned null or thrown.
  virtual const Word* next() = 0;
};

// The question that the options put, taken apart and simplified.
WordQuestion question_of(const Pattern& pattern, const WordOptions& options);

// Enough for the simulation of some 5,000 states, in a tenth of a second.
inline constexpr std::uint64_t kListingSimulationSteps = std::uint64_t{1} << 25;

}  // namespace regmax::detail
