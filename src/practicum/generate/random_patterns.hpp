// Building blocks for random patterns in reverse Polish.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "practicum/generate/dice.hpp"
#include "practicum/rpn.hpp"

namespace regmax::detail {

// The parts joined by `op`, and associated to the left, to the right or at random.
std::string joined(Dice& dice, const std::vector<std::string>& parts, char op);

// `form` with the operands in place of its symbols A and B.
std::string substituted(std::string_view form, const Operands& operands);

// A pattern whose only word is `word`.
std::string word_pattern(Dice& dice, std::string_view word);

// A random pattern with exactly this number of leaves.
std::string random_tree(Dice& dice, std::size_t leaves);

// `rpn` as an operand of one or two more operators.
std::string in_context(Dice& dice, std::string_view rpn);

// A mutant: `rpn` with one operator misread, so that it loses or gains a few words. A pattern with
// no operator is returned as it is.
std::string mutated(Dice& dice, std::string_view rpn);

// A random word of the pattern. Stars take no more rounds once it has `size` letters.
std::string random_word(Dice& dice, std::string_view rpn, std::size_t size);

}  // namespace regmax::detail
