#include "export/jflap.hpp"

#include <fmt/format.h>

#include <string_view>
#include <vector>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "export/labels.hpp"
#include "export/picture/grid.hpp"
#include "regmax/error.hpp"
#include "syntax/jflap/jflap_lint.hpp"
#include "syntax/print.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// JFLAP's circles are 40 pixels wide, and it stacks an edge's letters above it.
constexpr int kJflapSpacing = 150;
constexpr int kJflapMargin = 100;

// Only JFLAP's simulator knows ranges, and its constructions do not. So an edge of up to this many
// letters is written letter by letter.
constexpr std::size_t kMaxSingleLetters = 64;

// Java compares the ends of a range as UTF-16 units.
constexpr char32_t kLastInRange = 0xFFFF;

void require_xml_characters(const CharSet& set) {
  const CharSet allowed(
      {{'\t', '\n'}, {'\r', '\r'}, {' ', 0xFFFD}, {0x10000, utf8::kMaxCharacter}});
  const CharSet others = set - allowed;
  if (others.empty()) return;
  throw Error(ErrorKind::unsupported,
              fmt::format("the jflap format cannot write an edge that reads {}",
                          describe_character(others.ranges().front().first)))
      .with_advice({Setting{"alphabet"}, " limits the characters"});
}

std::string in_xml(char32_t value) {
  if (value == '<') return "&lt;";
  if (value == '>') return "&gt;";
  if (value == '&') return "&amp;";
  if (is_legible(value) || value == ' ') return utf8::encode(value);
  return fmt::format("&#{};", static_cast<std::uint32_t>(value));
}

// A '[' starts a range, and a doubtful letter by itself would get a warning when it is read.
bool needs_range(char32_t value) { return value == '[' || is_doubtful_on_edge(value); }

// Calls `write` with the <read> of each transition that stands for an edge.
template <typename Write>
void for_each_read(const CharSet& set, Write write) {
  const auto write_range = [&](char32_t first, char32_t last) {
    write(fmt::format("[{}-{}]", in_xml(first), in_xml(last)));
  };
  const bool has_ranges = size_of(set) > kMaxSingleLetters;
  for (const auto [first, last] : set.ranges()) {
    if (has_ranges && first < last && last <= kLastInRange) {
      write_range(first, last);
      continue;
    }
    for (char32_t value = first; value <= last; ++value) {
      needs_range(value) ? write_range(value, value) : write(in_xml(value));
    }
  }
}

}  // namespace

std::string to_jflap(const Graph& graph) {
  for (const Graph::Edge& edge : graph.edges) require_xml_characters(graph.sets[edge.set]);
  std::string text =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
      "<structure>\n  <type>fa</type>\n  <automaton>\n";
  const auto write = [&](std::string_view part) {
    poll_cancel_after(part.size());
    text += part;
    if (text.size() > kMaxPatternSize) refuse_long_output();
  };
  const std::vector<Cell> cells = placed_on_grid(graph);
  for (StateId state = 0; state < graph.size(); ++state) {
    write(
        fmt::format("    <state id=\"{0}\" name=\"q{0}\"><x>{1}.0</x><y>{2}.0</y>{3}{4}</state>\n",
                    state, kJflapMargin + kJflapSpacing * cells[state].column,
                    kJflapMargin + kJflapSpacing * cells[state].row, state == 0 ? "<initial/>" : "",
                    graph.accepting[state] ? "<final/>" : ""));
  }
  for (const Graph::Edge& edge : graph.edges) {
    for_each_read(graph.sets[edge.set], [&](std::string_view read) {
      write(fmt::format("    <transition><from>{}</from><to>{}</to><read>{}</read></transition>\n",
                        edge.from, edge.to, read));
    });
  }
  write("  </automaton>\n</structure>");
  return text;
}

}  // namespace regmax::detail
