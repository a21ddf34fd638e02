#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

constexpr Option kTo{
    .name = "to", .value = kSyntax.value, .help = "The syntax to write. Required."};

Exit run(Arguments& arguments) {
  const Style style(arguments);
  const std::optional<Syntax> syntax = arguments.choice<Syntax>(kTo);
  if (!syntax) throw UsageError("--to is missing; it is one of regex, rpn, textbook");
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();

  // The text has no control characters, and escaping its backslashes would change its meaning.
  const std::string text = convert(pattern, *syntax);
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
      .summary = "Write a pattern in another syntax.",
      .description =
          "Prints a pattern with the same language in another syntax, with few parentheses.\n"
          "The rpn and textbook syntaxes have only letters, so counts and classes of letters are "
          "written out; any other character, or an assertion inside the pattern, is refused.",
      .options = options_of({kTo, kQuiet, kJson}, {kPatternOptions}),
      .examples = {{"regmax convert --rpn 'ab+*c.' --to regex", "(a|b)*c"},
                   {"regmax convert '[ab]+c?' --to textbook", "(a+b)(a+b)*(c+1)"}},
      .run = run,
  };
}

}  // namespace regmax::cli
