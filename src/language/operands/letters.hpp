#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "automaton/alphabet.hpp"
#include "base/budget.hpp"

namespace regmax::detail {

using Letter = std::uint32_t;

// A letter is a class of characters that no operand tells apart. Letters are numbered by the
// `readability_rank` of their examples, so a search that tries them in order finds `a` before `\0`.
class Letters {
 public:
  Letters(std::span<const CharSet> sets, Budget& budget);

  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
  [[nodiscard]] Letter size() const { return alphabet_.size(); }
  [[nodiscard]] ClassId class_id(Letter letter) const { return classes_[letter]; }
  [[nodiscard]] char32_t example(Letter letter) const { return examples_[letter]; }
  [[nodiscard]] Letter letter_of(char32_t value) const {
    return letters_[alphabet_.class_of(value)];
  }

  // The letters that make up `set`, in order. It must be one of the constructor's sets.
  [[nodiscard]] std::pmr::vector<Letter> within(const CharSet& set) const;

 private:
  Alphabet alphabet_;
  Budget* budget_;
  std::vector<ClassId> classes_;    // Indexed by letter.
  std::vector<char32_t> examples_;  // Indexed by letter.
  std::vector<Letter> letters_;     // Indexed by class.
};

}  // namespace regmax::detail
