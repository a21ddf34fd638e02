// A program written against every public header of release 0.1. It must go on building and passing
// as it is, so it is never edited.

#include <cstdint>
#include <iostream>
#include <optional>
#include <regmax/common.hpp>
#include <regmax/convert.hpp>
#include <regmax/error.hpp>
#include <regmax/files.hpp>
#include <regmax/language.hpp>
#include <regmax/pattern.hpp>
#include <regmax/practicum.hpp>
#include <regmax/regmax.hpp>
#include <regmax/search.hpp>
#include <source_location>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace {

using namespace regmax;

int failures = 0;

void expect(bool holds, std::source_location where = std::source_location::current()) {
  if (holds) return;
  std::cerr << "line " << where.line() << " does not hold\n";
  ++failures;
}

template <typename Call>
std::optional<ErrorKind> error_of(Call call) {
  try {
    static_cast<void>(call());
  } catch (const Error& error) {
    return error.kind();
  }
  return std::nullopt;
}

void patterns() {
  expect(!version().empty());
  expect(kMaxTextLength == 1'000'000 && kMaxPatternSize == 16 << 20);
  expect(kDefaultMaxMemory == 1 << 30);

  const PatternOptions options{Syntax::textbook, true, 100};
  const Pattern pattern("(a+b)*", options);
  Pattern copy("x");
  copy = pattern;
  expect(copy.source() == "(a+b)*" && copy.options().syntax == Syntax::textbook);
  expect(copy.options().ignore_case && copy.options().max_states == 100);
  expect(longest(copy, "cABc") == Match{1, 3, 2});
}

void errors() {
  try {
    const Pattern pattern("ab)");
    expect(false);
  } catch (const Error& error) {
    expect(error.kind() == ErrorKind::syntax && error.span() == Span{2, 3});
  }
  const Error made(ErrorKind::input, "made", Span{.start = 1, .end = 2});
  expect(std::string_view(static_cast<const std::runtime_error&>(made).what()) == "made");
  expect(!Error(ErrorKind::encoding, "no place").span());
  expect(error_of([] { return Pattern("(a)\\1"); }) == ErrorKind::unsupported);
  expect(error_of([] { return Pattern("a{99999999999999999999}"); }) == ErrorKind::limit);
  expect(error_of([] { return find_task("21"); }) == ErrorKind::argument);
  expect(error_of([] { return Searcher(Pattern("a{50}", {.max_states = 9})); }) ==
         ErrorKind::state_limit);
  expect(error_of([] { return draw(Pattern("[ab]*a[ab]{20}"), {.max_memory = 4096}); }) ==
         ErrorKind::memory_limit);
}

void searches() {
  const Pattern digits("\\d+");
  const auto [start, end, length] = longest(digits, "я2a1001").value();
  expect(start == 4 && end == 8 && length == 4);
  expect(!longest(digits, "a1", {At::start, Of::word, 1}));
  expect(longest(digits, "123a4", {.at = At::end}) == Match{.start = 4, .end = 5, .length = 1});
  expect(longest(digits, "12", {.at = At::whole}) == Match{0, 2, 2});
  expect(longest(Pattern("abc"), "xabx", {.of = Of::prefix}) == Match{1, 3, 2});
  expect(longest(Pattern("abc"), "xbcx", {.of = Of::suffix}) == Match{1, 3, 2});
  expect(longest(Pattern("abc"), "xbx", {.at = At::any, .of = Of::factor}) == Match{1, 2, 1});

  Searcher first(digits, {.min_length = 2});
  Searcher searcher = std::move(first);
  expect(searcher.longest("1 22") == Match{2, 4, 2});
  expect(searcher.all("1 22 333") == std::vector<Match>{{2, 4, 2}, {5, 8, 3}});
  expect(searcher.top("1 22 333", 1) == std::vector<Match>{{5, 8, 3}});

  Stream plain(digits);
  Stream stream = std::move(plain);
  stream.feed("a1");
  stream.feed("2b3");
  expect(stream.finish() == Match{1, 3, 2});
  std::vector<Match> seen;
  Stream listing(digits, {}, [&](const Match& match) { seen.push_back(match); });
  listing.feed("1 22");
  expect(listing.finish() == Match{2, 4, 2} && seen == std::vector<Match>{{0, 1, 1}, {2, 4, 2}});
}

std::string results_of(const std::vector<Input>& inputs, const FileSearchOptions& options) {
  std::string log;
  std::uint64_t blocks = 0;
  const FileSearchHandlers handlers{
      [&](const FileResult& result) {
        log += std::to_string(result.input) + ':' + std::to_string(result.line.value_or(0)) + ':';
        log += result.record.value_or("");
        if (!result.match) return static_cast<void>(log += "-;");
        const auto& [start, end, length, text] = *result.match;
        expect(end - start == length && result.match->length == text->size());
        log += '@' + std::to_string(result.match->start) + std::string(*result.match->text) + ';';
      },
      [&](const Warning& warning) {
        expect(!warning.message.empty());
        if (warning.kind == Warning::Kind::letter_case) log += "case;";
      },
      [&](const Error& error) { log += error.kind() == ErrorKind::input ? "unread;" : "?;"; },
      [&](std::uint64_t) { ++blocks; }};
  const SearchStats stats = search_files(Pattern("A+"), inputs, options, handlers);
  expect(blocks > 0 && stats.bytes > 0 && !stats.plan.empty());
  for (const SearchStats::Stage& stage : stats.stages) {
    expect(!stage.name.empty() && stage.bytes_read > 0);
  }
  return log;
}

