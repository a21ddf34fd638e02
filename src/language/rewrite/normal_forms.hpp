#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "automaton/sequence_table.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

using Form = std::uint32_t;

// Expressions in a normal form, each stored once, so that spellings of one language often become
// one number: `a{2}a?` and `a{2,3}`, or `.*ab|.*cb` and `.*[ac]b`.
class NormalForms {
 public:
  // The empty word is a sequence of nothing, and the empty language a choice of nothing.
  enum class Kind : std::uint8_t { set, assertion, repeat, sequence, choice };

  // Whether it has only plain operators and assertions.
  static bool can_hold(const Expression& expression);
  Form add(const Expression& expression);
  [[nodiscard]] Expression expression(Form form) const;

  Form set(const CharSet& set);
  Form assertion(Assertion assertion);
  // Joins nested counts.
  Form repeat(Form body, Count count);
  // Joins adjacent counts.
  Form sequence(std::span<const Form> factors);
  // Sorts the options, and takes out what they start and end with alike.
  Form choice(std::span<const Form> options);

  [[nodiscard]] Kind kind(Form form) const { return static_cast<Kind>(table_[form][0]); }
  // The operands of a form of that kind, and of any other only the form itself.
  [[nodiscard]] std::vector<Form> operands(Form form, Kind of_kind) const;

  // Of a set.
  [[nodiscard]] const CharSet& characters(Form form) const { return *sets_[table_[form][1]]; }

  struct Power {
    Form body;
    Count count;
  };
  // What is no repeat is itself once.
  [[nodiscard]] Power power(Form form) const;

 private:
  Form intern(Kind kind, std::span<const std::uint32_t> arguments);
  [[nodiscard]] std::vector<Form> flattened(std::span<const Form> forms, Kind kind) const;
  Form unfactored(std::span<const Form> options);
  Form factored(std::span<const Form> options);

  // A kind, then a set's number, an Assertion, a body and a count's four halves, or the operands.
  SequenceTable table_;
  std::map<CharSet, std::uint32_t> set_numbers_;
  std::vector<const CharSet*> sets_;
  std::vector<std::uint32_t> row_;
};

}  // namespace regmax::detail
