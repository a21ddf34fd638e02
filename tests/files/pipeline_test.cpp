// Searches of files, in tiny blocks and on several threads, against a Searcher on each record.

#include "files/pipeline.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "compressors.hpp"
#include "scratch_folder.hpp"
#include "support/interval_table.hpp"
#include "support/plain_records.hpp"
#include "support/scanning.hpp"

namespace regmax::testing {
namespace {

struct Row {
  std::pair<std::int64_t, std::int64_t> rank;  // The best is the least.
  std::string description;
};

Row row_of(const FileResult& result) {
  const RecordMatch match = result.match.value_or(RecordMatch{.text = "no match"});
  const auto length = static_cast<std::int64_t>(match.length);
  return {{-static_cast<std::int64_t>(match.score.value_or(match.length)), length},
          fmt::format("input {} line {} id {}: [{}, {}) {} {} {} {} {} {}", result.input,
                      result.line.value_or(0), result.record.value_or("none"), match.start,
                      match.end, match.length, match.text.value_or("long"), match.mismatches,
                      match.strand ? int(*match.strand) : -1, match.score.value_or(0),
                      match.edits.value_or(0))};
}

Strings descriptions(const std::vector<Row>& rows) {
  Strings result;
  for (const Row& row : rows) result.push_back(row.description);
  return result;
}

void add_rows(Searcher& searcher, bool is_dna, Report report, const Record& record,
              FileResult result, std::vector<Row>& rows) {
  const std::string_view text = record.text;
  std::vector<Match> matches;
  if (report == Report::all || report == Report::top) {
    matches = searcher.all(text);
  } else if (const auto match = searcher.longest(text)) {
    matches = {*match};
  } else if (report == Report::each) {
    rows.push_back(row_of(result));
  }
  for (const Match& match : matches) {
    const std::uint64_t start = utf8::length(text.substr(0, match.start));
    std::string piece(text.substr(match.start, match.end - match.start));
    if (match.strand == Strand::reverse) piece = reverse_complement(piece);
    result.match = {
        start, start + match.length, match.length,
        piece, match.mismatches,     is_dna ? std::optional(match.strand) : std::nullopt};
    if (match.score > 0) {
      result.match->score = match.score;
      result.match->edits = match.edits;
    }
    rows.push_back(row_of(result));
  }
}

Strings expected_results(const Pattern& pattern, std::span<const Input> inputs,
                         const FileSearchOptions& options) {
  Searcher searcher(pattern, options.search);
  std::vector<Row> rows;
  for (std::size_t input = 0; input < inputs.size(); ++input) {
    const RecordList records = plain_records(inputs[input].value, *options.records);
    for (std::size_t i = 0; i < records->size(); ++i) {
      FileResult result{.input = input, .record = (*records)[i].id};
      if (options.records == Records::lines) result.line = i + 1;
      add_rows(searcher, pattern.options().dna, options.report, (*records)[i], result, rows);
    }
  }
  if (options.report == Report::longest || options.report == Report::top) {
    std::ranges::stable_sort(rows, {}, &Row::rank);
    rows.resize(
        std::min<std::size_t>(rows.size(), options.report == Report::top ? options.top : 1));
  }
  return descriptions(rows);
}

Strings actual_results(const Pattern& pattern, std::span<const Input> inputs,
                       const FileSearchOptions& options,
                       const detail::PipelineTuning& tuning = {}) {
  std::vector<Row> rows;
  const FileSearchHandlers handlers{
      .on_result = [&](const FileResult& result) { rows.push_back(row_of(result)); }};
  detail::Pipeline(pattern, inputs, options, handlers, tuning).run();
  return descriptions(rows);
}

// The same for one input, whose bytes a FileStream takes in random pieces.
Strings streamed_results(const Pattern& pattern, const Input& input,
                         const FileSearchOptions& options, Random& random) {
  std::vector<Row> rows;
  FileStream stream(
      pattern, {Input::Kind::text}, options,
      {.on_result = [&](const FileResult& result) { rows.push_back(row_of(result)); }});
  for (std::string_view rest = input.value; !rest.empty();) {
    const std::string_view piece = rest.substr(0, random.below(100));
    stream.feed(piece);
    rest.remove_prefix(piece.size());
  }
  stream.finish();
  return descriptions(rows);
}

// Random options besides the `errors` that a match may have, texts of `pieces`, blocks and threads.
void check_pipeline(const Pattern& pattern, const SearchOptions& errors, Strings pieces,
                    Random& random) {
  FileSearchOptions options{.search = errors,
                            .report = static_cast<Report>(random.below(4)),
                            .top = 1 + random.below(6),
                            .records = static_cast<Records>(random.below(3)),
                            .threads = 1 + random.below(3)};
  if (random.one_in(4)) options.search.at = static_cast<At>(random.below(4));
  if (random.one_in(6)) options.search.of = static_cast<Of>(random.below(4));
  if (random.one_in(3) && !errors.penalty) options.search.min_length = random.below(5);
  if (pattern.options().dna) options.search.strand = static_cast<Strand>(random.below(3));

  if (random.one_in(2)) pieces.insert(pieces.end(), {"\n", "\r\n", "\n>id x\n", " ", "c", "\x80"});
  std::vector<Input> inputs;
  for (std::size_t count = 1 + random.below(3); count > 0; --count) {
    inputs.push_back(
        {Input::Kind::text, (options.records == Records::fasta ? ">first\n" : "") +
                                random.text(pieces, random.below(random.one_in(8) ? 3 : 150))});
  }
  const detail::PipelineTuning tuning{
      .search = random_tuning(random),
      .block_size = 1 + random.below(random.one_in(4) ? 5000 : 150),
      .lead_size = 1 + random.below(30),
      .time_before_threads = {},
      .backlog_size = random.below(random.one_in(2) ? 3000 : 1 << 20)};
  ASSERT_EQ(actual_results(pattern, inputs, options, tuning),
            expected_results(pattern, inputs, options))
      << pattern.source();
  if (inputs.size() > 1) return;
  ASSERT_EQ(streamed_results(pattern, inputs.front(), options, random),
            expected_results(pattern, inputs, options))
      << pattern.source();
}

const Strings kPipelineAtoms{"a",      "b", "ab",  "[ab]", "[^a]", ".",      ".",
                             "(?s:.)", "я", "\\b", "^",    "$",    "(?m:$)", "c"};
const Strings kPipelinePieces{"a", "a", "b", "b", "ab", "aaaaaaaaaaaaaaaaaaaaaaaa", "я"};

TEST(Pipeline, GivesTheSameResultsForAnyBlocksAndThreads) {
  Random random(13);
  for (int round = 0; round < 1500 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    check_pipeline(Pattern(random.regex(kPipelineAtoms, 1 + random.below(6))), {}, kPipelinePieces,
                   random);
  }
}

TEST(Pipeline, DoesSoWithLookaroundAndMismatches) {
  Random random(18);
  for (int round = 0; round < 700 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Pattern pattern(random.extended_regex(kPipelineAtoms, 1 + random.below(5)),
                          {.boolean = true});
    check_pipeline(pattern, {.mismatches = random.one_in(3) ? 1U : 0U}, kPipelinePieces, random);
  }
}

TEST(Pipeline, DoesSoWithAPenalty) {
  Random random(20);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const SearchOptions errors{.penalty = 1 + random.below(4), .min_score = 1 + random.below(8)};
    const std::size_t size = 1 + random.below(5);
    if (random.one_in(2)) {
      check_pipeline(Pattern(random.regex(kPipelineAtoms, size)), errors, kPipelinePieces, random);
    } else {
      check_pipeline(Pattern(random.regex({"A", "CAG", "GT", "R"}, size), {.dna = true}), errors,
                     {"A", "C", "G", "T", "N", "CAGCAG", "CTG"}, random);
    }
  }
}

TEST(Pipeline, DoesSoOnBothStrands) {
  const Strings atoms{"A", "C", "T", "AG", "R", "N", "N", "[^A]", "^", "$"};
  Random random(19);
  for (int round = 0; round < 700 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const std::size_t size = 1 + random.below(5);
    const Pattern pattern(
        random.one_in(2) ? random.regex(atoms, size) : random.extended_regex(atoms, size),
        {.dna = true, .boolean = true});
    check_pipeline(pattern, {.mismatches = random.one_in(3) ? 1U : 0U},
                   {"A", "a", "C", "G", "T", "u", "N", "R", "CT", "TTTTTTTTTTTTTTTTTTTT"}, random);
  }
}

TEST(Pipeline, DoesSoWithCountersConditionsAndLongFactors) {
  const Strings counted{".{0,20}c.{0,20}", "[^c]{1,600}c", "(ab|a){9,40}b", "a.{8,700}я$",
                        "a+(?=.{0,20}cb)"};
  const Strings conditions{"(?=.*a)", "(?=.*b)", "(?!.*cc)",     "(?=.{3})",
                           "(?!b)",   "(?=c*)",  "(?=.*a(?=.b))"};
  Random random(25);
  for (int round = 0; round < 80 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    check_pipeline(Pattern(random.pick(counted)), {.mismatches = random.one_in(4) ? 1U : 0U},
                   kPipelinePieces, random);
    check_pipeline(
        Pattern("^" + random.text(conditions, 5) + random.pick(Strings{".*", "a*", ".*b(?=.*a)"})),
        {}, kPipelinePieces, random);
    const std::string gene = random.text({"A", "C", "G", "T"}, 70);
    check_pipeline(Pattern(gene, {.dna = true}), {.of = Of::factor},
                   {"A", "c", "G", "N", gene.substr(0, 30), gene.substr(30),
                    reverse_complement(gene.substr(9, 20))},
                   random);
  }
}

// Records of this size are scanned for the length that those before them had.
TEST(Pipeline, DoesSoForEachOfManyLongRecords) {
  Random random(24);
  for (int round = 0; round < 40 && !HasFailure(); ++round) {
    const Pattern pattern(
        random.pick(Strings{"A+|C+|G+", "(AC?)*", "A+(?=.*GGGG)", "(?<!C)A+C", "^[ACG]*", "T+$"}),
        {.dna = random.one_in(2)});
    Input input{Input::Kind::text};
    for (int record = 0; record < 500; ++record) {
      input.value += random.text({"A", "C", "G", "T", "AA"}, random.one_in(20) ? 0 : 120) + '\n';
    }
    const FileSearchOptions options{.search = {.min_length = random.below(3)},
                                    .report = Report::each,
                                    .records = Records::lines,
                                    .threads = 1 + random.below(2)};
    ASSERT_TRUE(actual_results(pattern, {&input, 1}, options,
                               {.block_size = 20'000, .time_before_threads = {}}) ==
                expected_results(pattern, {&input, 1}, options))
        << pattern.source() << " in round " << round;
  }
}

// The patterns move registers, match the empty word, look around, or do not fit the lanes.
TEST(Pipeline, DoesSoForManyShortRecords) {
  Random random(27);
  const Strings sources{"a+|b+|c+",  "(abc)*",    "a.{3}b|c",  "\\ba+\\b",     "^a*|b+$",
                        "a(?=.*cc)", "(?<!a)b+я", "a.{0,20}c", "[ab]*a[ab]{9}"};
  for (int round = 0; round < 120 && !HasFailure(); ++round) {
    const Pattern pattern(random.pick(sources));
    Input input{Input::Kind::text};
    for (int record = 0; record < 200; ++record) {
      if (random.one_in(50)) input.value.append(250 + random.below(10), 'a');
      input.value +=
          random.text({"a", "b", "c", "abc", " ", random.one_in(9) ? "я" : "a"}, random.below(40)) +
          '\n';
    }
    const FileSearchOptions options{
        .search = {.min_length = random.below(3), .mismatches = random.one_in(8) ? 1U : 0U},
        .report = static_cast<Report>(random.below(4)),
        .top = 20,
        .records = Records::lines,
        .threads = 1 + random.below(2)};
    detail::PipelineTuning tuning{.block_size = 400 + random.below(8000),
                                  .time_before_threads = {}};
    if (random.one_in(2)) tuning.search = random_tuning(random);
    if (round % 4 != 0) tuning.search.uses_record_lanes = true;
    ASSERT_TRUE(actual_results(pattern, {&input, 1}, options, tuning) ==
                expected_results(pattern, {&input, 1}, options))
        << pattern.source() << " in round " << round;
  }
}

TEST(Pipeline, UsesRecordLanesOnlyWhereMatchesAreDense) {
  Random random(28);
  const std::array inputs{
      Input{Input::Kind::text, random.text({"to ", "be ", "or ", "not ", "\n"}, 400'000)}};
  const auto share_in_lanes = [&](const char* source) {
    const SearchStats stats = search_files(Pattern(source), inputs,
                                           {.report = Report::all, .records = Records::lines}, {});
    const auto lanes = std::ranges::find_if(
        stats.stages, [](const auto& stage) { return stage.name == "record lanes"; });
    return lanes == stats.stages.end() ? 0 : 100 * lanes->bytes_read / stats.bytes;
  };
  EXPECT_GT(share_in_lanes("[a-z]+"), 50);
  EXPECT_EQ(share_in_lanes("question"), 0);
}

// The first 16 KiB of a file are read in order, so these are longer.
TEST(Pipeline, DoesSoWhenThreadsLoadTheirOwnBlocks) {
  Random random(20);
  ScratchFolder folder;
  for (int round = 0; round < 36 && !HasFailure(); ++round) {
    const Pattern pattern(random.pick(Strings{"[aя]+", "a😀?b", "b(?=a*я)", "^.*"}));
    const FileSearchOptions options{.report = static_cast<Report>(round % 4),
                                    .top = 5,
                                    .records = static_cast<Records>(round % 3),
                                    .threads = 2 + random.below(3)};
    std::vector<Input> texts;
    std::vector<Input> files;
    for (std::size_t count = 1 + random.below(2); count > 0; --count) {
      const std::string text =
          ">s\n" + random.text({"aaaaaaaaaaa", "ba", "я", "😀", "\n", "\r\n", "\xD1"}, 12'000);
      texts.push_back({Input::Kind::text, text});
      files.push_back(
          folder.write(std::to_string(count), random.one_in(2) ? text : bgzf(text, random)));
    }
    ASSERT_TRUE(
        actual_results(pattern, files, options,
                       {.block_size = 100 + random.below(3000), .time_before_threads = {}}) ==
        expected_results(pattern, texts, options))
        << pattern.source() << " in round " << round;
  }
}

// The text between them is dropped while they wait, so what is kept is no longer in one piece.
TEST(Pipeline, DoesSoWhenMatchesWaitThroughManyBlocks) {
  Random random(26);
  const Strings pieces{"b", "яb", std::string(700, ' '), "bbbbbbbb", std::string(40, '-')};
  const std::array inputs{Input{Input::Kind::text, "a" + random.text(pieces, 6000) + "x"}};
  for (const char* source : {"[bя]+(?=.*x)", "a.*z|[bя]+"}) {
    for (const Report report : {Report::all, Report::top, Report::each}) {
      const FileSearchOptions options{.report = report, .top = 9, .records = Records::lines};
      EXPECT_TRUE(actual_results(Pattern(source), inputs, options, {.block_size = 20'000}) ==
                  expected_results(Pattern(source), inputs, options))
          << source;
    }
  }
}

TEST(Pipeline, ShowsATextOfAMillionCharactersAndNoMore) {
  for (const std::uint64_t length : {kMaxTextLength, kMaxTextLength + 1}) {
    std::string text;
    for (std::uint64_t i = 0; i < length; ++i) text += i % 7 == 0 ? "я" : "a";
    const std::array inputs{Input{Input::Kind::text, "xx" + text + "x"}};
    EXPECT_TRUE(actual_results(Pattern("[aя]+"), inputs, {.threads = 2}) ==
                Strings{fmt::format("input 0 line 0 id none: [2, {}) {} {} 0 -1 0 0", length + 2,
                                    length, length == kMaxTextLength ? text : "long")});
  }
}

TEST(Pipeline, AHandlersExceptionReachesTheCaller) {
  const std::array inputs{Input{Input::Kind::text, std::string(20'000, 'a')}};
  const FileSearchOptions options{.report = Report::all, .threads = 4};
  int calls = 0;
  const FileSearchHandlers handlers{.on_result = [&](const FileResult&) {
    if (++calls == 5000) throw std::domain_error("enough");
  }};
  detail::Pipeline pipeline(Pattern("a"), inputs, options, handlers,
                            {.block_size = 256, .time_before_threads = {}});
  EXPECT_THROW(pipeline.run(), std::domain_error);
  EXPECT_EQ(calls, 5000);
}

TEST(Pipeline, AnUnreadableInputIsThrownUnlessHandled) {
  const std::array inputs{Input{Input::Kind::file, "no/such/file"}, Input{Input::Kind::text, "aa"}};
  EXPECT_THROW(search_files(Pattern("a+"), inputs, {}, {}), Error);
  Strings events;
  search_files(
      Pattern("a+"), inputs, {},
      {.on_result = [&](const FileResult& result) { events.emplace_back(*result.match->text); },
       .on_error = [&](const Error& error) { events.emplace_back(error.what()); }});
  EXPECT_EQ(events, (Strings{"no/such/file: No such file or directory", "aa"}));
}

}  // namespace
}  // namespace regmax::testing
