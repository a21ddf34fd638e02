// Letters that look Latin and are not: Cyrillic ones from a Russian keyboard, Greek capitals, and
// the mathematical italics of a PDF. `(а+b)*` and `(a+b)*` read the same, and share no word with an
// "a" in it. Mixing scripts is ordinary, as in `error|ошибка`, so it takes more than that to warn.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>

#include "regmax/warning.hpp"

namespace regmax::detail {

// A character that a pattern spells out, with no escape.
struct Spelt {
  enum class Role : std::uint8_t {
    text,    // It makes a word with the letters next to it.
    member,  // of a short class
    symbol,  // a letter of a formal language, as in the textbook syntax
  };

  char32_t value;
  Span span;
  Role role;
};

// The ASCII character that `value` looks like, or else `value` itself.
char32_t skeleton(char32_t value);
std::string skeleton(std::string_view text);

// `spelt` is in the order of the source.
std::optional<Warning> lookalike_warning(std::span<const Spelt> spelt);

// The warning that `letter` stands among letters of another script, or beside its twin.
Warning lookalike_warning(char32_t letter, char32_t twin, Span span);

// The names of an automaton's states, of which a Latin and a Cyrillic A are two.
class StateNames {
 public:
  // Returns a warning if `name` looks like an earlier name, and is another.
  std::optional<Warning> add(std::string_view name, Span span);

 private:
  std::unordered_map<std::string, std::string> by_look_;
};

}  // namespace regmax::detail
