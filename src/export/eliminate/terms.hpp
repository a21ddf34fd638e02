// The expressions that label edges while states are eliminated. Labels are copied into one another
// at every step, so each distinct term is stored once and named by a number: copying is free, and
// equal numbers mean equal terms.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "automaton/sequence_table.hpp"
#include "base/budget.hpp"
#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

using TermId = std::uint32_t;
using TermList = std::vector<TermId>;

// How a term is to be written, which decides its size.
struct Notation {
  Syntax syntax = Syntax::regex;
  CharSet alphabet;
};

// No term stands for the empty language: that is an edge left out.
class Terms {
 public:
  enum class Shape : std::uint8_t { empty_word, set, sequence, choice, repeat };

  static constexpr TermId kEmptyWord = 0;

  // Both outlive it.
  Terms(const Notation& notation, Budget& budget);

  // These four only flatten and order their parts; laws.hpp has the ones that simplify.
  // Throws if the notation cannot write the set.
  TermId set(const CharSet& characters);
  TermId sequence(std::span<const TermId> terms);
  // Of one or more terms.
  TermId choice(std::span<const TermId> terms);
  TermId repeat(TermId body, const Count& count = {});

  // A term like `term`, with other parts.
  TermId with_parts(TermId term, std::span<const TermId> parts);

  [[nodiscard]] Shape shape(TermId term) const { return facts_[term].shape; }
  [[nodiscard]] bool is_star(TermId term) const {
    return shape(term) == Shape::repeat && count(term) == Count{};
  }
  [[nodiscard]] bool is_nullable(TermId term) const { return facts_[term].is_nullable; }
  // The bytes that it takes to write.
  [[nodiscard]] std::uint64_t size(TermId term) const { return facts_[term].size; }

  // The terms directly inside it. Valid until the next term is made.
  [[nodiscard]] std::span<const TermId> parts(TermId term) const {
    return table_[term].subspan(kHeadSize);
  }
  // Any term, seen as a sequence or as a choice.
  [[nodiscard]] TermList factors(TermId term) const;
  [[nodiscard]] TermList alternatives(TermId term) const;

  // Of a set.
  [[nodiscard]] const CharSet& characters(TermId term) const { return *sets_[table_[term][1]]; }
  // Of a repeat.
  [[nodiscard]] TermId body(TermId term) const { return parts(term).front(); }
  [[nodiscard]] Count count(TermId term) const;

  // Written out as a tree, with the alternatives in the order of their first characters.
  [[nodiscard]] Expression expression(TermId root) const;

  [[nodiscard]] const Notation& notation() const { return notation_; }
  [[nodiscard]] Budget& budget() const { return budget_; }

  // Charges the budget, and counts the work done on these terms so far.
  void work(std::uint64_t steps);
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  // A term's entry is its shape, two numbers (a set's index, or a count), and its parts.
  static constexpr std::size_t kHeadSize = 3;

  struct Facts {
    Shape shape = Shape::empty_word;
    bool is_nullable = false;
    bool is_sum = false;  // so that it needs parentheses in a sequence
    char32_t first = 0;   // the first character written
    std::uint64_t size = 0;
  };

  void start_entry(Shape shape, std::uint32_t first = 0, std::uint32_t second = 0);
  TermId finish_entry();
  [[nodiscard]] Facts facts_of(TermId term) const;
  [[nodiscard]] Facts facts_of_set(const CharSet& characters) const;

  const Notation& notation_;
  Budget& budget_;
  SequenceTable table_;
  std::vector<Facts> facts_;
  std::map<CharSet, std::uint32_t> set_indexes_;
  std::vector<const CharSet*> sets_;
  std::vector<std::uint32_t> entry_;
  std::uint64_t steps_ = 0;
};

}  // namespace regmax::detail
