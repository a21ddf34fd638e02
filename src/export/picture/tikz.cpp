#include "export/picture/tikz.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "base/utf8.hpp"
#include "export/picture/layout.hpp"
#include "regmax/error.hpp"
#include "syntax/cursor.hpp"

namespace regmax::detail {
namespace {

// As for Graphviz. A larger picture is of no use, and would fill TeX's memory.
constexpr std::size_t kMaxTikzEdges = 500;

// LaTeX stops at a character that its fonts lack, so this shows the code of such a one instead.
constexpr std::string_view kLetterMacro =
    "  \\def\\letter#1#2{\\ifdefined\\Umathchar\\iffontchar\\font\"#1 #2\\else U+#1\\fi\n"
    "    \\else\\ifcsname u8:\\detokenize{#2}\\endcsname#2\\else U+#1\\fi\\fi}\n";
// LaTeX knows these, but they are an error in its default font encoding.
constexpr std::u32string_view kMissingInOt1 = U"«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›";

constexpr std::array<std::string_view, 25> kGreekNames{
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

struct TexLabel {
  std::string text;
  std::size_t width = 0;  // in characters, at most
};

TexLabel in_tex(char32_t value) {
  const auto number = static_cast<std::uint32_t>(value);
  if (value >= U'α' && value <= U'ω') return {fmt::format("${}$", kGreekNames[value - U'α']), 2};
  if (value > '~') {
    const std::string code = fmt::format("{:04X}", number);
    const bool is_missing = kMissingInOt1.find(value) != std::u32string_view::npos;
    return {
        is_missing ? "U+" + code : fmt::format("\\letter{{{}}}{{{}}}", code, utf8::encode(value)),
        2 + code.size()};
  }
  // These are special to TeX or to babel, or form ligatures. The typewriter font has all of ASCII.
  const bool is_special =
      std::u32string_view(U"\\{}$&#^_~%\"'`<>|!?:;").find(value) != std::u32string_view::npos;
  return {is_special ? fmt::format("\\symbol{{{}}}", number) : utf8::encode(value), 1};
}

TexLabel in_tex(std::string_view label) {
  TexLabel result;
  for (Cursor cursor(label); !cursor.done();) {
    // Some fonts join two hyphens or two commas.
    if (result.text.ends_with(cursor.rest().front()) && (cursor.sees("-") || cursor.sees(","))) {
      result.text += "{}";
    }
    const TexLabel character = in_tex(cursor.take());
    result.text += character.text;
    result.width += character.width;
  }
  return result;
}

// To the millimetre.
std::string in_centimetres(double length) {
  const long millimetres = std::lround(10 * std::abs(length));
  return fmt::format("{}{}.{}", length < 0 ? "-" : "", millimetres / 10, millimetres % 10);
}

std::string edge_options(const Graph::Edge& edge, int angle) {
  if (edge.from != edge.to) {
    if (angle == 0) return "";
    return fmt::format("[bend {}={}]", angle > 0 ? "left" : "right", std::abs(angle));
  }
  constexpr std::array<std::string_view, 4> kSides{"right", "above", "left", "below"};
  if (angle % 90 == 0) return fmt::format("[loop {}]", kSides[angle / 90]);
  return fmt::format("[out={}, in={}, loop]", angle + 15, angle - 15);
}

std::string label_options(const Route& route) {
  std::string options = route.upwards > 0 ? "above" : route.upwards < 0 ? "below" : "";
  if (route.upwards != 0 && route.rightwards != 0) options += ' ';
  if (route.rightwards != 0) options += route.rightwards > 0 ? "right" : "left";
  if (route.percent != 50) options += fmt::format(", pos=0.{}", route.percent / 10);
  return options;
}

struct TikzPicture {
  std::string text;
  Point size;
};

TikzPicture picture_of(const Graph& graph, Labels labels) {
  if (graph.edges.size() > kMaxTikzEdges) {
    throw Error(ErrorKind::limit,
                fmt::format("the automaton's {} edges pass the limit of {} for a picture",
                            graph.edges.size(), kMaxTikzEdges));
  }
  std::vector<std::string> texts = edge_labels(graph, labels);
  std::vector<std::size_t> widths;
  for (std::string& text : texts) {
    TexLabel label = in_tex(text);
    text = std::move(label.text);
    widths.push_back(label.width);
  }
  const Layout layout = laid_out(graph, widths);

  std::string text =
      "\\begin{tikzpicture}[->, >=stealth, shorten >=1pt, initial text=,\n"
      "    every edge/.append style={font=\\ttfamily, inner sep=2pt}]\n";
  const auto needs_macro = [](const std::string& label) {
    return label.find("\\letter") != std::string::npos;
  };
  if (std::ranges::any_of(texts, needs_macro)) text += kLetterMacro;
  for (StateId state = 0; state < graph.size(); ++state) {
    text += fmt::format("  \\node[state{1}{2}] (q{0}) at ({3}, {4}) {{$q_{{{0}}}$}};\n", state,
                        state == 0 ? ", initial" : "", graph.accepting[state] ? ", accepting" : "",
                        in_centimetres(layout.centres[state].x),
                        in_centimetres(layout.centres[state].y));
  }
  for (std::size_t i = 0; i < graph.edges.size(); ++i) {
    const Graph::Edge& edge = graph.edges[i];
    text += fmt::format("  \\path (q{}) edge{} node[{}] {{{}}} (q{});\n", edge.from,
                        edge_options(edge, layout.routes[i].angle), label_options(layout.routes[i]),
                        texts[edge.set], edge.to);
  }
  return {text + "\\end{tikzpicture}", layout.bounds.high - layout.bounds.low};
}

}  // namespace

std::string to_tikz(const Graph& graph, Labels labels) { return picture_of(graph, labels).text; }

std::string to_latex(const Graph& graph, Labels labels) {
  const auto [text, size] = picture_of(graph, labels);
  // The class `standalone` would do this too, but small installations of TeX lack it.
  constexpr double kSpare = 1.6;
  return fmt::format(
      "\\documentclass{{article}}\n"
      "\\usepackage[paperwidth={}cm, paperheight={}cm, margin=3mm]{{geometry}}\n"
      "\\usepackage{{tikz}}\n\\usetikzlibrary{{automata}}\n\\pagestyle{{empty}}\n"
      "\\begin{{document}}\n\\centering\n{}\n\\end{{document}}\n",
      in_centimetres(size.x + kSpare), in_centimetres(size.y + kSpare), text);
}

}  // namespace regmax::detail
