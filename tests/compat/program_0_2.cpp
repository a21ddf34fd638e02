// A program written against what release 0.2 added to the public headers. It must go on building
// and passing as it is, so it is never edited. Its argument is the folder that holds it.

#include <cstdint>
#include <exception>
#include <iostream>
#include <optional>
#include <regmax/cancel.hpp>
#include <regmax/regmax.hpp>
#include <regmax/warning.hpp>
#include <source_location>
#include <string>
#include <string_view>
#include <type_traits>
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

bool same_language(const Pattern& left, const Pattern& right) {
  return compare(left, right).relation == Relation::equal;
}

void enumerators() {
  expect(static_cast<int>(Syntax::python) == 3 && static_cast<int>(Syntax::javascript) == 4);
  expect(static_cast<int>(Syntax::pcre) == 5 && static_cast<int>(Syntax::doa) == 6);
  expect(static_cast<int>(Strand::reverse) == 1 && static_cast<int>(Strand::both) == 2);
  expect(static_cast<int>(Automaton::dfa) == 2 && static_cast<int>(Records::fastq) == 3);
  expect(static_cast<int>(ErrorKind::cancelled) == 8);
  using enum Warning::Kind;
  int number = 0;
  for (const Warning::Kind kind :
       {invalid_bytes, looks_like_fasta, looks_like_fastq, maybe_truncated, needs_line_feed,
        letter_case, other_format, stray_characters, looks_like_protein, other_meaning, ascii_only,
        normal_form, iupac_codes, needs_context}) {
    expect(static_cast<int>(kind) == number++);
  }
}

void patterns() {
  const PatternOptions in_order{Syntax::regex, false, 1000, 1 << 20, false,
                                true,          false, "ab", true};
  expect(in_order.boolean && in_order.alphabet == "ab" && in_order.unanchored);
  const PatternOptions by_name{.syntax = Syntax::python,
                               .max_memory = 1 << 20,
                               .dna = false,
                               .boolean = true,
                               .unicode = true,
                               .alphabet = "ab",
                               .unanchored = false};
  expect(same_language(Pattern("~(.*ab.*)", by_name), Pattern("b*a*")));
  expect(same_language(Pattern("a&.", in_order), Pattern("[ab]*a[ab]*")));
  expect(longest(Pattern(R"((?<=\$)\d+(?!\d|%))"), "$1234% $56") == Match{8, 10, 2});
  expect(longest(Pattern(R"(\w+)", {.unicode = true}), "да, нет") == Match{6, 12, 3});
  expect(longest(Pattern("[^]+", {.syntax = Syntax::javascript}), "a\nb") == Match{0, 3, 3});
  expect(longest(Pattern(R"(\h+)", {.syntax = Syntax::pcre}), "a \t\n") == Match{1, 3, 2});
}

void warnings() {
  const Pattern misspelt("[:alpha:]");
  expect(misspelt.warnings().size() == 1);
  const auto& [kind, message, remedy, span] = misspelt.warnings().at(0);
  expect(kind == Warning::Kind::other_meaning && !message.empty() && !remedy.empty() && span);
  const Warning made{Warning::Kind::letter_case, "message", "remedy", Span{1, 2}};
  const Warning named{.kind = made.kind, .message = "m", .remedy = "r", .span = made.span};
  expect(made.remedy == "remedy" && named.span == Span{1, 2});
  expect(no_match_warnings(Pattern(R"(\w+)"), "слово").at(0).kind == Warning::Kind::ascii_only);
  expect(language_warnings(Pattern("a(?=b)")).at(0).kind == Warning::Kind::needs_context);

  const Error error = Error(ErrorKind::syntax, "made", Span{1, 2}).with_source("abc");
  expect(error.source() == "abc");
  const auto [start, end] = error.span().value_or(Span{});
  expect(start == 1 && end == 2);
}

void sequences() {
  const Pattern primer("AACR", {.dna = true});
  expect(reverse_complement("AACRt") == "aYGTT");
  const SearchOptions in_order{At::any, Of::word, std::nullopt, 1, Strand::forward};
  expect(longest(primer, "TTATCGTT", in_order) == Match{2, 6, 4, 1, Strand::forward});
  const Match reverse{
      .start = 4, .end = 8, .length = 4, .mismatches = 0, .strand = Strand::reverse};
  expect(longest(primer, "TTATCGTT") == reverse);
  Searcher searcher(primer, {.mismatches = 0, .strand = Strand::both});
  expect(searcher.all("AACGTT").size() == 2 && searcher.top("AACGTT", 1).size() == 1);

  std::vector<Match> passed;
  Stream stream(Pattern("a+"), {}, [&](const Match& match) { passed.push_back(match); });
  stream.feed("ab a");
  stream.feed("a");
  expect(stream.finish() == Match{3, 5, 2});
  expect(passed == std::vector<Match>{{0, 1, 1}, {3, 5, 2}});

  Match match = reverse;
  auto& [start, end, length] = match;
  static_assert(std::is_same_v<decltype(start), std::uint64_t>);
  start = 3;
  expect(match.start == 3 && end == 8 && length == 4);
  const auto [first, last, size] = Match{1, 3, 2, 1, Strand::reverse};
  expect(first == 1 && last == 3 && size == 2);
}

