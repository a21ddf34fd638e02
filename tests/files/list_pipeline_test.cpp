// Lists in files, in tiny blocks and on several threads, against each pattern on each record.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

#include "base/utf8.hpp"
#include "files/pipeline.hpp"
#include "support/list_reference.hpp"
#include "support/plain_records.hpp"

namespace regmax::testing {
namespace {

// A result, with what a ranking goes by.
struct ListRow {
  std::size_t pattern;
  std::uint64_t length;
  std::string description;
};

std::string described(const FileResult& result) {
  const RecordMatch match = result.match.value_or(RecordMatch{.text = "no match"});
  return fmt::format("input {} line {}: {} {} ~{} strand {} by {}", result.input,
                     result.line.value_or(0), match.start, *match.text, match.mismatches,
                     int(match.strand.value_or(Strand::forward)), result.name.value_or("none"));
}

void add_list_rows(const ListCase& question, const std::vector<Match>& matches,
                   std::string_view record, FileResult result, std::vector<ListRow>& rows) {
  for (const Match& match : matches) {
    std::string text(record.substr(match.start, match.end - match.start));
    if (match.strand == Strand::reverse) text = reverse_complement(text);
    result.match = {.start = utf8::length(record.substr(0, match.start)),
                    .text = text,
                    .mismatches = match.mismatches,
                    .strand = match.strand};
    if (!question.pattern.list().empty()) result.name = question.sources[match.pattern];
    rows.push_back(
        {question.options.separately ? match.pattern : 0, match.length, described(result)});
  }
}

Strings ranked(std::vector<ListRow> rows, const ListCase& question,
               const FileSearchOptions& options) {
  std::ranges::stable_sort(rows, std::greater(), &ListRow::length);
  const bool separately = question.options.separately;
  Strings best;
  for (std::size_t pattern = 0; pattern < question.sources.size(); ++pattern) {
    std::uint64_t taken = 0;
    for (const ListRow& row : rows) {
      if (row.pattern == pattern && taken++ < (options.report == Report::top ? options.top : 1)) {
        best.push_back(row.description);
      }
    }
    if (taken == 0 && separately && options.report == Report::longest) {
      best.push_back(described({.name = question.sources[pattern]}));
    }
  }
  return best;
}

Strings expected_list_results(const ListCase& question, std::span<const Input> inputs,
                              const FileSearchOptions& options) {
  const ListReference reference(question);
  const bool lists = options.report == Report::all || options.report == Report::top;
  std::vector<ListRow> rows;
  for (std::size_t input = 0; input < inputs.size(); ++input) {
    const RecordList records = plain_records(inputs[input].value, *options.records);
    for (std::size_t i = 0; i < records->size(); ++i) {
      const std::string& record = (*records)[i].text;
      FileResult result{.input = input};
      if (options.records == Records::lines) result.line = i + 1;
      const std::vector<Match> matches = lists ? reference.all(record) : reference.best(record);
      if (matches.empty() && options.report == Report::each)
        rows.push_back({0, 0, described(result)});
      add_list_rows(question, matches, record, result, rows);
    }
  }
  if (options.report == Report::longest || options.report == Report::top) {
    return ranked(std::move(rows), question, options);
  }
  Strings descriptions;
  for (const ListRow& row : rows) descriptions.push_back(row.description);
  return descriptions;
}

TEST(ListPipeline, GivesWhatThePatternsGiveOneByOne) {
  Random random(55);
  for (int round = 0; round < 900 && !HasFailure(); ++round) {
    const ListCase question = random_list_case(random);
    const FileSearchOptions options{.search = question.options,
                                    .report = static_cast<Report>(random.below(4)),
                                    .top = 1 + random.below(4),
                                    .records = random.one_in(3) ? Records::file : Records::lines,
                                    .threads = 1 + random.below(3)};
    std::vector<Input> inputs(1 + random.below(2), Input{Input::Kind::text});
    for (Input& input : inputs) input.value = random.text(question.pieces, random.below(120));
    const detail::PipelineTuning tuning{.search = {.lists = random_list_tuning(random)},
                                        .block_size = 1 + random.below(200),
                                        .lead_size = 1 + random.below(40),
                                        .time_before_threads = {}};
    Strings actual;
    const FileSearchHandlers handlers{
        .on_result = [&](const FileResult& result) { actual.push_back(described(result)); }};
    detail::Pipeline(question.pattern, inputs, options, handlers, tuning).run();
    ASSERT_EQ(actual, expected_list_results(question, inputs, options))
        << fmt::format("{} in round {}", fmt::join(question.sources, " , "), round);
  }
}

}  // namespace
}  // namespace regmax::testing
