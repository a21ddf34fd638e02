#pragma once

#include <cstdint>
#include <vector>

#include "automaton/alphabet.hpp"
#include "automaton/asserting_nfa.hpp"
#include "automaton/assertions/neighbour.hpp"

namespace regmax::detail {

// What the assertions may see around a match.
enum class Scope : std::uint8_t {
  word,   // nothing: the match is the whole text, as a word of L is
  text,   // one record
  lines,  // one of many records, of which none holds a line feed
};

// What a pattern's assertions can tell apart, numbered as the letters of Surroundings are.
class AssertionLetters {
 public:
  AssertionLetters(const AssertingNfa& automaton, Scope scope);

  [[nodiscard]] const std::vector<CharSet>& classes() const { return classes_; }
  [[nodiscard]] ClassId size() const { return static_cast<ClassId>(letters_.size()); }
  [[nodiscard]] ClassId edge() const { return size() - 1; }

  // `other` stands for any that no assertion asks about.
  [[nodiscard]] Neighbour neighbour(ClassId letter) const { return letters_[letter].neighbour; }
  // `set` is one that a look reads.
  [[nodiscard]] bool is_in(ClassId letter, const CharSet& set) const {
    return set.contains(letters_[letter].example);
  }

 private:
  struct Letter {
    char32_t example;
    Neighbour neighbour;
  };

  std::vector<CharSet> classes_;
  std::vector<Letter> letters_;
};

}  // namespace regmax::detail