void files() {
  const std::vector<Input> inputs{{Input::Kind::text, ">one\nTTATC\nGTT\n"}};
  const FileSearchOptions options{.search = {.mismatches = 1, .strand = Strand::reverse},
                                  .report = Report::longest,
                                  .records = Records::fasta,
                                  .threads = 1,
                                  .output_descriptor = std::nullopt};
  int results = 0;
  const auto on_result = [&](const FileResult& result) {
    ++results;
    const auto& [match, input, line, record] = result;
    expect(input == 0 && !line && record == "one" && !result.file);
    const RecordMatch found = match.value_or(RecordMatch{});
    const auto [start, end, length, text] = found;
    expect(start == 4 && end == 8 && length == 4 && text == "AACG");
    expect(found.mismatches == 1 && found.strand == Strand::reverse);
  };
  const auto [plan, bytes, stages] =
      search_files(Pattern("AACC", {.dna = true}), inputs, options, {.on_result = on_result});
  expect(results == 1 && !plan.empty() && bytes >= 8 && !stages.empty());
  const auto [name, bytes_read] = SearchStats::Stage{"stage", 7};
  expect(name == "stage" && bytes_read == 7);
  const auto& [kind, value] = inputs[0];
  expect(kind == Input::Kind::text && value.size() == 15);

  const FileResult made{RecordMatch{1, 2, 1, "a", 3, Strand::forward}, 4, 5, "id", "path"};
  expect(made.match->mismatches == 3 && made.record == "id" && made.file == "path");
  expect(default_threads() >= 1);
}

void listings() {
  const Pattern pattern("[ab]*");
  const WordOptions in_order{2, 3, {Pattern("a.*")}, {Pattern(".*bb.*")}, 1 << 24};
  const auto [number, finite] = count(pattern, in_order);
  expect(number == "5" && finite && !count(pattern).count && !count(pattern).finite);
  expect(count(Pattern("[a-z]{15}")).count == "1677259342285725925376");

  Words list = words(pattern, {.min_length = 1,
                               .max_length = 2,
                               .matching = {},
                               .not_matching = {Pattern("b.")},
                               .max_memory = 1 << 24});
  Words moved = std::move(list);
  std::string listed;
  while (const Word* word = moved.next()) listed += word->text.value_or("?") + " ";
  expect(listed == "a b aa ab ");
  expect(sample(Pattern("[a-z]{6}"), 7).next()->text == "zooexg");
  expect(error_of([&] { return sample(pattern, 1, {}); }) == ErrorKind::argument);
}

void answers_unpack() {
  const auto [empty, nullable, finite, first, last] = info(Pattern("a|bcd"));
  expect(!empty && !nullable && finite && first->text == "a");
  const auto [length, text] = last.value_or(Word{});
  expect(length == 3 && text == "bcd");

  const auto [relation, only_left, only_right, both] = compare(Pattern("a+"), Pattern("a*"));
  expect(relation == Relation::subset && !only_left && only_right->length == 0 && both);

  const auto [run, unbounded, witness, pump] = max_run(Pattern("ba*c"), "a");
  expect(!run && unbounded && !witness);
  const auto [prefix, loop, suffix] = pump.value_or(Pump{});
  expect(prefix.starts_with('b') && loop == "a" && suffix.ends_with('c'));

  const auto [expression, any, start, end, whole] = explain_runs(Pattern("aab"), "a").back();
  expect(expression == "aab" && start.run == 2 && end.run == 0 && !whole.run);
  const auto [most, endless] = any;
  expect(most == 2 && !endless);
}

void automata(const std::string& folder) {
  const Pattern pattern("(a|b)*abb");
  const std::string source = read_pattern({Input::Kind::file, folder + "/automaton_0_2.doa"});
  expect(same_language(Pattern(source), pattern));
  expect(same_language(Pattern(source, {.syntax = Syntax::doa}), pattern));
  expect(convert(pattern, Syntax::doa).starts_with(source));
  const std::string complete = convert(Pattern("ab"), Syntax::doa, ConvertOptions{true, 1 << 20});
  expect(complete ==
         convert(Pattern("ab"), Syntax::doa, {.complete = true, .max_memory = 1 << 20}));
  expect(complete.size() > convert(Pattern("ab"), Syntax::doa).size());

  const auto [dot, states, edges] = draw(pattern);
  expect(dot.starts_with("digraph") && states == 4 && edges == 8);
  expect(draw(Pattern("ab"), DrawOptions{Automaton::minimal_dfa, 1 << 20, true}).states == 4);
  expect(draw(pattern, {.automaton = Automaton::dfa, .complete = false}).states >= 4);
}

void practicum() {
  const Task task = find_task("18");
  const auto [number, name, fields, question] = task;
  expect(number == 18 && !name.empty() && fields == "x" && !question.empty());
  const auto [kind, answer, witness, pump] = solve_task(task, "aa.b+ a");
  expect(kind == TaskAnswer::Kind::number && answer == 2 && witness == "aa" && !pump);
  const auto [method, columns, rows, conclusion] = explain_task(task, "aa.b+ a");
  expect(!method.empty() && rows.size() == 4 && rows[0].size() == columns.size());
  expect(!conclusion.empty());

  const TaskInputOptions in_order{true, false, false};
  const TaskInputOptions by_name{
      .without_epsilon = true, .without_zero = true, .without_empty_word = true};
  for (const std::string& input : generate_task_inputs(task, 20, 1, in_order)) {
    expect(input.find('1') == std::string::npos);
  }
  const auto has_star = [](std::string_view input) { return input.find('*') != input.npos; };
  const std::string small = shrink_task_input(task, "ab+c.*a. a", has_star, by_name);
  expect(small.size() == 4 && small[0] != '1');
}

void cancelling() {
  const CancelScope scope([] { return true; });
  expect(error_of(CancelScope::poll) == ErrorKind::cancelled);
}

}  // namespace

int main(int argc, char** argv) try {
  for (const auto part : {enumerators, patterns, warnings, sequences, files, listings,
                          answers_unpack, practicum, cancelling}) {
    part();
  }
  automata(argc > 1 ? argv[1] : ".");
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
