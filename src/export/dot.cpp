#include "export/dot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "base/utf8.hpp"
#include "syntax/print.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// A label of more characters than this shows only its first ranges, and the size of its class.
constexpr std::size_t kLongestLabel = 60;
constexpr std::size_t kRangesShown = 3;

// A large class is held against every Unicode name that might shorten it.
constexpr std::uint64_t kStepsPerRange = 64;

constexpr std::string_view kPreamble =
    "digraph automaton {\n"
    "  rankdir=LR;\n"
    "  node [shape=circle, fontname=\"sans-serif\"];\n"
    "  edge [fontname=\"monospace\"];\n"
    "  start [shape=point];\n"
    "  start -> 0;\n";

std::string label_of(const CharSet& set) {
  if (set == CharSet(' ')) return "[ ]";
  std::string label = print_class(set);
  if (utf8::length(label) <= kLongestLabel) return label;
  // Keywords take a few letters out of the class of an identifier, which then has no name.
  const CharSet missing = CharSet({{'A', 'Z'}, {'a', 'z'}}) - set;
  label = fmt::format("{} except {}", print_class(set | missing), print_class(missing));
  if (utf8::length(label) <= kLongestLabel) return label;

  std::size_t size = 0;
  for (const auto [first, last] : set.ranges()) size += last - first + 1;
  const auto shown = set.ranges().first(std::min(kRangesShown, set.ranges().size()));
  return fmt::format("{} … ({} characters)",
                     print_class(CharSet(std::vector(shown.begin(), shown.end()))), size);
}

// None if the list would be long, or hard to read for a comma, a space or an escape in it.
std::optional<std::string> list_of(const CharSet& set) {
  std::string list;
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = first; value <= last; ++value) {
      const bool is_clear = is_letter(value) || (value > ' ' && value <= '~' && value != ',');
      if (!list.empty()) list += ',';
      utf8::append(list, value);
      if (!is_clear || utf8::length(list) > kLongestLabel) return std::nullopt;
    }
  }
  return list;
}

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
  std::vector<std::string> texts;  // by set
  for (const CharSet& set : graph.sets) {
    poll_cancel_after(kStepsPerRange * set.ranges().size());
    const std::optional<std::string> list = labels == Labels::lists ? list_of(set) : std::nullopt;
    texts.push_back(quoted(list ? *list : label_of(set)));
  }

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
