// Decides duties by running them over the text that follows their matches.
//
// A duty's NFA runs as a lazy DFA. Two runs that reach the same state have the same fate from then
// on, and become one. So under `a(?=.*x)` a million waiting matches cost one step a character.

#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "automaton/sequence_table.hpp"
#include "search/program.hpp"

namespace regmax::detail {

// The outcome of a run: one of these two, or a number for one that is still open.
using Fate = std::uint32_t;
inline constexpr Fate kFailed = 0;
inline constexpr Fate kMet = 1;

class DutyRunner {
 public:
  explicit DutyRunner(const Program& program) : program_(&program) { clear_cache(); }

  // Starts a run at the present position.
  Fate start(DutyId duty);
  void read(std::string_view text);
  // The text ends, which decides every run.
  void finish() { step(program_->surroundings.edge()); }

  // What has become of a fate: kFailed, kMet, or the one that all the runs it has joined share.
  Fate now(Fate fate);
  // All fates are below it.
  [[nodiscard]] std::size_t fates() const { return joined_.size(); }

  // Forgets the fates that are decided or have joined another. Returns the new number of each that
  // `now` can give.
  std::vector<Fate> renumber();
  void reset();

 private:
  // A set of duties, of which one must be met. The first two are numbered as the fates are.
  using SetId = std::uint32_t;
  static constexpr std::uint32_t kNone = ~std::uint32_t{0};

  struct Run {
    SetId set;
    Fate fate;
  };

  void step(ClassId letter);
  SetId next(SetId set, ClassId letter);
  SetId intern(SequenceTable::Sequence duties);
  void clear_cache();

  const Program* program_;
  SequenceTable sets_;
  std::vector<SetId> transitions_;  // by letter within set; kNone if not built
  std::vector<SetId> set_of_duty_;  // of that duty alone, or kNone
  std::vector<Fate> fate_in_;       // by set: that of the run that is in it, or kNone
  std::vector<Run> runs_;
  std::vector<Fate> joined_{kFailed, kMet};  // by fate: the one that it became, or itself
};

}  // namespace regmax::detail
