// A table of sets is a text of entries "Name,Alias:digits;". The digits give the distances between
// the places where membership changes, five bits each from the lowest: '?' to '^' end a number, and
// '_' to '~' continue it.

#include "syntax/unicode/tables.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace regmax::detail {
namespace {

#include "syntax/unicode/tables.inc"

std::string_view text_of(UnicodeTable table) {
  switch (table) {
    case UnicodeTable::category: return kCategoryText;
    case UnicodeTable::script: return kScriptText;
    case UnicodeTable::script_extensions: return kScriptExtensionText;
    case UnicodeTable::bidi_class: return kBidiClassText;
    case UnicodeTable::binary_property: return kBinaryPropertyText;
    case UnicodeTable::character_name: break;
  }
  return kCharacterNameText;
}

// Removes what comes before `separator`, and the separator, from `text`.
std::string_view take_field(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(field.size() + 1, text.size()));
  return field;
}

CharSet decode_set(std::string_view digits) {
  char32_t bound = 0;
  const auto next_bound = [&] {
    for (int shift = 0;; shift += 5) {
      const auto digit = static_cast<char32_t>(digits.front() - '?');
      digits.remove_prefix(1);
      bound += digit % 32 << shift;
      if (digit < 32) return bound;
    }
  };
  std::vector<CharRange> ranges;
  while (!digits.empty()) {
    const char32_t first = next_bound();
    ranges.push_back({first, next_bound() - 1});
  }
  return CharSet(std::move(ranges));
}

std::optional<CharSet> find_entry(std::string_view text, std::string_view name, NameMatch match) {
  while (!text.empty()) {
    std::string_view names = take_field(text, ':');
    const std::string_view digits = take_field(text, ';');
    while (!names.empty()) {
      if (same_name(take_field(names, ','), name, match)) return decode_set(digits);
    }
  }
  return std::nullopt;
}

// The next letter that counts in a loose name, in lower case; -1 at the end.
int take_loose_letter(std::string_view& name) {
  while (!name.empty()) {
    const int letter = static_cast<unsigned char>(name.front());
    name.remove_prefix(1);
    if (letter >= 'A' && letter <= 'Z') return letter - 'A' + 'a';
    if (letter != ' ' && letter != '-' && letter != '_') return letter;
  }
  return -1;
}

}  // namespace

std::string_view unicode_version() { return kVersionText; }

bool same_name(std::string_view left, std::string_view right, NameMatch match) {
  if (match == NameMatch::exact) return left == right;
  for (int letter = 0; letter >= 0;) {
    letter = take_loose_letter(left);
    if (letter != take_loose_letter(right)) return false;
  }
  return true;
}

std::optional<CharSet> look_up(UnicodeTable table, std::string_view name, NameMatch match) {
  std::optional<CharSet> set = find_entry(text_of(table), name, match);
  // A script that shares no characters is stored only once.
  if (!set && table == UnicodeTable::script_extensions) set = find_entry(kScriptText, name, match);
  return set;
}

std::span<const CaseRun> case_runs() { return kCaseRuns; }

std::span<const Composition> compositions() { return kCompositions; }

}  // namespace regmax::detail
