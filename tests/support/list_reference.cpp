#include "support/list_reference.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace regmax::testing {

ListCase list_case(Strings sources, const PatternOptions& syntax, const SearchOptions& options) {
  PatternList list;
  for (const std::string& source : sources) list.add({source});
  return {std::move(sources), Pattern::any_of(std::move(list), syntax), options};
}

ListCase random_list_case(Random& random) {
  const Strings prose{"a",  "b",   "ab",      "ba",        "abc",    "ca",      "[ab]",   "я",
                      "яя", "\\b", "^",       "$",         "(?m:$)", "[^a]",    "\\n",    "(?i:ak)",
                      "b?", "\\B", "(?<=ab)", "(?!a[bc])", "(?<!я)", "(?=.*c)", "c{1,2}", "(a|bc)"};
  const Strings bases{"A", "C", "GT", "TA", "ACG", "R", "N", "CCT", "(?<=GG)", "(?!A)", "^", "TY"};
  const bool is_dna = random.one_in(3);
  const Strings& atoms = is_dna ? bases : prose;
  Strings sources(1 + random.below(6));
  for (std::string& source : sources) {
    const std::size_t size = 1 + random.below(5);
    source = random.one_in(4) ? random.regex(atoms, size) : random.text(atoms, size);
    if (random.one_in(5)) source += random.pick(Strings{".*", ".+", "C*"}) + random.text(atoms, 2);
  }
  const PatternOptions syntax{.ignore_case = random.one_in(6),
                              .dna = is_dna,
                              .unicode = random.one_in(40),
                              .unanchored = random.one_in(20)};
  SearchOptions options{.mismatches = random.one_in(3) ? 1 + random.below(2) : 0};
  if (random.one_in(4)) options.at = static_cast<At>(random.below(4));
  if (random.one_in(8)) options.of = static_cast<Of>(random.below(4));
  if (random.one_in(4)) options.min_length = random.below(4);
  if (is_dna) options.strand = static_cast<Strand>(random.below(3));
  options.separately = random.one_in(3);

  ListCase question = list_case(sources, syntax, options);
  if (!options.separately && random.one_in(4)) {
    question.pattern = Pattern(fmt::format("({})", fmt::join(sources, ")|(")), syntax);
  }
  question.pieces = is_dna
                        ? Strings{"A", "c", "GT", "TA", "ACG", "u", "GG", "CCT", "R", "N", "\n"}
                        : Strings{"a", "b", "ab", "abc", "c", "я", " ", "A", "k", "\u212A", "\n"};
  if (random.one_in(4)) question.pieces.emplace_back("\xFF");
  return question;
}

detail::ListTuning random_list_tuning(Random& random) {
  constexpr std::array<std::size_t, 4> kMany{1, 1, 3, 1000};
  constexpr std::array<std::size_t, 3> kSizes{0, 200, 1 << 20};
  return {.many_rules = random.pick(kMany),
          .table_size = random.pick(kSizes),
          .longest_held_record = random.one_in(2) ? random.below(20) : 1 << 20,
          .most_screen_cost =
              random.one_in(3) ? std::optional<std::uint64_t>(random.below(200)) : std::nullopt};
}

ListReference::ListReference(const ListCase& question)
    : separately_(question.options.separately), is_list_(!question.pattern.list().empty()) {
  for (const std::string& source : question.sources) {
    searchers_.emplace_back(Pattern(source, question.pattern.options()), question.options);
  }
}

Match ListReference::named(Match match, std::size_t pattern) const {
  match.pattern = is_list_ ? static_cast<std::uint32_t>(pattern) : 0;
  return match;
}

std::vector<Match> ListReference::all(std::string_view record) const {
  std::vector<Match> matches;
  for (std::size_t pattern = 0; pattern < searchers_.size(); ++pattern) {
    for (const Match& match : searchers_[pattern].all(record))
      matches.push_back(named(match, pattern));
  }
  std::ranges::stable_sort(matches, {}, [&](const Match& match) {
    return std::tuple(match.start, match.strand, separately_ ? 0 : ~match.end,
                      separately_ ? 0 : match.mismatches);
  });
  if (separately_) return matches;
  std::vector<Match> maximal;
  for (const Match& match : matches) {
    const auto last = std::find_if(maximal.rbegin(), maximal.rend(),
                                   [&](const Match& kept) { return kept.strand == match.strand; });
    if (last == maximal.rend() || last->end < match.end) maximal.push_back(match);
  }
  return maximal;
}

std::vector<Match> ListReference::best(std::string_view record) const {
  std::vector<Match> matches;
  for (std::size_t pattern = 0; pattern < searchers_.size(); ++pattern) {
    if (const auto match = searchers_[pattern].longest(record))
      matches.push_back(named(*match, pattern));
  }
  if (separately_ || matches.empty()) return matches;
  return {std::ranges::min(matches, {}, [](const Match& match) {
    return std::tuple(~match.length, match.start, match.strand, match.mismatches);
  })};
}

}  // namespace regmax::testing
