#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"
#include "output/word_output.hpp"
#include "regmax/automaton.hpp"

namespace regmax::cli {
namespace {

Exit run_info(Arguments& arguments) {
  const Style style(arguments);
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();

  const auto [empty, nullable, finite, shortest, longest] = info(pattern);
  warn_about({pattern}, arguments);
  if (style.format() == Format::json) {
    const std::optional<AutomatonInfo> automaton = automaton_info(pattern);
    const auto if_automaton = [&](auto member) {
      return automaton ? std::optional((*automaton).*member) : std::nullopt;
    };
    JsonObject()
        .boolean("empty", empty)
        .boolean("nullable", nullable)
        .boolean("finite", finite)
        .number("min_length", length_of(shortest))
        .number("max_length", length_of(longest))
        .string("shortest", text_of(shortest))
        .string("longest", text_of(longest))
        .number("states", if_automaton(&AutomatonInfo::states))
        .boolean("deterministic", if_automaton(&AutomatonInfo::deterministic))
        .boolean("complete", if_automaton(&AutomatonInfo::complete))
        .boolean("minimal", if_automaton(&AutomatonInfo::minimal))
        .print();
    return Exit::found;
  }
  print_row({plain_length(shortest), finite ? plain_length(longest) : "inf"});
  if (style.format() == Format::plain) {
    print_row({"shortest", plain_word(shortest, style)});
    print_row({"longest", finite ? plain_word(longest, style) : "inf"});
    print_row({"empty", empty ? "yes" : "no"});
    print_row({"nullable", nullable ? "yes" : "no"});
    print_row({"finite", finite ? "yes" : "no"});
  }
  return Exit::found;
}

}  // namespace

Command info_command() {
  return {.name = "info",
          .operands = "PATTERN",
          .summary = "Find the least and greatest length of a word of the pattern.",
          .description =
              "Prints the least and the greatest length of the words that PATTERN matches whole, "
              "then a word of each length, and whether the language is empty, holds the empty "
              "word (nullable) and is finite. For a DOA or JFLAP automaton, --json also says "
              "whether it is deterministic, complete and minimal.",
          .options = options_of({kMaxMemory}, {kLanguageOptions, kPatternOptions, kOutputOptions}),
          .examples = {{R"(regmax info -q '\d{1,3}(\.\d{1,3}){3}')",
                        "7 and 15: the column that an address needs"},
                       {"regmax info --json 'a$b'", "empty: nothing follows the end"}},
          .run = run_info};
}

}  // namespace regmax::cli
