#pragma once

/// A pattern's language written another way: in another syntax, or as an automaton.

#include <cstdint>
#include <string>

#include "regmax/language.hpp"
#include "regmax/pattern.hpp"

namespace regmax {

/// A pattern in `syntax` with the same language; it needs no `ignore_case`. Throws
/// `ErrorKind::unsupported` if the syntax cannot hold it, and `limit` past `kMaxPatternSize`.
[[nodiscard]] std::string convert(const Pattern& pattern, Syntax syntax);

/// Which automaton to draw. Neither has a dead state or an edge that reads nothing.
enum class Automaton { minimal_dfa, nfa };

/// What `draw` draws, and its budget.
struct DrawOptions {
  Automaton automaton = Automaton::minimal_dfa;
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// An automaton as Graphviz DOT, and its size. An edge holds all that leads from one state to
/// another.
struct Drawing {
  std::string dot;
  std::uint64_t states = 0;
  std::uint64_t edges = 0;
};

/// An automaton of L. Patterns with the same language give the same minimal DFA, byte for byte.
[[nodiscard]] Drawing draw(const Pattern& pattern, const DrawOptions& options = {});

}  // namespace regmax
