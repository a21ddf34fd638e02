// The library on short strings and at compiling, beside RE2; and beside the cubic interval table.

#include <benchmark/benchmark.h>
#include <re2/re2.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>

#include "regmax/regmax.hpp"
#include "support/generators.hpp"
#include "support/interval_table.hpp"

namespace {

struct Case {
  const char* name;
  const char* pattern;
  const char* text;
};

constexpr const char* kLogLine = "12:04:31 GET /items/20481 from ada@example.org took 3.25 ms";
constexpr std::array<Case, 4> kCases{{
    {"number", "[0-9]+(\\.[0-9]+)?", kLogLine},
    {"word", "[A-Za-z]+", kLogLine},
    {"address", "[a-z.]+@[a-z]+\\.(com|org)", kLogLine},
    {"letters", "\\p{L}+", "съешь ещё этих мягких французских булок"},
}};

constexpr const char* kPracticum = "((a|b)c|a(ba)*(b|ac))+";
constexpr std::size_t kPracticumLetters = 2000;

RE2::Options leftmost_longest() {
  RE2::Options options;
  options.set_longest_match(true);
  return options;
}

// In bytes. RE2 finds the leftmost match, so it starts again one byte after each.
std::size_t re2_longest(const RE2& re2, std::string_view text) {
  std::size_t longest = 0;
  re2::StringPiece match;
  for (std::size_t from = 0; from + longest < text.size() &&
                             re2.Match(text, from, text.size(), RE2::UNANCHORED, &match, 1);
       from = match.data() - text.data() + 1) {
    longest = std::max(longest, match.size());
  }
  return longest;
}

std::size_t regmax_longest(regmax::Searcher& searcher, std::string_view text) {
  const regmax::Match match = searcher.longest(text).value_or(regmax::Match{});
  return match.end - match.start;
}

std::size_t table_longest(const regmax::Pattern& pattern, std::string_view text) {
  const regmax::testing::IntervalTable table(pattern, text);
  std::size_t longest = 0;
  for (std::size_t start = 0; start <= table.size(); ++start) {
    for (std::size_t end = start + longest; end <= table.size(); ++end) {
      if (table.matches(start, end)) longest = end - start;
    }
  }
  return longest;
}

// Times `search`, which must give `expected`.
template <typename Search>
void add(const std::string& name, std::size_t expected, const Search& search,
         const char* label = "") {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    state.SetLabel(label);
    for ([[maybe_unused]] auto iteration : state) {
      if (search() == expected) continue;
      std::fprintf(stderr, "%s: the answers differ\n", name.c_str());
      std::exit(EXIT_FAILURE);
    }
  });
}

void add_case(const Case& test) {
  const auto searcher = std::make_shared<regmax::Searcher>(regmax::Pattern(test.pattern));
  const auto re2 = std::make_shared<RE2>(test.pattern, leftmost_longest());
  const std::string name = test.name;
  const std::string_view text = test.text;
  const std::size_t expected = re2_longest(*re2, text);
  add(
      "reused/" + name + "/regmax", expected, [=] { return regmax_longest(*searcher, text); },
      test.pattern);
  add("reused/" + name + "/re2", expected, [=] { return re2_longest(*re2, text); });
  // Both build their DFAs lazily, so compiling is timed alone and with a first search.
  add("compile/" + name + "/regmax", 0, [=] {
    benchmark::DoNotOptimize(regmax::Searcher(regmax::Pattern(test.pattern)));
    return 0U;
  });
  add("compile/" + name + "/re2", 0,
      [=] { return RE2(test.pattern, leftmost_longest()).ok() ? 0U : 1U; });
  add("first_search/" + name + "/regmax", expected, [=] {
    regmax::Searcher fresh{regmax::Pattern(test.pattern)};
    return regmax_longest(fresh, text);
  });
  add("first_search/" + name + "/re2", expected,
      [=] { return re2_longest(RE2(test.pattern, leftmost_longest()), text); });
}

void add_practicum() {
  const std::string text = regmax::testing::Random(1).text({"a", "b", "c"}, kPracticumLetters);
  const regmax::Pattern pattern(kPracticum);
  const std::size_t expected = re2_longest(RE2(kPracticum, leftmost_longest()), text);
  add("2000_letters/regmax", expected, [=] { return regmax::longest(pattern, text)->length; });
  add("2000_letters/interval_table", expected, [=] { return table_longest(pattern, text); });
}

}  // namespace

int main(int argc, char** argv) {
  for (const Case& test : kCases) add_case(test);
  add_practicum();
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
