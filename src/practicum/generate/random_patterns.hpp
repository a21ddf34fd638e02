// Random patterns in reverse Polish. In all of them the letter that a task asks about is a.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "practicum/generate/dice.hpp"
#include "practicum/rpn.hpp"

namespace regmax::detail {

// The parts joined by `op`, bracketed to the left, to the right or anyhow.
std::string chain(Dice& dice, const std::vector<std::string>& parts, char op);

// `form` with the operands in place of its symbols A and B.
std::string filled(std::string_view form, const Operands& operands);

// The pattern of one word.
std::string spelled(Dice& dice, std::string_view word);

// Any pattern with so many leaves.
std::string random_tree(Dice& dice, std::size_t leaves);

// `rpn` as an operand of one or two more operators.
std::string in_context(Dice& dice, std::string_view rpn);

// `rpn` with one operator misread, so that a few words are lost or gained. An input on which the
// two differ lies on the edge of L, and its answer hangs on that operator. Leaves have no
// neighbour.
std::string neighbour(Dice& dice, std::string_view rpn);

// A word of the pattern. Stars stop taking rounds at `size` letters.
std::string random_word(Dice& dice, std::string_view rpn, std::size_t size);

}  // namespace regmax::detail
