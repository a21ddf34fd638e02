// Any bytes, in each syntax and with any options, are a pattern or an error with a place inside
// them. A pattern prints as one that parses, and its automaton agrees with the interval table.

#include <fuzzer/FuzzedDataProvider.h>

#include "check.hpp"
#include "regmax/regmax.hpp"
#include "support/interval_table.hpp"

namespace {

using namespace regmax;

constexpr std::uint64_t kMemory = 1 << 20;

PatternOptions take_options(FuzzedDataProvider& input) {
  const auto syntax = input.ConsumeIntegralInRange(0, static_cast<int>(Syntax::prosite));
  const auto bits = input.ConsumeIntegral<std::uint8_t>();
  PatternOptions options{.syntax = static_cast<Syntax>(syntax),
                         .ignore_case = (bits & 1) != 0,
                         .max_states = 2000,
                         .max_memory = kMemory,
                         .dna = (bits & 0xC0) == 0xC0,
                         .boolean = (bits & 2) != 0,
                         .unicode = (bits & 4) != 0,
                         .unanchored = (bits & 8) != 0};
  if ((bits & 0x30) == 0x30) options.alphabet = options.dna ? "ACGT" : "ab0я";
  return options;
}

void check_place(const std::optional<Span>& span, const std::string& source) {
  testing::check(span && span->start <= span->end && span->end <= source.size(), "no place");
}

// Runs `question`, which may only run out of its small budget.
template <typename Question>
void within_budget(Question question) try {
  question();
} catch (const Error& error) {
  testing::check(error.kind() == ErrorKind::state_limit || error.kind() == ErrorKind::limit ||
                     error.kind() == ErrorKind::memory_limit,
                 error.what());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  FuzzedDataProvider input(data, size);
  const PatternOptions options = take_options(input);
  const std::string word = input.ConsumeBytesAsString(input.ConsumeIntegralInRange(0, 4));
  const std::string source = input.ConsumeRemainingBytesAsString();
  std::optional<Pattern> pattern;
  try {
    pattern.emplace(source, options);
  } catch (const Error& error) {
    check_place(error.span(), source);
    return 0;
  }
  for (const auto& warnings : {pattern->warnings(), no_match_warnings(*pattern, word)}) {
    for (const Warning& warning : warnings) {
      if (warning.span) check_place(warning.span, source);
    }
  }
  if (testing::decode(word).find(testing::kWildcard) != std::u32string::npos) return 0;
  const bool expected = testing::in_language(*pattern, word);
  within_budget([&] {
    const Pattern printed(convert(*pattern, Syntax::regex, {.max_memory = kMemory}));
    testing::check(testing::in_language(printed, word) == expected,
                   "printing changes the language");
  });
  within_budget([&] {
    SearchOptions whole{.at = At::whole};
    if (options.dna) whole.strand = Strand::forward;
    testing::check(longest(*pattern, word, whole).has_value() == expected,
                   "the automaton and the table differ");
  });
  return 0;
}
