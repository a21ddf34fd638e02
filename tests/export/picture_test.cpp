#include <gtest/gtest.h>

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "export/graphs.hpp"
#include "export/picture/grid.hpp"
#include "export/picture/layout.hpp"
#include "regmax/regmax.hpp"
#include "support/generators.hpp"

namespace regmax::testing {
namespace {

// A complete DFA whose states are all reachable.
detail::Graph random_dfa(Random& random, detail::StateId size, detail::SetId letters) {
  detail::Graph graph{.accepting = std::vector<bool>(size)};
  for (detail::SetId letter = 0; letter < letters; ++letter) {
    graph.sets.emplace_back(U'a' + letter);
    for (detail::StateId from = 0; from < size; ++from) {
      const auto to =
          static_cast<detail::StateId>(letter == 0 ? (from + 1) % size : random.below(size));
      graph.edges.push_back({from, to, letter});
    }
  }
  detail::Budget budget(kDefaultMaxMemory);
  return detail::tidied(std::move(graph), budget);
}

TEST(Picture, EachStateHasACellOfItsOwn) {
  Random random(1);
  for (const detail::StateId size : {1, 2, 7, 19, 31, 500}) {
    const std::vector<detail::Cell> cells = detail::placed_on_grid(random_dfa(random, size, 2));
    std::set<std::pair<int, int>> taken;
    for (const auto [column, row] : cells) {
      EXPECT_TRUE(column >= 0 && row >= 0 && taken.emplace(column, row).second) << size;
    }
    EXPECT_EQ(taken.size(), size);
    EXPECT_EQ(cells[0].column, 0);
  }
}

TEST(Picture, NothingCollidesUpToADozenStates) {
  Random random(2);
  for (detail::StateId size = 1; size <= 12; ++size) {
    const detail::Graph graph = random_dfa(random, size, 2 + size % 2);
    std::vector<std::size_t> widths;
    widths.reserve(graph.sets.size());
    for (const detail::CharSet& set : graph.sets)
      widths.push_back(set.ranges().size() == 1 ? 1 : 3);
    EXPECT_EQ(detail::laid_out(graph, widths).collisions, 0) << size;
  }
}

TEST(Picture, AChainRunsFromLeftToRight) {
  EXPECT_EQ(convert(Pattern("ab+"), AutomatonFormat::tikz),
            R"(\begin{tikzpicture}[->, >=stealth, shorten >=1pt, initial text=,
    every edge/.append style={font=\ttfamily, inner sep=2pt}]
  \node[state, initial] (q0) at (0.0, 0.0) {$q_{0}$};
  \node[state] (q1) at (2.2, 0.0) {$q_{1}$};
  \node[state, accepting] (q2) at (4.4, 0.0) {$q_{2}$};
  \path (q0) edge node[above] {a} (q1);
  \path (q1) edge node[above] {b} (q2);
  \path (q2) edge[loop above] node[above] {b} (q2);
\end{tikzpicture})");
}

TEST(Picture, LettersStayText) {
  for (const auto& [regex, label] : std::initializer_list<std::pair<const char*, const char*>>{
           {"%", R"({\symbol{37}})"},
           {R"(\})", R"({\symbol{92}\symbol{125}})"},
           {"[$#]", R"({[\symbol{35}\symbol{36}]})"},
           {"λ", R"({$\lambda$})"},
           {"я", R"({\letter{044F}{я}})"}}) {
    const std::string picture = convert(Pattern(regex), AutomatonFormat::tikz);
    EXPECT_NE(picture.find(label), std::string::npos) << picture;
  }
}

}  // namespace
}  // namespace regmax::testing
