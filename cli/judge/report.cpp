#include "judge/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "options/task_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

// The bytes of a solution's output, and the bytes and lines at the end of its standard error, that
// a report shows.
constexpr std::size_t kShownSize = 300;
constexpr int kShownLines = 10;

std::string head_of(std::string_view text) {
  const std::size_t end = utf8::floor_boundary(text, kShownSize);
  return fmt::format("{}{}", text.substr(0, end), end < text.size() ? "…" : "");
}

std::string tail_of(std::string_view text) {
  std::size_t start = utf8::ceil_boundary(text, text.size() - std::min(text.size(), kShownSize));
  for (auto lines = std::ranges::count(text.substr(start), '\n') + 1; lines > kShownLines;
       --lines) {
    start = text.find('\n', start) + 1;
  }
  return fmt::format("{}{}", start > 0 ? "…" : "", text.substr(start));
}

// Where only the last word counts, it is the end that matters.
std::string got_text(const JudgeReport& report) {
  const std::string_view output = trimmed(report.verdict.failure->result.output);
  return report.last_word ? tail_of(output) : head_of(output);
}

void print_json(const JudgeReport& report) {
  const std::optional<Failure>& failure = report.verdict.failure;
  JsonObject object;
  object.boolean("passed", !failure).number("cases", report.verdict.cases);
  if (failure) {
    object.string("input", failure->input)
        .string("expected", failure->expected)
        .string("got", got_text(report))
        .string("witness", witness_text(failure->answer))
        .string("reason", failure->reason)
        .string("stderr", tail_of(trimmed(failure->result.errors)));
  } else {
    for (const char* key : {"input", "expected", "got", "witness", "reason", "stderr"})
      object.null(key);
  }
  object.number("failed", report.verdict.failed).string("hint", report.hint).print();
}

void print_failure(const JudgeReport& report, const Style& style) {
  const Verdict& verdict = report.verdict;
  const Failure& failure = *verdict.failure;
  const std::string count =
      report.counts_failures ? fmt::format("{} of {} cases; first ", verdict.failed, verdict.cases)
                             : "";
  print_row({"failed", fmt::format("{}on case {}, the solution {}", count, verdict.first_failed,
                                   failure.reason)});
  print_row({"input", failure.input});
  if (report.task.fields == "u" && failure.input.find(' ') == std::string::npos)
    print_row({"note", "u is missing, so it is the empty word"});
  print_row({"expected", escaped(failure.expected)});
  const std::string got = got_text(report);
  print_row({"got", got.empty() ? "(nothing)" : escaped(got)});
  if (const std::optional<std::string> witness = witness_text(failure.answer))
    print_row({"witness", witness->empty() ? "(the empty word)" : style.evidence(*witness)});
  const std::string errors = tail_of(trimmed(failure.result.errors));
  for (std::string_view rest = errors; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    print_row({"stderr", escaped(line, Backslash::kept)});
  }
}

}  // namespace

void print_report(const JudgeReport& report, const Style& style) {
  const Verdict& verdict = report.verdict;
  if (style.format() == Format::json) {
    print_json(report);
  } else if (style.format() == Format::quiet) {
    print_row({verdict.failure ? "failed" : "passed"});
  } else if (verdict.failure) {
    print_failure(report, style);
  } else {
    print_row({"passed", fmt::format("{} case{}", verdict.cases, verdict.cases == 1 ? "" : "s")});
  }
  if (!report.hint) return;
  try {
    flush_output();
  } catch (const OutputClosed&) {
    return;  // The verdict is still the exit status.
  }
  print_diagnostic("hint", *report.hint);
}

}  // namespace regmax::cli
