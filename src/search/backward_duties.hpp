// Decides the duties of open matches by reading the text after them backwards.
//
// Under `\w+(?=.{0,200}the)` every letter ends an open match, and read forwards each is at its own
// place in the gap: two hundred runs a character. Backwards, one lazy DFA says of every duty at
// once whether the text from here on meets it. What the end of the text leaves open stays so, for
// results/pending_matches.hpp.

#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "automaton/sequence_table.hpp"
#include "search/collector.hpp"
#include "search/program.hpp"

namespace regmax::detail {

class BackwardDuties {
 public:
  explicit BackwardDuties(const Program& program);

  // Whether the duties can take so long that forward runs would pile up.
  [[nodiscard]] bool pays() const;

  // The open matches from `first` on end in `text`, which starts at `offset`. Drops those that fail
  // or lie in one that holds, and gives those that hold kNoDuty.
  void decide(std::string_view text, std::uint64_t offset, std::vector<OpenMatch>& open,
              std::size_t first);

  [[nodiscard]] std::uint64_t bytes_read() const { return bytes_read_; }

 private:
  // A state has a Verdict for each duty, in two bits. In the first, nothing is known of the text.
  using Verdicts = std::uint32_t;
  static constexpr Verdicts kNothingKnown = 0;
  static constexpr Verdicts kUnbuilt = ~Verdicts{0};

  [[nodiscard]] Verdict verdict(Verdicts state, DutyId duty) const {
    return static_cast<Verdict>(states_[state][duty / 16] >> (duty % 16 * 2) & 3);
  }
  Verdicts build(Verdicts state, ClassId letter);
  template <typename VerdictOf>
  void pack(VerdictOf verdict_of);
  Verdicts intern();
  void clear();

  const Program* program_;
  std::size_t depth_;  // the most letters that it takes to get from one duty to another
  SequenceTable states_;
  std::vector<Verdicts> transitions_;  // by letter within state
  std::vector<std::uint32_t> packed_;
  std::uint64_t bytes_read_ = 0;
};

}  // namespace regmax::detail
