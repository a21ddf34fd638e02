// One search in progress: the engines, and the skipper that keeps text away from them.

#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "search/backward_duties.hpp"
#include "search/collector.hpp"
#include "search/engine.hpp"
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
  // A skipper, and the form of the program that it looks for.
  struct Lookout {
    Lookout(const Program& program, std::optional<Widened> form, const Tuning& tuning,
            std::size_t cache_size, Skipper::Waiting waiting)
        : widened(std::move(form)),
          skipper(widened ? widened->program : program, tuning, cache_size, waiting) {}

    std::optional<Widened> widened;
    Skipper skipper;
    // It is not asked before this place of the part. What is left is carried on to the next one.
    std::size_t until = 0;
    std::uint64_t advised = kBeyondAnyText;  // the last start that it gave
  };

  void make_lookouts();
  void add_lookout(std::optional<Widened> form, bool is_longer = false);
  [[nodiscard]] bool may_skip(std::string_view text) const;
  void scan_part(std::string_view text, Collector& collector);
  std::string_view scan_seam(std::string_view text, Collector& collector);
  void scan_skipping(std::string_view text, Collector& collector);
  void consult(Lookout& lookout, std::string_view text, std::size_t& at,
               std::uint64_t wanted_length);
  Skipper::Advice advice(Lookout& lookout, std::string_view text, std::size_t oldest,
                         std::size_t at, std::uint64_t wanted_length);
  void decide_duties(std::string_view text, std::uint64_t offset, Collector& collector,
                     std::size_t first_open);

  const Program* program_;
  Tuning tuning_;
  Engine engine_;
  // Made when a text is long enough to repay them.
  std::vector<std::unique_ptr<Lookout>> lookouts_;
  // A lookout for the exact counts pays only once longer matches than the shortest are wanted.
  bool may_add_exact_ = false;
  std::optional<BackwardDuties> backward_duties_;
  std::string unread_;  // after the engine's offset
  std::string seam_;
};

}  // namespace regmax::detail
