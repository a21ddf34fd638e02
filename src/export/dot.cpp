#include "export/dot.hpp"

#include <fmt/format.h>

#include <string>
#include <vector>

namespace regmax::detail {
namespace {

constexpr std::string_view kPreamble =
    "digraph automaton {\n"
    "  rankdir=LR;\n"
    "  node [shape=circle, fontname=\"sans-serif\"];\n"
    "  edge [fontname=\"monospace\"];\n"
    "  start [shape=point];\n"
    "  start -> 0;\n";

// Graphviz reads backslash escapes and HTML entities in a label.
std::string quoted(std::string_view label) {
  std::string text = "\"";
  for (const char byte : label) {
    if (byte == '"' || byte == '\\') text += '\\';
    text += byte;
    if (byte == '&') text += "amp;";
  }
  return text + '"';
}

}  // namespace

Drawing to_dot(const Graph& graph, Labels labels, Budget& budget) {
  std::vector<std::string> texts = edge_labels(graph, labels);
  for (std::string& text : texts) text = quoted(text);

  Drawing drawing{.states = graph.size(), .edges = graph.edges.size()};
  const auto write = [&](std::string_view text) {
    budget.take(2 * text.size());  // A string that grows is copied.
    poll_cancel_after(text.size());
    drawing.dot += text;
  };
  write(kPreamble);
  auto edge = graph.edges.begin();
  for (StateId from = 0; from < graph.size(); ++from) {
    write(fmt::format("  {}{};\n", from, graph.accepting[from] ? " [shape=doublecircle]" : ""));
    for (; edge != graph.edges.end() && edge->from == from; ++edge) {
      write(fmt::format("  {} -> {} [label={}];\n", from, edge->to, texts[edge->set]));
    }
  }
  write("}\n");
  return drawing;
}

}  // namespace regmax::detail
