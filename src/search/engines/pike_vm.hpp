// The engine that always works, a Pike VM: it steps every candidate at every character, in
// O(|automaton|) time a character and O(|automaton|) memory. It suits what the others decline, such
// as `.*a.{1000}`, and is seven times slower than the DFA even on `[ab]*abb`.

#pragma once

#include <string_view>
#include <vector>

#include "search/engines/frontier.hpp"
#include "search/engines/stepper.hpp"
#include "search/program.hpp"

namespace regmax::detail {

class PikeVm {
 public:
  explicit PikeVm(const Program& program) : program_(&program), stepper_(program) {}

  void restore(const Frontier& frontier);
  void save(std::vector<Candidate>& candidates) const;
  std::size_t run(std::string_view text, Collector& collector);
  void finish(Collector& collector) { report_before(program_->surroundings.edge(), collector); }
  [[nodiscard]] ContextId before() const { return before_; }
  [[nodiscard]] std::uint64_t oldest_start() const {
    return candidates_.empty() ? now_.byte : candidates_.front().start.byte;
  }

 private:
  void report_before(ClassId letter, Collector& collector);

  const Program* program_;
  Stepper stepper_;
  std::vector<Tagged<Position>> candidates_;
  std::vector<Tagged<Position>> next_;
  Endings<Position> endings_;
  Position now_;
  ContextId before_ = kRecordStart;
};

}  // namespace regmax::detail
