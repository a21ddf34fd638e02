// One search in progress: a forward engine, and the skipper that keeps text away from it.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <variant>

#include "search/collector.hpp"
#include "search/dfa/lazy_dfa.hpp"
#include "search/engines/bit_engine.hpp"
#include "search/engines/frontier.hpp"
#include "search/engines/nfa_engine.hpp"
#include "search/program.hpp"
#include "search/skip/skipper.hpp"
#include "search/tuning.hpp"

namespace regmax::detail {

class Scanner {
 public:
  explicit Scanner(const Program& program, const Tuning& tuning = {});
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;

  // Takes up a search; by default, at the start of a text.
  void restore(const Frontier& frontier = {});
  [[nodiscard]] Frontier save() const;

  // Reads the next part of the text, which must not end inside a character. Whatever is skipped,
  // the threads at its end are those of the plain engine, as long as a match can still matter.
  void scan(std::string_view text, Collector& collector);

  // The text ends here, with no separator after it.
  void finish(Collector& collector) const;

  // Matches that start before this can no longer grow.
  [[nodiscard]] std::uint64_t oldest_start() const;

  [[nodiscard]] const Work& work() const { return work_; }

 private:
  using Engine = std::variant<LazyDfa, BitEngine<1>, BitEngine<2>, BitEngine<8>, NfaEngine>;

  Engine make_engine(EngineKind kind);
  [[nodiscard]] std::size_t cache_size() const;
  [[nodiscard]] bool may_skip(std::string_view text) const;
  void scan_skipping(std::string_view text, Collector& collector);
  void run(std::string_view text, Collector& collector);
  void jump(std::string_view text);
  void pass(std::string_view text);

  const Program* program_;
  Tuning tuning_;
  Work work_;
  Engine engine_;
  std::unique_ptr<Skipper> skipper_;  // made when a text is long enough to repay it
  std::uint64_t offset_ = 0;
  Context before_ = Context::edge;
  std::size_t until_next_advice_ = 0;  // carried from one part of the text to the next
};

}  // namespace regmax::detail
