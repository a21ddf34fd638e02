#include "export/tables/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "automaton/alphabet.hpp"
#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

// Courses have a column for each letter. A regex is clearer with one for [a-z].
constexpr std::size_t kMaxCourseColumns = 64;
constexpr std::size_t kMaxRegexColumns = 8;

// What a cell costs at the peak, with its text.
constexpr std::uint64_t kCellBytes = 96;

std::string letter_head(char32_t letter) {
  if (letter == U'ε') return "[ε]";  // A bare one heads the edges that read nothing.
  return is_legible(letter) ? utf8::encode(letter) : class_label(CharSet(letter));
}

}  // namespace

Columns::Columns(std::span<const CharSet> sets, const CharSet& letters, Labels labels,
                 Budget& budget) {
  std::vector<char32_t> firsts;  // by column
  if (size_of(letters) <= (labels == Labels::lists ? kMaxCourseColumns : kMaxRegexColumns)) {
    for (const auto [first, last] : letters.ranges()) {
      for (char32_t letter = first; letter <= last; ++letter) firsts.push_back(letter);
    }
    for (const char32_t letter : firsts) heads_.push_back(letter_head(letter));
  } else {
    const Alphabet alphabet(sets);
    std::vector<CharSet> classes;
    for (ClassId id = 0; id < alphabet.size(); ++id) {
      budget.work(letters.ranges().size());
      if (CharSet set = alphabet.members(id) & letters; !set.empty())
        classes.push_back(std::move(set));
    }
    std::ranges::sort(classes, std::less{});
    for (const CharSet& set : classes) {
      firsts.push_back(set.ranges().front().first);
      heads_.push_back(set == CharSet(U'ε') ? letter_head(U'ε') : class_label(set));
    }
  }
  for (const CharSet& set : sets) {
    budget.work(4 * firsts.size());
    std::vector<std::size_t>& columns = of_set_.emplace_back();
    for (std::size_t column = 0; column < firsts.size(); ++column) {
      if (set.contains(firsts[column])) columns.push_back(column);
    }
    budget.take(2 * sizeof(std::size_t) * columns.size());
  }
}

TransitionTable table_of(const Graph& graph, const Columns& columns, std::string_view prefix,
                         Budget& budget) {
  TransitionTable table{.letters = columns.heads()};
  budget.take(kCellBytes * graph.size() * (table.letters.size() + 2));
  for (StateId state = 0; state < graph.size(); ++state) {
    poll_cancel_after(8 + table.letters.size());
    table.states.push_back({fmt::format("{}{}", prefix, state), state == 0, graph.accepting[state],
                            std::vector<TransitionTable::States>(table.letters.size())});
  }
  for (const auto [from, to, set] : graph.edges) {
    for (const std::size_t column : columns.of_set(set))
      table.states[from].next[column].push_back(to);
  }
  return table;
}

}  // namespace regmax::detail
