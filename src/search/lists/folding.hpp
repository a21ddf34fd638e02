#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "search/symbols.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// The alphabet of a set of keywords. Characters that the keywords need not tell apart, such as `k`
// and `K`, share a symbol, so that a word of n letters is one keyword and not 2^n.
class Folding {
 public:
  using Symbol = std::uint32_t;
  static constexpr Symbol kOther = 0;  // for the characters of no keyword

  enum class Kind {
    none,
    letter_case,
    nucleotides,  // The four bases, and one symbol for all the ambiguous codes.
  };

  // A small set of characters as keywords spell it.
  struct Spelling {
    std::vector<Symbol> symbols;
    bool is_exact = false;  // The symbols stand for no character outside the set.
  };

  // `letter_case` if some small set of the expression has both cases of a letter.
  static Kind kind_for(const Expression& expression);

  // `expression` must outlive it.
  Folding(const Expression& expression, Kind kind, Separator separator);

  // Null if the set is too large to be a letter of a keyword.
  const Spelling* spell(SetId set);
  // The symbol of the bases opposite those of `symbol`.
  Symbol opposite(Symbol symbol);

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] Symbol symbols() const { return static_cast<Symbol>(classes_.size()); }
  // By character, up to the last one that has a symbol of its own, and at least for every byte.
  [[nodiscard]] const std::vector<Symbol>& table() const { return table_; }

 private:
  [[nodiscard]] CharSet class_of(char32_t character) const;
  Symbol intern(char32_t character);

  const Expression* expression_;
  Kind kind_;
  Separator separator_;
  std::vector<Symbol> table_;
  std::vector<CharSet> classes_;                    // by symbol
  std::vector<std::optional<Spelling>> spellings_;  // by set, once it has been spelt
  std::vector<bool> is_small_;                      // by set
};

}  // namespace regmax::detail
