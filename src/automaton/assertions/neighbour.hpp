// The assertions `^`, `$` and `\b`, which ask only of the character on each side of a position.

#pragma once

#include <cstddef>
#include <cstdint>

#include "automaton/asserting_nfa.hpp"

namespace regmax::detail {

enum class Neighbour : std::uint8_t { edge, newline, word, other };
inline constexpr std::size_t kNeighbours = 4;

using NeighbourMask = std::uint8_t;
inline constexpr NeighbourMask kAnyNeighbour = 0b1111;

constexpr NeighbourMask mask_of(Neighbour neighbour) {
  return static_cast<NeighbourMask>(1U << static_cast<unsigned>(neighbour));
}

// The neighbours that an assertion tells from `other`.
constexpr NeighbourMask distinguished_by(Assertion assertion) {
  switch (assertion) {
    case Assertion::text_start:
    case Assertion::text_end: return mask_of(Neighbour::edge);
    case Assertion::line_start:
    case Assertion::line_end: return mask_of(Neighbour::edge) | mask_of(Neighbour::newline);
    case Assertion::word_boundary:
    case Assertion::not_word_boundary: break;
  }
  return mask_of(Neighbour::word);
}

// What may follow a position for an assertion to hold there.
constexpr NeighbourMask allowed_after(Assertion assertion, Neighbour before) {
  constexpr NeighbourMask kWord = mask_of(Neighbour::word);
  const NeighbourMask named = distinguished_by(assertion);
  const NeighbourMask boundary = before == Neighbour::word ? kAnyNeighbour ^ kWord : kWord;
  switch (assertion) {
    case Assertion::text_start:
    case Assertion::line_start: return (named & mask_of(before)) != 0 ? kAnyNeighbour : 0;
    case Assertion::text_end:
    case Assertion::line_end: return named;
    case Assertion::word_boundary: return boundary;
    case Assertion::not_word_boundary: break;
  }
  return kAnyNeighbour ^ boundary;
}

// `condition` is not a look.
inline NeighbourMask allowed_after(Condition condition, Neighbour before) {
  const NeighbourMask allowed = allowed_after(condition.assertion(), before);
  return condition.is_negated() ? kAnyNeighbour ^ allowed : allowed;
}

}  // namespace regmax::detail
