#include "export/doa.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <vector>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "regmax/error.hpp"
#include "syntax/print.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// Controls, and the marks that reorder a line, would act on a terminal.
bool can_label_edge(char32_t value) {
  return value > ' ' && (value < 0x7F || value > 0x9F) && !is_white_space(value) &&
         (value < 0x202A || value > 0x202E) && (value < 0x2066 || value > 0x2069);
}

// The characters that the edges of one state read, in order, each with its target.
std::vector<std::pair<char32_t, StateId>> letter_edges(const Graph& graph,
                                                       std::span<const Graph::Edge> edges) {
  std::vector<std::pair<char32_t, StateId>> result;
  for (const Graph::Edge& edge : edges) {
    for (const auto [first, last] : graph.sets[edge.set].ranges()) {
      for (char32_t value = first; value <= last; ++value) {
        if (!can_label_edge(value)) {
          throw Error(ErrorKind::unsupported,
                      fmt::format("the doa format cannot write an edge that reads {}",
                                  describe_character(value)))
              .with_advice({Setting{"alphabet"}, " limits the characters"});
        }
        result.emplace_back(value, edge.to);
      }
    }
  }
  std::ranges::sort(result);
  return result;
}

}  // namespace

std::string to_doa(const Graph& graph) {
  std::string text = "DOA: v1\nStart: 0\nAcceptance:";
  const auto write = [&](std::string_view part) {
    poll_cancel_after(part.size());
    text += part;
    if (text.size() > kMaxPatternSize) refuse_long_output();
  };
  for (StateId state = 0; state < graph.size(); ++state) {
    if (graph.accepting[state]) write(fmt::format("{} {}", text.ends_with(':') ? "" : " &", state));
  }
  write("\n--BEGIN--\n");
  for (StateId from = 0; from < graph.size(); ++from) {
    write(fmt::format("State: {}\n", from));
    const auto edges = std::ranges::equal_range(graph.edges, from, {}, &Graph::Edge::from);
    for (const auto& [letter, to] : letter_edges(graph, edges)) {
      write(fmt::format("    -> {} {}\n", utf8::encode(letter), to));
    }
  }
  write("--END--");
  return text;
}

}  // namespace regmax::detail
