// An automaton as a DOA or JFLAP file has it, before any option applies.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "syntax/expression.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/source_text.hpp"

namespace regmax::detail {

struct WrittenAutomaton {
  struct State {
    std::string name;
    bool accepting = false;
  };

  struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    SourceText word;                   // It may be empty.
    std::optional<CharRange> range{};  // If set, the edge reads one of these, and not the word.

    // How many letters it reads.
    [[nodiscard]] std::size_t length() const;
  };

  std::vector<State> states;
  std::vector<std::uint32_t> starts;
  std::vector<Edge> edges;
};

// An expression of one diagram. State 0 leads to the starts, and the written states follow it in
// their order. After them come the states within words, edge by edge.
Expression as_diagram(const WrittenAutomaton& automaton, ParseContext& context);

}  // namespace regmax::detail
