#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

constexpr Option kRunAt{.name = "at",
                        .value = kChoices<At>,
                        .help = "Where in the word the run must lie. Default: any."};
constexpr Option kExplain{.name = "explain",
                          .help = "Show the working: all four runs of each subexpression."};

std::string to_text(const RunValue& value) {
  if (value.unbounded) return "inf";
  return value.run ? std::to_string(*value.run) : std::string(kNone);
}

JsonObject run_json(const RunValue& value) {
  return JsonObject().number("run", value.run).boolean("unbounded", value.unbounded);
}

JsonObject run_json(const MaxRun& answer) {
  std::optional<JsonObject> pump;
  if (answer.pump) {
    pump.emplace()
        .string("prefix", answer.pump->prefix)
        .string("loop", answer.pump->loop)
        .string("suffix", answer.pump->suffix);
  }
  return run_json(RunValue{answer.run, answer.unbounded})
      .string("witness", answer.witness)
      .object("pump", pump);
}

void print_answer(const MaxRun& answer, const Style& style) {
  const std::string run = to_text({answer.run, answer.unbounded});
  if (style.format() == Format::json) {
    run_json(answer).print();
  } else if (style.format() == Format::plain && answer.witness) {
    print_row({run, style.evidence(*answer.witness)});
  } else if (style.format() == Format::plain && answer.pump) {
    const auto& [prefix, loop, suffix] = *answer.pump;
    print_row({run, style.evidence(prefix), style.evidence(loop), style.evidence(suffix)});
  } else {
    print_row({run});
  }
}

void print_table(const std::vector<RunStep>& steps) {
  using Row = std::array<std::string, 5>;
  std::vector<Row> rows{{"subexpression", "any", "start", "end", "whole"}};
  for (const auto& [expression, any, start, end, whole] : steps) {
    rows.push_back({escaped(expression, Backslash::kept), to_text(any), to_text(start),
                    to_text(end), to_text(whole)});
  }
  std::array<std::size_t, 5> widths{};
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], utf8::length(row[i]));
  }
  for (const Row& row : rows) {
    print(fmt::format("{:<{}}", row[0], widths[0]));
    for (std::size_t i = 1; i < row.size(); ++i) print(fmt::format("  {:>{}}", row[i], widths[i]));
    print("\n");
  }
}

// Every row answers for its subexpression, so the last one is the usual answer, with its evidence.
void print_json_rows(const std::vector<RunStep>& steps, const MaxRun& answer, At at) {
  for (const RunStep& step : steps) {
    const auto [run, unbounded] =
        std::array{step.any, step.start, step.end, step.whole}[static_cast<std::size_t>(at)];
    run_json(&step == &steps.back() ? answer : MaxRun{run, unbounded})
        .string("expression", step.expression)
        .object("any", run_json(step.any))
        .object("start", run_json(step.start))
        .object("end", run_json(step.end))
        .object("whole", run_json(step.whole))
        .print();
  }
}

Exit run_max_run(Arguments& arguments) {
  const Style style(arguments);
  arguments.allow_one_of({kExplain, kQuiet});
  const RunOptions options{arguments.choice<At>(kRunAt).value_or(At::any), max_memory(arguments)};
  const Pattern pattern = take_pattern(arguments);
  const std::string unit = arguments.take_operand("X");
  arguments.expect_no_operands();

  const MaxRun answer = max_run(pattern, unit, options);
  warn_about({pattern}, arguments, unit);
  if (!arguments.has(kExplain)) {
    print_answer(answer, style);
  } else if (const std::vector<RunStep> steps = explain_runs(pattern, unit, {options.max_memory});
             style.format() == Format::json) {
    print_json_rows(steps, answer, options.at);
  } else {
    print_answer(answer, style);
    print("\n");
    print_table(steps);
  }
  return exit_for(answer.run || answer.unbounded);
}

}  // namespace

Command max_run_command() {
  return {
      .name = "max-run",
      .operands = "PATTERN X",
      .summary = "Find how many times in a row X can occur in a word of the pattern.",
      .description =
          "Prints the greatest k such that some word that PATTERN matches whole holds X, one or "
          "more characters, k times in a row; then a shortest such word.\n"
          "If there is no greatest k it prints 'inf', a prefix, a loop and a suffix: repeat the "
          "loop to make the run as long as you like. If no word qualifies even for k = 0 it "
          "prints 'none'.",
      .options = options_of({kRunAt, kExplain, kMaxMemory},
                            {kLanguageOptions, kPatternOptions, kOutputOptions}),
      .examples = {{"regmax max-run '(0|10|110|1110|11110|111110)*' 1",
                    "5: bit stuffing never shows six ones"},
                   {"regmax max-run '(ab)*' ba", "inf"},
                   {"regmax max-run --rpn 'ab.a.*' a --at start --explain",
                    "1, and the table that leads to it"}},
      .run = run_max_run};
}

}  // namespace regmax::cli
