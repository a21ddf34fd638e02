// The engine that always works: it steps every thread at every character, in O(|automaton|) time
// a character and O(|automaton|) memory. It suits what the others decline, such as
// `.*a.{1000}`, and is seven times slower than the DFA even on `[ab]*abb`.
#pragma once

#include <string_view>
#include <vector>

#include "search/engines/frontier.hpp"
#include "search/engines/stepper.hpp"
#include "search/program.hpp"

namespace regmax::detail {

class NfaEngine {
 public:
  explicit NfaEngine(const Program& program) : program_(&program), stepper_(program) {}

  void restore(const Frontier& frontier);
  void save(std::vector<LiveThread>& threads) const;
  std::size_t run(std::string_view text, Collector& collector);
  void finish(Collector& collector) const { report_before(Context::edge, collector); }
  [[nodiscard]] std::uint64_t oldest_start() const {
    return threads_.empty() ? now_.byte : threads_.front().tag.byte;
  }

 private:
  void report_before(Context after, Collector& collector) const;

  const Program* program_;
  Stepper stepper_;
  std::vector<Thread<Position>> threads_;
  std::vector<Thread<Position>> next_;
  Position now_;
  Context before_ = Context::edge;
};

}  // namespace regmax::detail
