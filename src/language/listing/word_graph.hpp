#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "language/listing/word_dfa.hpp"
#include "language/question.hpp"

namespace regmax::detail {

// A finite set of words as a graph without cycles, in which each word has one path. A node is a
// state of the WordDfa, and the length so far where the bounds on the length still care.
struct WordGraph {
  using Id = std::uint32_t;

  struct Node {
    std::vector<WordDfa::Edge> edges;  // to nodes, each of which leads to a word
    bool accepts = false;
  };

  // Each after those that it leads to, and so the start last. None if there is no word.
  std::vector<Node> nodes;
  std::vector<CharSet> sets;
  Direction direction = Direction::forward;  // in which paths spell the words
};

// None if the question has infinitely many words.
std::optional<WordGraph> word_graph(const Automata& automata, Lengths lengths,
                                    std::uint64_t max_memory);

}  // namespace regmax::detail
