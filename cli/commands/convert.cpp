#include <fmt/format.h>
#include <fmt/ranges.h>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

constexpr Option kTo{.name = "to",
                     .value = "regex|rpn|textbook|python|javascript|pcre|doa",
                     .help = "The syntax to write. Required."};
constexpr Option kCompleteDoa{.name = "complete", .help = "With --to doa, add the dead state."};

Exit run_convert(Arguments& arguments) {
  const Style style(arguments);
  const std::optional<Syntax> syntax = arguments.choice<Syntax>(kTo);
  if (!syntax) {
    throw UsageError(
        fmt::format("--to is missing; it is one of {}", fmt::join(kTo.choices(), ", ")));
  }
  const ConvertOptions options{.complete = arguments.has(kCompleteDoa),
                               .max_memory = max_memory(arguments)};
  if (options.complete && syntax != Syntax::doa) throw UsageError("--complete needs --to doa");
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();
  warn_about(pattern);

  // The text is safe for a terminal, and escaping its backslashes would change its meaning.
  const std::string text = convert(pattern, *syntax, options);
  if (style.format() == Format::json) {
    JsonObject().string("pattern", text).string("syntax", arguments.value(kTo)).print();
  } else {
    print_row({text});
  }
  return Exit::found;
}

}  // namespace

Command convert_command() {
  return {
      .name = "convert",
      .operands = "PATTERN --to SYNTAX",
      .summary = "Write a pattern in another syntax, or as an automaton.",
      .description =
          "Prints a pattern with the same language in another syntax, with few parentheses. "
          "--to doa prints the minimal DFA. An automaton, lookaround, & and ~ become a short plain "
          "expression.\n"
          "The rpn and textbook syntaxes have only letters, so counts and classes of letters are "
          "written out; any other character that --alphabet does not list, or an assertion inside "
          "the pattern, is refused.",
      .options = options_of({kTo, kCompleteDoa, kMaxMemory, kQuiet, kJson},
                            {kPatternOptions, kLanguageOptions}),
      .examples = {{"regmax convert --rpn 'ab+*c.' --to regex", "(a|b)*c"},
                   {"regmax convert '[ab]+c?' --to textbook", "(a+b)(a+b)*(c+1)"},
                   {"regmax convert --boolean --alphabet ab '~(.*ab.*)' --to regex", "b*a*"},
                   {"regmax convert --rpn 'ab.*' --to doa --complete",
                    "The minimal complete DFA, of three states."}},
      .run = run_convert,
  };
}

}  // namespace regmax::cli
