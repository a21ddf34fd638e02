// One search in progress: the engines, and the skipper that keeps text away from them.

#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "search/collector.hpp"
#include "search/engines/engine.hpp"
#include "search/engines/frontier.hpp"
#include "search/program.hpp"
#include "search/skip/skipper.hpp"
#include "search/tuning.hpp"
#include "search/widened.hpp"
#include "search/work.hpp"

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
  // the candidates at its end are those of the plain engine, as long as a match can still matter.
  // They may be left implicit, as the frontier's unread text.
  void scan(std::string_view text, Collector& collector);

  // The text ends here, with no separator after it.
  void finish(Collector& collector) { engine_.finish(collector); }

  // Matches that start before this can no longer grow.
  [[nodiscard]] std::uint64_t oldest_start() const { return engine_.oldest_start(); }

  [[nodiscard]] Work work() const;

 private:
  [[nodiscard]] bool may_skip(std::string_view text) const;
  void scan_part(std::string_view text, Collector& collector);
  std::string_view scan_seam(std::string_view text, Collector& collector);
  void scan_skipping(std::string_view text, Collector& collector);
  Skipper::Advice advice(std::string_view text, std::size_t oldest, std::size_t at,
                         std::uint64_t wanted_length);

  const Program* program_;
  Tuning tuning_;
  Engine engine_;
  // Made when a text is long enough to repay them.
  std::optional<Widened> widened_;
  std::unique_ptr<Skipper> skipper_;
  std::size_t until_next_advice_ = 0;  // carried from one part of the text to the next
  std::string unread_;                 // after the engine's offset
  std::string seam_;
};

}  // namespace regmax::detail
