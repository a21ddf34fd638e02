#pragma once

/// A pattern's language written another way: in another syntax, or as an automaton.

#include <cstdint>
#include <string>

#include "regmax/language.hpp"
#include "regmax/pattern.hpp"

namespace regmax {

/// How `convert` writes an automaton, and its budget for building one.
struct ConvertOptions {
  /// Add the dead state to an automaton, so that every state has an edge for every letter: those
  /// of the pattern's alphabet if it has one, and else those that it uses.
  bool complete = false;
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// A pattern in `syntax` with the same language. It needs no option, but in `rpn` and `textbook`
/// the same `alphabet`, if that makes letters of digits or signs. `Syntax::doa` gives the minimal
/// DFA. An automaton, lookaround, `&` and `~` become a short plain expression. Throws
/// `ErrorKind::unsupported` if the syntax cannot hold it, and `limit` past `kMaxPatternSize`.
[[nodiscard]] std::string convert(const Pattern& pattern, Syntax syntax);
[[nodiscard]] std::string convert(const Pattern& pattern, Syntax syntax,
                                  const ConvertOptions& options);

/// The ways to write an automaton, other than `Syntax::doa`.
enum class AutomatonFormat {
  jflap,  ///< A file of JFLAP 7, which is also a pattern.
  table,  ///< A transition table, in which `->` marks the start and `*` an accepting state.
  tikz,   ///< A `tikzpicture` for TikZ's `automata` library.
};

/// The minimal DFA, with no final line end. Throws `ErrorKind::unsupported` for a letter that JFLAP
/// cannot hold, and `limit` past `kMaxPatternSize`, or past 500 edges in TikZ.
[[nodiscard]] std::string convert(const Pattern& pattern, AutomatonFormat format,
                                  const ConvertOptions& options = {});

/// Which automaton to draw. None has an edge that reads nothing.
enum class Automaton {
  minimal_dfa,
  nfa,
  dfa,  ///< The subset construction of the NFA, not minimised.
};

/// What `draw` draws, and its budget.
struct DrawOptions {
  Automaton automaton = Automaton::minimal_dfa;
  std::uint64_t max_memory = kDefaultMaxMemory;
  /// Add the dead state, as `ConvertOptions::complete` does. For a regex with no alphabet, every
  /// character is a letter.
  bool complete = false;
};

/// An automaton as Graphviz DOT, and its size. An edge holds all that leads from one state to
/// another.
struct Drawing {
  std::string dot;
  std::uint64_t states = 0;
  std::uint64_t edges = 0;
};

/// An automaton of L. Patterns of one syntax with the same language give the same minimal DFA, byte
/// for byte. Edges are labelled `[bc]`, or `b,c` for `rpn`, `textbook`, DOA and JFLAP.
[[nodiscard]] Drawing draw(const Pattern& pattern, const DrawOptions& options = {});

/// The same automaton as a whole LaTeX document, whose one page holds the picture of
/// `AutomatonFormat::tikz`.
[[nodiscard]] std::string draw_latex(const Pattern& pattern, const DrawOptions& options = {});

}  // namespace regmax
