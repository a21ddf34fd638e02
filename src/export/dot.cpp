#include "export/dot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "base/utf8.hpp"
#include "syntax/print.hpp"

namespace regmax::detail {
namespace {

// A label of more characters than this shows only its first ranges, and the size of its class.
constexpr std::size_t kLongestLabel = 60;
constexpr std::size_t kRangesShown = 3;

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

class DotWriter {
 public:
  DotWriter(Graph graph, Budget& budget)
      : graph_(std::move(graph)), budget_(budget), numbers_(graph_.size(), kNoState) {
    std::ranges::sort(graph_.edges, {}, [](const Graph::Edge& edge) {
      return std::tuple(edge.from, edge.to, edge.set);
    });
  }

  Drawing run() && {
    write(kPreamble);
    for (StateId from = number_of(0); from < order_.size(); ++from) {
      const bool accepts = graph_.accepting[order_[from]];
      write(fmt::format("  {}{};\n", from, accepts ? " [shape=doublecircle]" : ""));
      for (const auto [label, to] : arrows_from(order_[from])) {
        write(fmt::format("  {} -> {} [label={}];\n", from, number_of(to), label->text));
        ++drawing_.edges;
      }
    }
    write("}\n");
    drawing_.states = order_.size();
    return std::move(drawing_);
  }

 private:
  struct Label {
    char32_t least = 0;
    std::string text;
  };

  struct Arrow {
    const Label* label;
    StateId to;
  };

  void write(std::string_view text) {
    budget_.take(2 * text.size());  // A string that grows is copied.
    drawing_.dot += text;
  }

  StateId number_of(StateId state) {
    if (numbers_[state] == kNoState) {
      numbers_[state] = static_cast<StateId>(order_.size());
      order_.push_back(state);
    }
    return numbers_[state];
  }

  std::vector<Arrow> arrows_from(StateId from) {
    std::vector<Arrow> arrows;
    std::vector<SetId> sets;
    const auto end = std::ranges::upper_bound(graph_.edges, from, {}, &Graph::Edge::from);
    auto edge = std::ranges::lower_bound(graph_.edges, from, {}, &Graph::Edge::from);
    while (edge != end) {
      const StateId to = edge->to;
      for (sets.clear(); edge != end && edge->to == to; ++edge) {
        if (sets.empty() || sets.back() != edge->set) sets.push_back(edge->set);
      }
      arrows.push_back({&label_for(sets), to});
    }
    std::ranges::stable_sort(arrows, {}, [](const Arrow& arrow) { return arrow.label->least; });
    return arrows;
  }

  const Label& label_for(const std::vector<SetId>& sets) {
    const auto [entry, is_new] = labels_.try_emplace(sets);
    if (is_new) {
      std::vector<CharRange> ranges;
      for (const SetId id : sets) {
        ranges.insert(ranges.end(), graph_.sets[id].ranges().begin(),
                      graph_.sets[id].ranges().end());
      }
      const CharSet set(std::move(ranges));
      entry->second = {set.ranges().front().first, quoted(label_of(set))};
    }
    return entry->second;
  }

  Graph graph_;
  Budget& budget_;
  std::vector<StateId> numbers_;  // by state
  std::vector<StateId> order_;    // by number
  std::map<std::vector<SetId>, Label> labels_;
  Drawing drawing_;
};

}  // namespace

Drawing to_dot(Graph graph, Budget& budget) { return DotWriter(std::move(graph), budget).run(); }

}  // namespace regmax::detail
