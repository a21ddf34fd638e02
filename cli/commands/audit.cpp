#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"
#include "output/progress.hpp"
#include "regmax/hints.hpp"

namespace regmax::cli {
namespace {

constexpr Option kAnyOrder{
    .name = "any-order",
    .help = "The order does not matter: report patterns that can all be deleted together."};
constexpr Option kOverlaps{.name = "overlaps",
                           .help = "Instead, report every pair of patterns with a word in common."};

std::string cited_place(const PatternList& list, std::size_t index) {
  return escaped(list.place(index), Backslash::kept);
}

// A name is often the pattern itself, so its backslashes stay single.
std::string cited_name(const PatternList& list, std::size_t index) {
  return fmt::format("'{}'", escaped(list[index].name, Backslash::kept));
}

std::string cited_rule(const PatternList& list, std::size_t index) {
  return fmt::format("{} (line {})", cited_name(list, index), list[index].line);
}

void print_verdict_json(const PatternList& list, std::size_t index, const Verdict& verdict) {
  JsonObject json;
  json.number("line", list[index].line).string("name", list[index].name);
  json.boolean("needed", verdict.needed);
  verdict.witness ? json.string("witness", verdict.witness->text) : json.null("witness");
  std::vector<std::uint64_t> lines;
  lines.reserve(verdict.covered_by.size());
  for (const std::size_t other : verdict.covered_by) lines.push_back(list[other].line);
  json.raw("covered_by",
           verdict.needed == false ? fmt::format("[{}]", fmt::join(lines, ",")) : "null");
  json.print();
}

void print_needless(const PatternList& list, std::size_t index, const Verdict& verdict) {
  std::vector<std::string> cover;
  cover.reserve(verdict.covered_by.size());
  for (const std::size_t other : verdict.covered_by) cover.push_back(cited_rule(list, other));
  print(fmt::format("{}: {} {}{}\n", cited_place(list, index), cited_name(list, index),
                    cover.empty() ? "matches nothing" : "is covered by ", fmt::join(cover, ", ")));
}

void print_overlap(const PatternList& list, const Overlap& pair, const Style& style) {
  const auto& [first, second, witness] = pair;
  if (style.format() == Format::quiet) {
    return print(fmt::format("{}\t{}\n", list[first].line, list[second].line));
  }
  if (style.format() == Format::json) {
    JsonObject json;
    json.number("line", list[first].line).string("name", list[first].name);
    json.number("other_line", list[second].line).string("other_name", list[second].name);
    return json.string("witness", witness.text).print();
  }
  print(fmt::format("{}: {} and {} both match {}\n", cited_place(list, first),
                    cited_name(list, first), cited_rule(list, second),
                    witness.text ? fmt::format("'{}'", style.evidence(*witness.text))
                                 : fmt::format("a word of {} characters", witness.length)));
}

// As a linter's: a finding is a failure.
Exit audit_status(bool has_finding, const std::vector<Warning>& warnings) {
  print_warnings(warnings);
  if (std::ranges::count(warnings, Warning::Kind::over_budget, &Warning::kind) > 0) {
    return Exit::error;
  }
  return exit_for(!has_finding);
}

Exit report_verdicts(const PatternList& list, const Audit& result, const Style& style) {
  bool has_finding = false;
  for (std::size_t index = 0; index < list.size(); ++index) {
    const Verdict& verdict = result.verdicts[index];
    if (style.format() == Format::json) print_verdict_json(list, index, verdict);
    if (verdict.needed.value_or(true)) continue;
    has_finding = true;
    if (style.format() == Format::plain) print_needless(list, index, verdict);
    if (style.format() == Format::quiet) print(fmt::format("{}\n", list[index].line));
  }
  return audit_status(has_finding, result.warnings);
}

Exit run_audit(Arguments& arguments) {
  const Style style(arguments);
  arguments.allow_one_of({kAnyOrder, kOverlaps});
  if (arguments.values(kPatternList).size() > 1) throw UsageError("audit takes one list");
  const std::string file = arguments.has(kPatternList) ? arguments.values(kPatternList).front()
                                                       : arguments.take_operand("FILE");
  arguments.expect_no_operands();
  AuditOptions options{.any_order = arguments.has(kAnyOrder),
                       .max_memory = max_memory(arguments),
                       .threads = threads_of(arguments)};
  const Pattern pattern = parse_patterns(read_patterns(file, arguments), arguments);
  print_warnings(question_warnings({&pattern, 1}, {.names_syntax = names_syntax(arguments)}));
  const PatternList& list = pattern.list();
  options.on_progress = [&](std::size_t done) { set_progress_of_patterns(done, list.size()); };

  if (!arguments.has(kOverlaps)) return report_verdicts(list, audit(pattern, options), style);
  const auto [pairs, warnings] = overlaps(pattern, options);
  for (const Overlap& pair : pairs) print_overlap(list, pair, style);
  return audit_status(!pairs.empty(), warnings);
}

std::vector<Option> audit_options() {
  std::vector<Option> options = options_of({kAnyOrder, kOverlaps, kThreads, kMaxMemory},
                                           {kLanguageOptions, kPatternOptions, kOutputOptions});
  std::erase_if(options, [](const Option& option) { return option.name == kPatternFile.name; });
  return options;
}

}  // namespace

Command audit_command() {
  return {.name = "audit",
          .operands = "FILE",
          .summary = "Find the patterns of a list that are not needed, or that overlap.",
          .description =
              "Each line of FILE is PATTERN or NAME<tab>PATTERN. A pattern is needed if it matches "
              "a word that no earlier one does. Prints each pattern that is not needed, with those "
              "that cover it; -q prints only its line number. --json has a row for every pattern, "
              "with a shortest such word.\n"
              "The exit status is 0 if there is no finding, 1 if there is one, and 2 if a pattern "
              "is undecided because it passes the budget.",
          .options = audit_options(),
          .examples = {{"regmax audit tokens.tsv", "the rules of a lexer that can never fire"},
                       {"regmax audit --unanchored --any-order crawlers.txt",
                        "the lines that a list of searches can do without"},
                       {"regmax audit --overlaps routes.txt", "the routes that share a path"}},
          .run = run_audit};
}

}  // namespace regmax::cli
