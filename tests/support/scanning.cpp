#include "support/scanning.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "search/results/pending_matches.hpp"
#include "search/results/ranking.hpp"
#include "search/scanner.hpp"

namespace regmax::testing {
namespace {

using detail::Collector;
using detail::EngineKind;
using detail::FilterKind;
using detail::Scanner;

std::string describe(const std::vector<Match>& matches) {
  std::string text;
  for (const Match& match : matches) {
    text += fmt::format("[{}, {}):{}~{} ", match.start, match.end, match.length, match.mismatches);
  }
  return text;
}

// The candidates of a frontier, once any text that was put off has been read, and without those
// that an engine may drop as subsumed.
std::vector<detail::Candidate> candidates_of(const detail::Program& program,
                                             const detail::Frontier& frontier) {
  Scanner plain(program, {.engine = EngineKind::counting, .skip_windows = false});
  Collector ignored;
  plain.restore(frontier);
  plain.scan({}, ignored);
  std::vector<detail::Candidate> candidates = plain.save().candidates;
  const detail::AbsorbingStates absorbing(program.nfa);
  const auto absorbs = [&](const detail::Candidate& candidate) {
    return program.is_unrolled() && absorbing.contains(candidate.state);
  };
  const auto first = std::ranges::find_if(candidates, absorbs);
  if (first == candidates.end()) return candidates;
  // The candidates that it subsumes may have gone on to any state, so only its start is compared.
  const detail::Candidate oldest{first->start, detail::kNoState, first->length};
  std::erase_if(candidates,
                [&](const detail::Candidate& other) { return other.start >= oldest.start; });
  candidates.push_back(oldest);
  return candidates;
}

}  // namespace

detail::Tuning random_tuning(Random& random) {
  constexpr std::array kEngines{EngineKind::dfa, EngineKind::dfa, EngineKind::bits,
                                EngineKind::counting, EngineKind::nfa};
  constexpr std::array<std::optional<FilterKind>, 5> kFilters{
      std::nullopt, FilterKind::none, FilterKind::literal, FilterKind::pairs, FilterKind::grams};
  constexpr std::array<std::optional<std::size_t>, 4> kCaches{std::nullopt, std::nullopt, 0, 700};
  return {.engine = random.pick(kEngines),
          .skip_loops = !random.one_in(4),
          .skip_windows = !random.one_in(5),
          .always_skip = !random.one_in(4),
          .filter = random.pick(kFilters),
          .cache_size = random.pick(kCaches),
          .uses_record_lanes = random.one_in(2)};
}

std::string difference_from_plain(const detail::Program& program, const detail::Tuning& tuning,
                                  std::string_view text, std::uint64_t min_length, Random& random,
                                  const detail::Program* reference) {
  const detail::Program& plain_program = reference != nullptr ? *reference : program;
  Scanner plain(plain_program, kPlain);
  Scanner fast(program, tuning);
  for (const auto wants : {Collector::Wants::longest, Collector::Wants::all}) {
    Collector expected;
    Collector actual;
    expected.reset(wants, min_length);
    actual.reset(wants, min_length);
    plain.restore();
    fast.restore();
    const std::size_t largest_part = 1 + random.below(2 * text.size() + 1);
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view part =
          rest.substr(0, utf8::ceil_boundary(rest, 1 + random.below(largest_part)));
      rest.remove_prefix(part.size());
      plain.scan(part, expected);
      fast.scan(part, actual);
      const bool candidates_matter =
          reference == nullptr && std::uint64_t(actual.wanted_length()) <= program.max_length;
      if (candidates_matter &&
          candidates_of(program, fast.save()) != candidates_of(program, plain.save())) {
        return fmt::format("the candidates differ at byte {}", text.size() - rest.size());
      }
      if (random.one_in(2)) fast.restore(fast.save());
    }
    plain.finish(expected);
    fast.finish(actual);
    detail::PendingMatches(plain_program).decide({text, 0, /*is_last=*/true}, expected);
    detail::PendingMatches(program).decide({text, 0, /*is_last=*/true}, actual);
    // On the way to the longest match, engines may pass over different shorter ones.
    for (std::vector<Match>* matches : {&expected.matches(), &actual.matches()}) {
      if (wants == Collector::Wants::longest && !matches->empty())
        *matches = {std::ranges::min(*matches, detail::outranks)};
    }
    if (actual.matches() != expected.matches()) {
      return fmt::format("expected {}, got {}", describe(expected.matches()),
                         describe(actual.matches()));
    }
  }
  return "";
}

}  // namespace regmax::testing
