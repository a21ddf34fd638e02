#include "syntax/slips/alphabet_list.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "syntax/cursor.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// A part of an alphabet that reads as "a-z".
std::optional<std::string> range_in(std::string_view alphabet) {
  for (std::size_t at = 1; at + 1 < alphabet.size(); ++at) {
    if (alphabet[at] != '-' || alphabet[at - 1] + 1 >= alphabet[at + 1]) continue;
    for (const std::string_view kind : {"09", "AZ", "az"}) {
      if (alphabet[at - 1] >= kind[0] && alphabet[at + 1] <= kind[1])
        return std::string(alphabet.substr(at - 1, 3));
    }
  }
  return std::nullopt;
}

// The letters of "a,b,c", where every two have the same kind of separator between them.
std::optional<std::string> separated_letters(std::string_view list) {
  for (const std::string_view separator : {",", ";", "|", " "}) {
    std::string letters;
    Cursor cursor(list);
    const auto skip_spaces = [&] {
      while (cursor.eat(" ")) continue;
    };
    std::size_t count = 0;
    bool has_letter = false;  // ".,;" is an alphabet of signs
    do {
      skip_spaces();
      if (cursor.done() || cursor.sees(separator)) break;
      has_letter |= cursor.sees_digit() || is_letter(cursor.peek());
      utf8::append(letters, cursor.take());
      ++count;
      if (separator != " ") skip_spaces();
    } while (cursor.eat(separator));
    if (cursor.done() && count >= 2 && has_letter) return letters;
  }
  return std::nullopt;
}

// The letters that an alphabet in the notation of a set means.
std::optional<std::string> letters_of_set(std::string_view alphabet) {
  constexpr std::array<std::string_view, 2> kBrackets{"{}", "[]"};
  const bool is_enclosed =
      alphabet.size() > 2 && std::ranges::any_of(kBrackets, [&](std::string_view pair) {
        return alphabet.front() == pair[0] && alphabet.back() == pair[1];
      });
  if (!is_enclosed) return separated_letters(alphabet);
  const std::string_view inside = alphabet.substr(1, alphabet.size() - 2);
  if (auto letters = separated_letters(inside)) return letters;
  // "{()}" is an alphabet of brackets.
  for (Cursor cursor(inside); !cursor.done(); cursor.take()) {
    if (!cursor.sees_digit() && !is_letter(cursor.peek())) return std::nullopt;
  }
  return std::string(inside);
}

}  // namespace

std::optional<Warning> alphabet_warning(std::string_view alphabet) {
  if (const auto range = range_in(alphabet)) {
    return Warning::of(
        Warning::Kind::other_meaning,
        "the alphabet's '" + *range + "' is three characters, not a range",
        {"list every character in ", Setting{"alphabet"}, ", and put a hyphen first or last"});
  }
  const std::optional<std::string> letters = letters_of_set(alphabet);
  if (!letters) return std::nullopt;
  return Warning::of(Warning::Kind::other_meaning,
                     "the punctuation and spaces in the alphabet are letters of it too",
                     {"write the letters alone, as in ", Setting{"alphabet", *letters},
                      ", or put a sign that is meant first"});
}

}  // namespace regmax::detail
