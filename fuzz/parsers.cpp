// Any bytes, in each syntax, are a pattern or an error with a place inside them. A pattern prints
// as one that parses, and its automaton agrees with the interval table.

#include <fuzzer/FuzzedDataProvider.h>

#include "check.hpp"
#include "regmax/regmax.hpp"
#include "support/interval_table.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace regmax;
  FuzzedDataProvider input(data, size);
  const PatternOptions options{.syntax = static_cast<Syntax>(input.ConsumeIntegralInRange(0, 2)),
                               .ignore_case = input.ConsumeBool(),
                               .max_states = 2000};
  const std::string word = input.ConsumeBytesAsString(input.ConsumeIntegralInRange(0, 4));
  const std::string source = input.ConsumeRemainingBytesAsString();
  std::optional<Pattern> pattern;
  try {
    pattern.emplace(source, options);
  } catch (const Error& error) {
    const std::optional<Span> span = error.span();
    testing::check(span && span->start <= span->end && span->end <= source.size(), "no place");
    return 0;
  }
  if (testing::decode(word).find(testing::kWildcard) != std::u32string::npos) return 0;
  const bool expected = testing::in_language(*pattern, word);
  testing::check(testing::in_language(Pattern(convert(*pattern, Syntax::regex)), word) == expected,
                 "printing changes the language");
  try {
    testing::check(longest(*pattern, word, {.at = At::whole}).has_value() == expected,
                   "the automaton and the table differ");
  } catch (const Error& error) {
    testing::check(error.kind() == ErrorKind::state_limit, error.what());
  }
  return 0;
}
