#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "automaton/alphabet.hpp"
#include "automaton/assertions/surroundings.hpp"
#include "automaton/nfa.hpp"
#include "base/utf8.hpp"

namespace regmax::detail {

// Whether a text is one record, or records that each end in a line feed.
enum class Separator { none, line_feed };

// The text as the engines see it: a symbol for each class of characters that the automaton
// cannot tell apart, and one for invalid bytes. Decoding here, rather than lowering the automaton
// to bytes, keeps `.` and `\p{L}` one state each and lets the engines count characters.
class Symbols {
 public:
  struct Read {
    ClassId symbol;
    std::uint32_t size;
  };

  Symbols(const Nfa& nfa, const Surroundings& surroundings, Separator separator);

  [[nodiscard]] ClassId size() const { return invalid() + 1; }

  // A character that stands for the symbol. That of invalid bytes is in no set.
  [[nodiscard]] char32_t example(ClassId symbol) const {
    return symbol == invalid() ? utf8::kInvalid : alphabet_.example(symbol);
  }
  // What it is to the surroundings.
  [[nodiscard]] ClassId letter(ClassId symbol) const { return letters_[symbol]; }
  [[nodiscard]] bool has_non_ascii(ClassId symbol) const {
    return symbol != invalid() && alphabet_.members(symbol).ranges().back().last >= ascii_.size();
  }

  [[nodiscard]] ClassId of_ascii(char byte) const {
    return ascii_[static_cast<std::uint8_t>(byte)];
  }

  // The symbol that starts at `text[at]`, and the one that ends before `text[end]`.
  [[nodiscard]] Read read(std::string_view text, std::size_t at) const {
    if (utf8::is_ascii(text[at])) [[likely]]
      return {of_ascii(text[at]), 1};
    return of_decoded(utf8::decode(text, at));
  }
  [[nodiscard]] Read read_before(std::string_view text, std::size_t end) const {
    if (utf8::is_ascii(text[end - 1])) [[likely]]
      return {of_ascii(text[end - 1]), 1};
    return of_decoded(utf8::decode_before(text, end));
  }

 private:
  [[nodiscard]] ClassId invalid() const { return alphabet_.size(); }

  [[nodiscard]] Read of_decoded(utf8::Decoded character) const {
    if (character.value < table_.size()) return {table_[character.value], character.size};
    if (character.value == utf8::kInvalid) return {invalid(), character.size};
    return {alphabet_.class_of(character.value), character.size};
  }

  Alphabet alphabet_;
  std::vector<ClassId> letters_;
  std::array<ClassId, 128> ascii_{};
  std::vector<ClassId> table_;  // by character, where a search of the alphabet would be slow
};

}  // namespace regmax::detail
