// Passes text while the oldest candidates wait in a loop, as those of `GAATTC.*GGATCC` do in `.*`.
//
// Other candidates leave the loop, or start anew, all the time, but nearly all of them are dead or
// back in the loop within a few bytes. A vector search finds the sequences on which one is not.
//
// It suits a loop before or after a literal, also where the literal's first byte is common. It is
// of no use for `[ab]*abb`, whose sequences are common too.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "search/program.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

class LoopFilter {
 public:
  // `states` are those of all the live candidates, sorted, which share one start. `sample` is some
  // of the text. Declines unless they keep one another alive and few sequences lead elsewhere.
  static std::optional<LoopFilter> make(const Program& program, std::span<const StateId> states,
                                        ContextId before, std::string_view sample);

  // The start of the text, all ASCII, throughout which the candidates stay alive.
  [[nodiscard]] std::string_view loop_in(std::string_view text) const {
    return text.substr(0, simd::kernels().span(text, sustaining_));
  }

  // How much of such a text an engine may pass with its candidates unchanged. It misses no match
  // but empty ones and those that a later one contains, and no candidate that lives to the text's
  // end.
  [[nodiscard]] std::size_t passable(std::string_view loop) const {
    return simd::kernels().find_probes(loop, departures_);
  }

 private:
  simd::ByteClass sustaining_;
  simd::Probes departures_;
};

}  // namespace regmax::detail
