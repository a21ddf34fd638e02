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
  constexpr std::array<std::u32string_view, 7> kRuns{U"09", U"AZ", U"az", U"АЯ",
                                                     U"ая", U"ΑΩ", U"αω"};
  for (Cursor cursor(alphabet); !cursor.done(); cursor.take()) {
    Cursor ahead = cursor;
    const char32_t first = ahead.take();
    if (!ahead.eat("-")) continue;
    const char32_t last = ahead.take();
    for (const std::u32string_view run : kRuns) {
      if (first >= run[0] && first + 1 < last && last <= run[1]) {
        return std::string(ahead.since(cursor.offset()));
      }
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

bool is_enclosed(std::string_view text, std::string_view pair) {
  return text.size() > 2 && text.front() == pair[0] && text.back() == pair[1];
}

// The letters that an alphabet in the notation of a set means, as "Σ = {'a', 'b'}" does.
std::optional<std::string> letters_of_set(std::string alphabet) {
  // An alphabet has no reason to list a quote twice.
  bool is_quoted = false;
  for (const char quote : {'"', '\''}) {
    if (std::ranges::count(alphabet, quote) >= 2) is_quoted = std::erase(alphabet, quote) > 0;
  }
  std::string_view list = alphabet;
  for (const std::string_view name : {"={", "= {"}) {
    if (const std::size_t at = list.find(name); at != list.npos && at > 0 && list.ends_with('}')) {
      list.remove_prefix(at + name.size() - 1);
    }
  }
  // "(ab)" may be an alphabet with parentheses, so they count only around a list.
  const bool is_set = is_enclosed(list, "{}") || is_enclosed(list, "[]");
  if (is_set || is_enclosed(list, "()") || is_enclosed(list, "<>")) {
    list = list.substr(1, list.size() - 2);
  }
  if (auto letters = separated_letters(list)) return letters;
  if (list.empty() || !(is_set || is_quoted)) return std::nullopt;
  // "{()}" is an alphabet of brackets.
  for (Cursor cursor(list); !cursor.done(); cursor.take()) {
    if (!cursor.sees_digit() && !is_letter(cursor.peek())) return std::nullopt;
  }
  return std::string(list);
}

}  // namespace

std::optional<Warning> alphabet_warning(std::string_view alphabet) {
  if (const auto range = range_in(alphabet)) {
    return Warning::of(
        Warning::Kind::other_meaning,
        "the alphabet's '" + *range + "' is three characters, not a range",
        {"list every character in ", Setting{"alphabet"}, ", and put a hyphen first or last"});
  }
  const std::optional<std::string> letters = letters_of_set(std::string(alphabet));
  if (!letters) return std::nullopt;
  return Warning::of(Warning::Kind::other_meaning,
                     "the punctuation and spaces in the alphabet are letters of it too",
                     {"write the letters alone, as in ", Setting{"alphabet", *letters},
                      ", or put a sign that is meant first"});
}

}  // namespace regmax::detail
