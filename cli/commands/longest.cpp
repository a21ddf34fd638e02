#include <fmt/format.h>
#include <unistd.h>

#include <utility>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/input_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/output.hpp"
#include "output/search_output.hpp"
#include "regmax/regmax.hpp"

namespace regmax::cli {
namespace {

constexpr Option kRegexp{.name = "regexp",
                         .letter = 'e',
                         .value = "PATTERN",
                         .help =
                             "Add PATTERN to the list. It may repeat and mix with --patterns; "
                             "every operand is then a FILE."};
constexpr Option kSeparately{
    .name = "separately",
    .help = "Search for each pattern of a list as if it were alone, in one pass."};
constexpr Option kAt{
    .name = "at",
    .value = kChoices<At>,
    .help = "Where in its record (line or sequence) the piece must lie. Default: any."};
constexpr Option kOf{.name = "of",
                     .value = kChoices<Of>,
                     .help =
                         "The piece matches the pattern (the default), or is a prefix, suffix "
                         "or substring of something that does."};
constexpr Option kEach{.name = "each",
                       .help = "Print the longest match of every record, or 'none'."};
constexpr Option kAll{
    .name = "all",
    .help = "Print every maximal match (one that lies inside no other), in text order."};
constexpr Option kTop{
    .name = "top", .value = "N", .help = "Print the N longest maximal matches, longest first."};
constexpr Option kMinLength{
    .name = "min-length",
    .value = "N",
    .help = "Ignore shorter pieces. Default: 0, and 1 with --all or --top."};
constexpr Option kMismatches{
    .name = "mismatches",
    .value = "K",
    .help = "Allow up to K substitutions, but no insertions or deletions."};
constexpr Option kPenalty{
    .name = "penalty",
    .value = "P",
    .help =
        "Find the piece with the best score: its matching characters, less P for each "
        "substitution, insertion or deletion."};
constexpr Option kMinScore{
    .name = "min-score", .value = "N", .help = "With --penalty, ignore lower scores. Default: 1."};
constexpr Option kStrand{.name = "strand",
                         .value = kChoices<Strand>,
                         .help = "With --dna, the strands to search. Default: both."};
constexpr Option kBed{
    .name = "bed",
    .help = "Print BED: id, start, end, text or name, mismatches or score, and strand."};
constexpr Option kHeader{
    .name = "header", .help = "Print a line of column names first, and every column in each row."};
constexpr Option kStats{.name = "stats",
                        .help = "Say on standard error how much of the text each stage read."};

FileSearchOptions search_options(const Arguments& arguments) {
  arguments.allow_one_of({kEach, kAll, kTop});
  arguments.allow_one_of({kPenalty, kMismatches});
  FileSearchOptions options{.search = {.at = arguments.choice<At>(kAt).value_or(At::any),
                                       .of = arguments.choice<Of>(kOf).value_or(Of::word),
                                       .min_length = arguments.number(kMinLength),
                                       .mismatches = arguments.number(kMismatches).value_or(0),
                                       .strand = arguments.choice<Strand>(kStrand),
                                       .separately = arguments.has(kSeparately),
                                       .penalty = arguments.number(kPenalty),
                                       .min_score = arguments.number(kMinScore)},
                            .top = arguments.number(kTop).value_or(1),
                            .records = arguments.choice<Records>(kRecords),
                            .encoding = arguments.value(kEncoding),
                            .threads = threads_of(arguments),
                            .output_descriptor = STDOUT_FILENO};
  if (arguments.has(kEach)) options.report = Report::each;
  if (arguments.has(kAll)) options.report = Report::all;
  if (arguments.has(kTop)) options.report = Report::top;
  if (options.top == 0) throw UsageError("--top needs a number from 1 on");
  if (options.search.strand.value_or(Strand::forward) != Strand::forward && !arguments.has(kDna)) {
    throw UsageError("only nucleotides have a reverse strand; add --dna");
  }
  return options;
}

bool has_list(const Arguments& arguments) {
  return arguments.has(kRegexp) || arguments.has(kPatternList);
}

Pattern take_pattern_or_list(Arguments& arguments) {
  if (!has_list(arguments)) {
    const Pattern pattern = take_pattern(arguments);
    print_warnings(question_warnings({&pattern, 1},
                                     {.names_syntax = names_syntax(arguments), .is_search = true}));
    return pattern;
  }
  if (arguments.has(kPatternFile)) {
    throw UsageError("-f reads one pattern and cannot join a list; use --patterns for its file");
  }
  PatternList list;
  for (const auto& [option, value, place] : arguments.in_order({kRegexp, kPatternList})) {
    option == kRegexp.name ? list.add({value}) : list.append(read_patterns(value, arguments));
  }
  return parse_patterns(std::move(list), arguments);
}

RowOptions columns_of(const Arguments& arguments) {
  arguments.allow_one_of({kBed, kJson, kQuiet, kHeader});
  return {.bed = arguments.has(kBed),
          .strand = arguments.has(kDna) || arguments.has(kStrand),
          .mismatches = arguments.has(kMismatches),
          .score = arguments.has(kPenalty),
          .name = has_list(arguments),
          .every_column = arguments.has(kHeader)};
}

void print_stats(const SearchStats& stats) {
  std::string text = fmt::format("plan: {}\ntext: {} bytes\n", stats.plan, stats.bytes);
  for (const SearchStats::Stage& stage : stats.stages) {
    text +=
        fmt::format("{}: {:.2f}% of the bytes\n", stage.name,
                    100 * static_cast<double>(stage.bytes_read) / static_cast<double>(stats.bytes));
  }
  print_to_standard_error(text);
}

std::vector<Option> longest_options() {
  return under_headings({
      {"The pattern",
       {kPatternFile, kSyntax, kRpn, kFixedStrings, kIgnoreCase, kUnicode, kBoolean, kAlphabet}},
      {"Lists of patterns", {kPatternList, kRegexp, kSeparately}},
      {"Input", {kText, kFilesFrom, kRecords, kEncoding}},
      {"Which pieces count", {kAt, kOf, kMinLength}},
      {"Many results", {kEach, kAll, kTop}},
      {"DNA", {kDna, kStrand}},
      {"Approximate matching", {kMismatches, kPenalty, kMinScore}},
      {"Output", {kQuiet, kJson, kBed, kHeader, kColor}},
      {"Other options", {kThreads, kMaxMemory, kMaxStates, kStats}},
  });
}

Exit run_longest(Arguments& arguments) {
  const Style style(arguments);
  const FileSearchOptions options = search_options(arguments);
  const RowOptions columns = columns_of(arguments);
  const Pattern pattern = take_pattern_or_list(arguments);
  const std::vector<std::string> files = arguments.take_operands();
  const std::vector<Input> inputs = inputs_of(arguments, files);
  announce_terminal_input(inputs);

  SearchOutput output(ResultPrinter(style, columns, !files.empty()), inputs);
  const std::optional<SearchStats> stats = output.search(pattern, options);
  if (stats && arguments.has(kStats)) print_stats(*stats);
  if (!output.has_failed()) return exit_for(output.has_found());
  explain_missing_files(pattern, inputs);
  return Exit::error;
}

}  // namespace

Command longest_command() {
  return {
      .name = "longest",
      .operands = "PATTERN [FILE...]",
      .summary = "Find the longest piece of a text that matches.",
      .description =
          "Finds the longest piece of the text that matches, wherever it starts; on a tie, the "
          "earliest. With no FILE, or with '-', reads standard input. Files may be compressed "
          "with gzip, xz, bzip2 or zstd. A folder is searched recursively, without its hidden "
          "and binary files.\n"
          "Prints length, start, end, text, line or sequence id, and file, split by tabs; then "
          "the strand with --dna, the mismatches with --mismatches, the score and the edits with "
          "--penalty, and the pattern's name with a list. Start and end count characters from the "
          "start of the record, from 0, end excluded.",
      .options = longest_options(),
      .examples =
          {{"regmax longest '\\d+' -t 2a1001", "4: 1001, where other engines give 2"},
           {"regmax longest -i '(CAG)+' genome.fna.gz", "the longest CAG repeat, and where"},
           {"regmax longest --dna --all --mismatches 2 --bed GTGYCAGCMGCCGCGGTAA genome.fna.xz",
            "where a primer binds, on either strand"},
           {"regmax longest --dna --penalty 3 --of factor '(TTAGGG)+' reads.fq.gz",
            "a telomere, through sequencing errors"},
           {"regmax longest 'id=\\d+;' --at start --of prefix -t 'id=12x;'",
            "5: where the input went wrong"},
           {"regmax longest --rpn 'ab+c.aba.*.bac.+.+*' --at end -t babc",
            "2: the longest suffix in the language"},
           {"regmax longest --top 3 -- '-+' notes.txt", "the three longest runs of dashes"}},
      .run = run_longest};
}

}  // namespace regmax::cli
