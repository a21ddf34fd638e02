// Lets the counting engine pass text while all its candidates wait in gaps such as `.{0,1000}`.
//
// Candidates leave a gap, or start anew, all the time, but nearly all of them die within a few
// bytes. A vector search finds the sequences on which one does not, and up to there the counts only
// tick. It suits `N{500}GAATTCN{500}`, and is of no use for `(...){100,1000}`, whose candidates
// change their state at every step.

#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "search/engines/counting_steps.hpp"
#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class GapFilter {
 public:
  // What happens in a gap at each character that is passed.
  struct Gap {
    StateId state;
    bool is_entered;  // A match starts, and enters it.
    bool accepts;     // Its oldest ripe candidate is a match. At most one gap accepts.
  };

  // `states` are those of all the live candidates. `sample` is some of the text. Declines unless
  // each state is a gap and few sequences lead elsewhere.
  static std::optional<GapFilter> make(const Program& program, CountingSteps& steps,
                                       std::span<const StateId> states, ContextId before,
                                       std::string_view sample);

  [[nodiscard]] std::span<const Gap> gaps() const { return gaps_; }

  // The size of the start of `text`, all ASCII, in which nothing else happens that lasts.
  [[nodiscard]] std::size_t passable(std::string_view text) const;

 private:
  std::vector<Gap> gaps_;
  simd::ByteClass staying_;
  simd::Probes departures_;
};

}  // namespace regmax::detail
