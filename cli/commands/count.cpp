#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

Exit run_count(Arguments& arguments) {
  const Style style(arguments);
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();
  const WordOptions options = word_options(arguments);

  const WordCount answer = count(pattern, options);
  warn_about(pattern, options, arguments);
  if (style.format() == Format::json) {
    JsonObject().string("count", answer.count).boolean("finite", answer.finite).print();
  } else {
    print_row({answer.count.value_or("inf")});
  }
  return exit_for(answer.count != "0");
}

}  // namespace

Command count_command() {
  return {.name = "count",
          .operands = "PATTERN",
          .summary = "Count the words of the pattern.",
          .description =
              "Prints the exact number of different words that PATTERN matches whole and that meet "
              "every condition given, or 'inf'. Each condition may be repeated. The exit status is "
              "1 if there is no word.",
          .options = options_of({kAtLeast, kAtMost, kAnd, kNot, kMaxMemory},
                                {kLanguageOptions, kPatternOptions, kOutputOptions}),
          .examples = {{"regmax count 'a|a|aa?'", "2: a word counts once"},
                       {R"(regmax count '[a-z\d]{8}' --and '.*\d.*')",
                        "2612282842880 passwords with a digit"}},
          .run = run_count};
}

}  // namespace regmax::cli
