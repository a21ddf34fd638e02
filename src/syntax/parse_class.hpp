#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <utility>

#include "syntax/cursor.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// Reads the parts of the regex syntax that stand for one character: escapes and classes.
class ClassParser {
 public:
  ClassParser(Cursor& cursor, bool dna) : cursor_(cursor), dna_(dna) {}

  // At `[`.
  CharSet bracket(LetterCase letter_case);

  // Reads `\d`, `\p{Greek}` or the like, if one comes next.
  const CharSet* named_escape(LetterCase letter_case);

  // At any other backslash.
  char32_t literal_escape();

 private:
  const CharSet* unicode_escape(LetterCase letter_case);
  const CharSet* posix_class(LetterCase letter_case);
  CharRange range();
  char32_t octal_escape(std::size_t start, char32_t first_digit);
  char32_t braced_hex_escape(std::size_t start);
  char32_t fixed_hex_escape(std::size_t start, int digits);
  char32_t utf16_escape(std::size_t start);

  enum class Sign { plain, negated };

  // The named class just read from `start`; `make` gives its plain members, once per spelling.
  template <typename Make>
  const CharSet* remember(std::size_t start, LetterCase letter_case, Sign sign, Make make);

  Cursor& cursor_;
  bool dna_;
  std::map<std::pair<std::string_view, LetterCase>, CharSet> named_;
  bool posix_end_ahead_ = true;
};

}  // namespace regmax::detail
