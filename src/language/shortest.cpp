#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "base/utf8.hpp"
#include "language/runs/run_fold.hpp"
#include "language/runs/unit.hpp"
#include "language/words/find_word.hpp"
#include "regmax/error.hpp"
#include "regmax/language.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax {
namespace {

using namespace detail;

std::u32string counted(char32_t character) {
  if (character > utf8::kMaxCharacter || utf8::is_surrogate(character)) {
    throw Error(ErrorKind::argument, "the character to count is not a Unicode scalar value");
  }
  return {character};
}

Counter modulo(std::u32string characters, std::uint64_t modulus, std::uint64_t remainder) {
  if (modulus == 0) throw Error(ErrorKind::argument, "a modulus must be at least 1");
  if (remainder >= modulus) {
    throw Error(
        ErrorKind::argument,
        fmt::format("the remainder {} must be less than its modulus {}", remainder, modulus));
  }
  return Counter::modulo(std::move(characters), modulus, remainder);
}

std::vector<Counter> counters_of(const ShortestOptions& options) {
  std::vector<Counter> counters;
  counters.reserve(options.length_mods.size() + options.counts.size() + options.count_mods.size() +
                   options.runs.size());
  for (const auto& [modulus, remainder] : options.length_mods) {
    counters.push_back(modulo({}, modulus, remainder));
  }
  for (const auto& [character, count] : options.counts) {
    counters.push_back(Counter::exactly(counted(character), count));
  }
  for (const auto& [character, modulus, remainder] : options.count_mods) {
    counters.push_back(modulo(counted(character), modulus, remainder));
  }
  for (const auto& [unit, count, at] : options.runs) {
    counters.push_back(Counter::run(decode_unit(unit), count, at));
  }
  return counters;
}

}  // namespace

std::optional<Word> shortest(const Pattern& pattern, const ShortestOptions& options) {
  WordQuestion question{.matching = {pattern},
                        .not_matching = options.not_matching,
                        .counters = counters_of(options),
                        .lengths = {options.min_length, options.max_length.value_or(kSaturated)}};

  // The least length may settle the question, and the fold finds it without unrolling a count.
  const Expression& expression = expression_of(pattern);
  const bool only_length =
      question.counters.empty() && options.matching.empty() && options.not_matching.empty();
  if ((only_length || options.max_length) && expression.is_plain()) {
    std::optional<Word> word = RunFold(expression, std::nullopt).shortest(question.lengths.max);
    if (!word || (only_length && word->length >= options.min_length)) return word;
  }
  std::ranges::copy(options.matching, std::back_inserter(question.matching));
  return find_word(question, options.max_memory);
}

}  // namespace regmax
