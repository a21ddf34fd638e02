#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "automaton/sequence_table.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

using Term = std::uint32_t;

// Expressions in a normal form, each stored once, so that spellings of one language often become
// one number: `a{2}a?` and `a{2,3}`, or `.*ab|.*cb` and `.*[ac]b`.
class Terms {
 public:
  // The empty word is a sequence of nothing, and the empty language a choice of nothing.
  enum class Kind : std::uint8_t { set, assertion, repeat, sequence, choice };

  // Whether it has only plain operators and assertions.
  static bool can_hold(const Expression& expression);
  Term add(const Expression& expression);
  [[nodiscard]] Expression expression(Term term) const;

  Term set(const CharSet& set);
  Term assertion(Assertion assertion);
  // Joins nested counts.
  Term repeat(Term body, Count count);
  // Joins adjacent counts.
  Term sequence(std::span<const Term> factors);
  // Sorts the options, and takes out what they start and end with alike.
  Term choice(std::span<const Term> options);

  [[nodiscard]] Kind kind(Term term) const { return static_cast<Kind>(table_[term][0]); }
  // The operands of a term of that kind, and of any other only the term itself.
  [[nodiscard]] std::vector<Term> operands(Term term, Kind of_kind) const;

  struct Power {
    Term body;
    Count count;
  };
  // What is no repeat is itself once.
  [[nodiscard]] Power power(Term term) const;

 private:
  Term intern(Kind kind, std::span<const std::uint32_t> arguments);
  [[nodiscard]] std::vector<Term> flattened(std::span<const Term> terms, Kind kind) const;
  Term unfactored(std::span<const Term> options);
  Term factored(std::span<const Term> options);

  // A kind, then a set's number, an Assertion, a body and a count's four halves, or the operands.
  SequenceTable table_;
  std::map<CharSet, std::uint32_t> set_numbers_;
  std::vector<const CharSet*> sets_;
  std::vector<std::uint32_t> row_;
};

}  // namespace regmax::detail
