#include <fmt/format.h>
#include <fmt/ranges.h>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/dfa_working.hpp"
#include "output/json.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

constexpr Option kTo{.name = "to",
                     .value = "regex|rpn|textbook|python|javascript|pcre|doa|jflap|table|tikz",
                     .help = "The syntax to write, or the format of the minimal DFA. Required."};
constexpr Option kCompleteDfa{.name = "complete", .help = "Add the dead state to an automaton."};
constexpr Option kExplainDfa{
    .name = "explain",
    .help = "With --to table, show the NFA, the subset construction and the minimisation."};

// An automaton too large to explain still has its table.
std::optional<DfaWorking> dfa_working_for(const Pattern& pattern, const ConvertOptions& options) {
  try {
    return explain_dfa(pattern, options);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::limit) throw;
    print_diagnostic("note", fmt::format("only the result is shown: {}", error.what()));
    return std::nullopt;
  }
}

Exit run_convert(Arguments& arguments) {
  const Style style(arguments);
  const std::optional<std::size_t> choice = arguments.choice<std::size_t>(kTo);
  if (!choice) {
    throw UsageError(
        fmt::format("--to is missing; it is one of {}", fmt::join(kTo.choices(), ", ")));
  }
  const std::string_view to = kTo.choices()[*choice];
  const std::optional<AutomatonFormat> format = from_name<AutomatonFormat>(to);
  const ConvertOptions options{.complete = arguments.has(kCompleteDfa),
                               .max_memory = max_memory(arguments)};
  if (options.complete && !format && from_name<Syntax>(to) != Syntax::doa) {
    throw UsageError("--complete needs --to doa, jflap, table or tikz");
  }
  if (arguments.has(kExplainDfa) && format != AutomatonFormat::table) {
    throw UsageError("--explain needs --to table");
  }
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();
  warn_about({pattern}, arguments);

  // The text is safe for a terminal, and escaping its backslashes would change its meaning.
  const std::string text = format ? convert(pattern, *format, options)
                                  : convert(pattern, *from_name<Syntax>(to), options);
  const bool explains = arguments.has(kExplainDfa) && style.format() != Format::quiet;
  const std::optional<DfaWorking> working =
      explains ? dfa_working_for(pattern, options) : std::nullopt;
  if (style.format() == Format::json) {
    JsonObject json;
    json.string("pattern", text).string("syntax", to);
    if (explains) json.object("working", working ? std::optional(to_json(*working)) : std::nullopt);
    json.print();
  } else {
    print_row({working ? to_text(*working) : text});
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
          "An automaton, lookaround, & and ~ become a short plain expression. --to doa, jflap, "
          "table and tikz print the minimal DFA.\n"
          "The rpn and textbook syntaxes have only letters, so counts and classes of letters are "
          "written out; any other character that --alphabet does not list, or an assertion inside "
          "the pattern, is refused.",
      .options = options_of({kTo, kCompleteDfa, kExplainDfa, kMaxMemory, kQuiet, kJson},
                            {kPatternOptions, kLanguageOptions}),
      .examples = {{"regmax convert --rpn 'ab+*c.' --to regex", "(a|b)*c"},
                   {"regmax convert '[ab]+c?' --to textbook", "(a+b)(a+b)*(c+1)"},
                   {"regmax convert --boolean --alphabet ab '~(.*ab.*)' --to regex", "b*a*"},
                   {"regmax convert --rpn 'ab.*' --to doa --complete",
                    "The minimal complete DFA, of three states."},
                   {"regmax convert '(a|b)*abb' --to table --explain",
                    "Each step from the NFA to the minimal DFA."}},
      .run = run_convert,
  };
}

}  // namespace regmax::cli
