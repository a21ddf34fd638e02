#include "practicum/symbols.hpp"

#include <fmt/format.h>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "syntax/slips/other_syntax.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kLongestQuoted = 200;

bool is_one_of(char symbol, std::string_view symbols) {
  return symbols.find(symbol) != std::string_view::npos;
}

// ASCII that is safe between single quotes, without spaces; empty if α has anything else.
std::string infix_symbols(std::string_view alpha) {
  std::string symbols;
  while (!alpha.empty()) {
    poll_cancel_after(1);
    const auto [value, size] = utf8::decode(alpha, 0);
    if (const char symbol = value == U'∪' ? '+' : task_symbol(value)) {
      symbols += symbol;
    } else if (is_one_of(alpha.front(), "()[]{}|?^,023456789")) {
      symbols += alpha.front();
    } else if (!is_white_space(value)) {
      return {};
    }
    alpha.remove_prefix(size);
  }
  return symbols;
}

}  // namespace

char task_symbol(char32_t value) {
  if (value == U'∗') return '*';
  if (value == U'·' || value == U'⋅') return '.';
  if (value == U'ε' || value == U'ϵ') return '1';
  const auto symbol = static_cast<char>(value);
  return value < 0x80 && is_one_of(symbol, "abc1.+*") ? symbol : '\0';
}

std::string infix_advice(std::string_view alpha) {
  const std::string symbols = infix_symbols(alpha);
  const auto has = [&](const char* some) {
    return symbols.find_first_of(some) != std::string::npos;
  };
  // Where '|' is the union, '+' repeats, as in a regex.
  const bool is_textbook = reads_as_textbook(symbols) && !(has("|") && has("+")) && !has("{") &&
                           (has("^") || !has("023456789"));
  const bool is_regex = has("([{?") && !has(".^");
  if (!is_textbook && !is_regex) return {};
  return fmt::format("; if α is infix, rewrite it with: regmax convert {}--to rpn '{}'",
                     is_textbook ? "--syntax textbook " : "",
                     symbols.size() <= kLongestQuoted ? symbols : "α");
}

}  // namespace regmax::detail