void files() {
  const Input lines{Input::Kind::text, "CA\nC\nAAAC"};
  expect(results_of({lines}, {.report = Report::longest, .records = Records::file}) ==
         "0:0:@5AAA;");
  expect(results_of({lines}, {.report = Report::each, .records = Records::lines}) ==
         "0:1:@1A;0:2:-;0:3:@0AAA;");
  expect(results_of({lines}, {{.min_length = 1}, Report::top, 1, Records::lines, "utf-8", 2}) ==
         "0:3:@0AAA;");
  expect(results_of({{Input::Kind::text, ">s x\nCA\nAa\n"}},
                    {.report = Report::all, .records = Records::fasta, .threads = 1}) ==
         "case;0:0:s@1AA;");
  expect(results_of({{.kind = Input::Kind::file, .value = "no such file"},
                     {Input::Kind::text, "@r\nCAA\n+\nAAA\n"}},
                    {.records = Records::fastq}) == "unread;1:0:r@1AA;");
  expect(Input{Input::Kind::standard_input}.value.empty());
  expect(read_pattern({Input::Kind::text, "a+\n"}) == "a+");
  expect(read_pattern({Input::Kind::text, "\xFF"}, "windows-1251") == "я");
  const std::vector kinds{Warning::Kind::invalid_bytes, Warning::Kind::looks_like_fasta,
                          Warning::Kind::looks_like_fastq, Warning::Kind::maybe_truncated,
                          Warning::Kind::needs_line_feed};
  expect(Warning{kinds.back(), "text"}.kind != kinds.front());
}

void runs() {
  const auto [run, unbounded, witness, pump] = max_run(Pattern("(0|10|110)*"), "1");
  expect(run == 2 && !unbounded && witness == "110" && !pump);
  const MaxRun endless = max_run(Pattern("ba*"), "a", RunOptions{At::end, 1 << 20});
  const Pump loop = endless.pump.value();
  expect(endless.unbounded && loop.prefix == "b" && loop.loop == "a" && loop.suffix.empty());
  const std::vector<RunStep> steps = explain_runs(Pattern("ab"), "a", ExplainOptions{1 << 20});
  const RunValue any = steps.back().any;
  expect(steps.size() == 3 && steps.back().expression == "ab" && any.run == 1 && !any.unbounded);
  expect(steps.back().start.run == 1 && steps.back().end.run == 0 && !steps.back().whole.run);
}

void words() {
  const Info facts = info(Pattern("a{2,3}"));
  expect(!facts.empty && !facts.nullable && facts.finite);
  expect(facts.shortest->text == "aa" && facts.longest->length == 3);

  const ShortestOptions conditions{.min_length = 1,
                                   .max_length = 20,
                                   .length_mods = {ShortestOptions::LengthMod{2, 1}},
                                   .counts = {ShortestOptions::Count{U'a', 2}},
                                   .count_mods = {ShortestOptions::CountMod{U'b', 3, 0}},
                                   .runs = {ShortestOptions::Run{"b", 2, At::start}},
                                   .matching = {Pattern(".*a")},
                                   .not_matching = {Pattern(".*aa")},
                                   .max_memory = 1 << 24};
  const std::optional<Word> word = shortest(Pattern("[ab]*"), conditions);
  expect(word->length == 5 && word->text == "bbaba");
  expect(shortest(Pattern("ab|c"))->text == "c");

  const auto [relation, only_left, only_right, both] =
      compare(Pattern("a+"), Pattern("a*"), CompareOptions{1 << 20});
  expect(relation == Relation::subset && !only_left && only_right->length == 0);
  expect(both->text == "a");
  const auto against_a = [](const char* left) { return compare(Pattern(left), Pattern("a|b")); };
  expect(against_a("[ab]").relation == Relation::equal);
  expect(against_a("[abc]").relation == Relation::superset);
  expect(against_a("c").relation == Relation::disjoint);
  expect(against_a("a|c").relation == Relation::overlap);
}

void exports() {
  expect(convert(Pattern("ab+*c.", {.syntax = Syntax::rpn}), Syntax::regex) == "(a|b)*c");
  const Drawing dfa = draw(Pattern("(a|b)*abb"));
  expect(dfa.states == 4 && dfa.edges == 8 && dfa.dot.find("digraph") != std::string::npos);
  expect(draw(Pattern("(a|b)*abb"), DrawOptions{Automaton::nfa, 1 << 20}).edges == 4);
  expect(DrawOptions{}.automaton == Automaton::minimal_dfa);
}

void practicum() {
  expect(tasks().size() == 20);
  const Task task = find_task("run-any");
  expect(task.number == 20 && task.name == "run-any" && task.fields == "x");
  expect(!task.question.empty());
  const TaskAnswer answer = solve_task(task, "aa.b+ a", TaskOptions{1 << 20});
  expect(answer.kind == TaskAnswer::Kind::number && answer.number == 2 && answer.witness == "aa");
  const TaskAnswer endless = solve_task(task, "a* a");
  expect(endless.kind == TaskAnswer::Kind::unbounded && endless.pump->loop == "a");
  expect(solve_task(find_task("1"), "a 2 1").kind == TaskAnswer::Kind::yes);
  expect(solve_task(find_task("1"), "a 2 0").kind == TaskAnswer::Kind::no);
  expect(solve_task(find_task("2"), "a 2 0").kind == TaskAnswer::Kind::none);
  expect(generate_task_inputs(task, 30, 1).size() == 30);
  expect(generate_task_inputs(task, 30, 1) == generate_task_inputs(task, 30, 1));
  const std::string small = shrink_task_input(task, "ab+c.*a. a", [](std::string_view input) {
    return input.find('*') != std::string_view::npos;
  });
  expect(small.size() < 6 && small.find('*') != std::string::npos);
}

}  // namespace

int main() try {
  for (const auto part : {patterns, errors, searches, files, runs, words, exports, practicum}) {
    part();
  }
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
