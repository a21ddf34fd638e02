#include "language/rewrite/cases.hpp"
#include "language/words/guided_search.hpp"
#include "regmax/language.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax {
namespace {

using namespace detail;

// A warning may cost some milliseconds, and a few products of automata.
constexpr std::uint64_t kMaxWarningSteps = std::uint64_t{1} << 22;
constexpr std::uint64_t kMaxWarningStates = 100'000;
constexpr std::size_t kMaxWarningCases = 8;

// None if it takes too long to tell.
std::optional<bool> has_word(const Pattern& pattern) {
  for (const WordQuestion& one_case : cases_of({{pattern}}, kMaxWarningCases)) {
    if (!can_unroll(one_case, kMaxWarningStates)) return std::nullopt;
    const Finding finding =
        guided_search(automata_of(one_case), {}, Direction::forward,
                      Allowance::trial(kMaxWarningSteps, pattern.options().max_memory));
    if (!finding.is_known) return std::nullopt;
    if (finding.word) return true;
  }
  return false;
}

}  // namespace

std::vector<Warning> language_warnings(const Pattern& pattern) {
  const Expression& expression = expression_of(pattern);
  if (!expression.has_assertions() || pattern.options().unanchored ||
      has_word(pattern).value_or(true)) {
    return {};
  }
  if (!has_word(ParsedPattern::with(pattern, found_anywhere(expression))).value_or(false))
    return {};
  return {Warning::of(Warning::Kind::needs_context,
                      "the pattern has no word, since its assertions need text around the match",
                      {Setting{"unanchored", true}, " takes every text in which it is found"})};
}

}  // namespace regmax
