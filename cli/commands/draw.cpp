#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdio>

#include "commands/all.hpp"
#include "judge/subprocess.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

constexpr Option kNfa{.name = "nfa",
                      .help = "Draw the NFA, which stays small where a DFA explodes."};
constexpr Option kDfa{.name = "dfa",
                      .help = "Draw the subset construction of that NFA, not minimised."};
constexpr Option kComplete{.name = "complete", .help = "Add the dead state."};
constexpr Option kOutput{.name = "output",
                         .letter = 'o',
                         .value = "FILE",
                         .help =
                             "Write to FILE: .svg, .png or .pdf through Graphviz, .dot or .gv as "
                             "text, or .tex for LaTeX."};

// Graphviz 2.43 lays out a tangle of 128 edges in 0.3 s and one of 256 in 5 s.
constexpr std::uint64_t kMaxRenderedEdges = 500;
constexpr ProcessLimits kGraphvizLimits{.time = std::chrono::seconds(60),
                                        .output_size = std::size_t{256} << 20};

// "dot", "tex", or the format that Graphviz is to render `file` in.
std::string format_of_file(const std::string& file) {
  std::string extension = file.substr(std::min(file.rfind('.'), file.size()));
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (extension == ".dot" || extension == ".gv") return "dot";
  if (extension == ".svg" || extension == ".png" || extension == ".pdf" || extension == ".tex") {
    return extension.substr(1);
  }
  throw UsageError(fmt::format(
      "-o needs a name that ends in .svg, .png, .pdf, .tex, .dot or .gv, not '{}'", file));
}

Automaton chosen_automaton(const Arguments& arguments) {
  arguments.allow_one_of({kNfa, kDfa});
  if (arguments.has(kNfa)) return Automaton::nfa;
  return arguments.has(kDfa) ? Automaton::dfa : Automaton::minimal_dfa;
}

Drawing draw_or_advise(const Pattern& pattern, const DrawOptions& options) {
  try {
    return draw(pattern, options);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::memory_limit || options.automaton == Automaton::nfa) throw;
    throw Error(error.kind(),
                fmt::format("the DFA is too large, and --nfa may be smaller: {}", error.what()));
  }
}

std::string render(const Drawing& drawing, const std::string& format) {
  if (drawing.edges > kMaxRenderedEdges) {
    throw Error(ErrorKind::limit,
                fmt::format("the automaton's {} edges pass the limit of {} for a picture; a .dot "
                            "file has no such limit, and --nfa may be smaller",
                            drawing.edges, kMaxRenderedEdges));
  }
  const std::array<std::string, 2> command{"dot", "-T" + format};
  try {
    ProcessResult result = run_process(command, drawing.dot, kGraphvizLimits);
    if (result.succeeded()) return std::move(result.output);
    const std::string reason = result.errors.substr(0, result.errors.find('\n'));
    throw std::runtime_error(fmt::format("Graphviz's dot {}{}{}",
                                         describe_end(result, kGraphvizLimits),
                                         reason.empty() ? "" : ": ", reason));
  } catch (const CannotStart& error) {
    throw std::runtime_error(fmt::format(
        "{}; a picture needs Graphviz (apt install graphviz), a .dot file does not", error.what()));
  }
}

void write_file(const std::string& name, std::string_view content) {
  std::FILE* file = std::fopen(name.c_str(), "wb");
  if (file != nullptr) {
    const bool written = std::fwrite(content.data(), 1, content.size(), file) == content.size();
    if (std::fclose(file) == 0 && written) return;
  }
  const int error = errno;
  throw std::system_error(error, std::generic_category(), fmt::format("cannot write '{}'", name));
}

Exit run_draw(Arguments& arguments) {
  const Style style(arguments);
  const std::optional<std::string> file = arguments.value(kOutput);
  const std::string format = file ? format_of_file(*file) : "dot";
  const Automaton automaton = chosen_automaton(arguments);
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();
  warn_about({pattern}, arguments);

  const DrawOptions options{automaton, max_memory(arguments), arguments.has(kComplete)};
  const Drawing drawing = draw_or_advise(pattern, options);
  if (format == "tex") {
    write_file(*file, draw_latex(pattern, options));
  } else if (file) {
    write_file(*file, format == "dot" ? drawing.dot : render(drawing, format));
  }
  if (style.format() == Format::json) {
    JsonObject()
        .number("states", drawing.states)
        .number("edges", drawing.edges)
        .string("dot", drawing.dot)
        .print();
  } else if (!file) {
    print(drawing.dot);
  }
  return Exit::found;
}

}  // namespace

Command draw_command() {
  return {
      .name = "draw",
      .operands = "PATTERN",
      .summary = "Draw a pattern's minimal DFA, or its NFA.",
      .description =
          "Prints the minimal DFA of the pattern's language as Graphviz DOT. The dead state is "
          "left out unless asked for. An edge is labelled with a class in regex syntax, or for "
          "rpn, textbook and automata with a list such as b,c.\n"
          "A picture may have up to 500 edges. SVG, PNG and PDF need Graphviz's dot.",
      .options = options_of({kNfa, kDfa, kComplete, kOutput, kMaxMemory, kQuiet, kJson},
                            {kPatternOptions, kLanguageOptions}),
      .examples = {{"regmax draw '(a|b)*abb' -o dfa.svg", "A picture of the four-state DFA."},
                   {"regmax draw --nfa '.*a.{30}'", "The DOT text of an NFA with 32 states."}},
      .run = run_draw,
  };
}

}  // namespace regmax::cli
