#include "syntax/algebra.hpp"

#include <string_view>

#include "syntax/parse.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {

char32_t plain_symbol(char32_t value) {
  switch (value) {
    case U'∗': return '*';
    case U'·':
    case U'⋅': return '.';
    case U'ε':
    case U'ϵ': return '1';
    case U'∅': return '0';
    default: return value;
  }
}

char32_t plain_operator(char32_t value) {
  switch (value) {
    case U'∪':
    case U'∣': return '|';
    case U'∩': return '&';
    case U'¬':
    case U'∼': return '~';
    default: return plain_symbol(value);
  }
}

bool is_algebra_letter(char32_t value, const CharSet& alphabet) {
  if (plain_operator(value) != value) return false;
  if (is_letter(value)) return true;
  const bool is_control = value < ' ' || (value >= 0x7F && value <= 0x9F);
  const bool is_operator = std::u32string_view(U".+*|&~^()").find(value) != std::u32string::npos;
  return !is_control && !is_operator && !is_white_space(value) && alphabet.contains(value) &&
         alphabet != CharSet::all();
}

}  // namespace regmax::detail
