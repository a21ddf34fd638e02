#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "automaton/alphabet.hpp"
#include "base/budget.hpp"

namespace regmax::detail {

using Letter = std::uint32_t;

// The classes of an alphabet, numbered from the most readable.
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

  // The letters of one of the sets given, in order.
  [[nodiscard]] std::pmr::vector<Letter> within(const CharSet& set) const;

 private:
  Alphabet alphabet_;
  Budget* budget_;
  std::vector<ClassId> classes_;    // by letter
  std::vector<char32_t> examples_;  // by letter
  std::vector<Letter> letters_;     // by class
};

}  // namespace regmax::detail
