#include "syntax/slips/lookalikes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "base/utf8.hpp"
#include "syntax/cursor.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// The Cyrillic letters, and then the Greek ones, that common fonts draw as they do a Latin one.
constexpr std::u32string_view kForeignTwins = U"аеорсухіјѕһԁԛԝАВЕКМНОРСТУХІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
constexpr std::string_view kLatinTwins = "aeopcyxijshdqwABEKMHOPCTYXIJSoABEZHIKMNOPTYX";
static_assert(kForeignTwins.size() == kLatinTwins.size());

// An exercise has few letters, and takes them from the ends of the alphabet.
constexpr std::size_t kMaxExerciseLetters = 8;
constexpr std::u32string_view kExerciseLetters = U"abcdexyzABCDEXYZ";

using SpeltWord = std::span<const Spelt>;

bool is_latin(const Spelt& letter) { return letter.value < 0x80; }
bool is_cyrillic(const Spelt& letter) { return script_of(letter.value) == Script::cyrillic; }
bool looks_latin(const Spelt& letter) { return skeleton(letter.value) < 0x80; }

// The Cyrillic letter that looks like `latin`, or 0 if there is none.
char32_t cyrillic_twin(char32_t latin) {
  const std::size_t index = kLatinTwins.find(static_cast<char>(latin));
  const char32_t twin = index == std::string_view::npos ? 0 : kForeignTwins[index];
  return script_of(twin) == Script::cyrillic ? twin : 0;
}

// A lookalike among Latin letters, as in "cоlor".
std::optional<Warning> foreign_among_latin(SpeltWord letters) {
  const auto foreign = std::ranges::find_if_not(letters, is_latin);
  if (foreign == letters.end() || std::ranges::none_of(letters, is_latin) ||
      !std::ranges::all_of(letters, looks_latin)) {
    return std::nullopt;
  }
  return lookalike_warning(foreign->value, skeleton(foreign->value), foreign->span);
}

// The reverse, as in "ошибкa".
std::optional<Warning> latin_among_cyrillic(SpeltWord letters) {
  const auto latin = std::ranges::find_if(letters, is_latin);
  const auto looks_cyrillic = [](const Spelt& letter) {
    return is_latin(letter) ? cyrillic_twin(letter.value) != 0 : is_cyrillic(letter);
  };
  if (latin == letters.end() || !std::ranges::all_of(letters, looks_cyrillic) ||
      std::ranges::count_if(letters, is_cyrillic) < std::ranges::count_if(letters, is_latin)) {
    return std::nullopt;
  }
  return lookalike_warning(latin->value, cyrillic_twin(latin->value), latin->span);
}

std::optional<Warning> mixed_scripts(SpeltWord letters) {
  const std::optional<Warning> warning = foreign_among_latin(letters);
  return warning ? warning : latin_among_cyrillic(letters);
}

std::vector<SpeltWord> words_of(SpeltWord letters) {
  std::vector<SpeltWord> words;
  std::size_t start = 0;
  for (std::size_t end = 1; end <= letters.size(); ++end) {
    const Spelt& last = letters[end - 1];
    if (end < letters.size() && last.role == Spelt::Role::text && letters[end].role == last.role &&
        letters[end].span.start == last.span.end) {
      continue;
    }
    words.push_back(letters.subspan(start, end - start));
    start = end;
  }
  return words;
}

// Two words that differ and look the same. Side by side, as in `(a|а)`, both are meant.
std::optional<Warning> twin_words(std::span<const SpeltWord> words) {
  std::map<std::u32string, SpeltWord> by_look;
  for (const SpeltWord word : words) {
    std::u32string look;
    for (const Spelt& letter : word) look += skeleton(letter.value);
    SpeltWord& earlier = by_look.try_emplace(look, word).first->second;
    if (earlier.empty()) continue;
    const auto [one, other] =
        std::ranges::mismatch(earlier, word, {}, &Spelt::value, &Spelt::value);
    if (one == earlier.end()) {
      earlier = word;
    } else if (word[0].role == Spelt::Role::text &&
               word[0].span.start == earlier.back().span.end + 1) {
      earlier = {};
    } else {
      const Spelt& foreign = is_latin(*one) ? *other : *one;
      return lookalike_warning(foreign.value, skeleton(foreign.value), foreign.span);
    }
  }
  return std::nullopt;
}

}  // namespace

char32_t skeleton(char32_t value) {
  constexpr char32_t kMathLetters = 0x1D400;  // 13 styles of A to Z and a to z
  constexpr char32_t kMathDigits = 0x1D7CE;   // 5 styles of 0 to 9
  if (value >= kMathLetters && value < kMathLetters + 13 * 52) {
    // Script, Fraktur and double-struck letters look like no others, and are typed on purpose.
    const char32_t style = (value - kMathLetters) / 52;
    if (style >= 3 && style <= 7) return value;
    const char32_t index = (value - kMathLetters) % 52;
    return index < 26 ? 'A' + index : 'a' + index - 26;
  }
  if (value >= kMathDigits && value < kMathDigits + 5 * 10) return '0' + (value - kMathDigits) % 10;
  if (value == U'ℎ') return 'h';
  const std::size_t index = value < 0x80 ? kForeignTwins.npos : kForeignTwins.find(value);
  return index == kForeignTwins.npos ? value : static_cast<char32_t>(kLatinTwins[index]);
}

std::string skeleton(std::string_view text) {
  std::string look;
  for (Cursor cursor(text); !cursor.done();) utf8::append(look, skeleton(cursor.take()));
  return look;
}

Warning lookalike_warning(char32_t letter, char32_t twin, Span span) {
  const auto named = [](char32_t value) {
    return (value < 0x80 && is_letter(value) ? "Latin " : "") + describe_character(value);
  };
  return Warning::of(
      Warning::Kind::lookalike_letters,
      fmt::format("the {} looks like the {}, but is another character", named(letter), named(twin)),
      {script_of(letter) == Script::mathematical ? "retype what was pasted"
                                                 : "retype it, and check the keyboard's layout"},
      span);
}

std::optional<Warning> StateNames::add(std::string_view name, Span span) {
  const std::string& earlier = by_look_.try_emplace(skeleton(name), name).first->second;
  if (earlier == name) return std::nullopt;
  const auto differs = std::ranges::mismatch(name, earlier).in1 - name.begin();
  const std::size_t at = utf8::floor_boundary(name, differs);
  Warning warning =
      lookalike_warning(utf8::decode(name, at).value, utf8::decode(earlier, at).value, span);
  warning.message = fmt::format("two states seem to be named '{:.40}': {}", name, warning.message);
  return warning;
}

std::optional<Warning> lookalike_warning(std::span<const Spelt> spelt) {
  std::vector<Spelt> letters;
  std::set<char32_t> distinct;
  for (const Spelt& letter : spelt) {
    if (script_of(letter.value) == Script::mathematical) {
      // 𝜀 has no twin in ASCII, and is not the empty word either.
      const bool is_epsilon = letter.value == U'𝜀' || letter.value == U'𝜖';
      const char32_t twin = is_epsilon ? U'ε' : skeleton(letter.value);
      if (twin != letter.value) return lookalike_warning(letter.value, twin, letter.span);
    }
    if (!is_letter(letter.value)) continue;
    letters.push_back(letter);
    distinct.insert(letter.value);
  }

  // With so many letters, those of an automaton spell words, which its edges do not show.
  const bool has_few = distinct.size() <= kMaxExerciseLetters;
  const auto is_symbol = [](const Spelt& letter) { return letter.role == Spelt::Role::symbol; };
  if (!has_few) std::erase_if(letters, is_symbol);

  const std::vector<SpeltWord> words = words_of(letters);
  for (const SpeltWord word : words) {
    if (auto warning = mixed_scripts(word)) return warning;
  }
  if (auto warning = twin_words(words)) return warning;

  // All the letters of an exercise should be of one script.
  if (std::ranges::any_of(letters, is_symbol)) return mixed_scripts(letters);
  const bool is_exercise = std::ranges::all_of(distinct, [](char32_t value) {
    return kExerciseLetters.find(skeleton(value)) != kExerciseLetters.npos;
  });
  const auto are_alternatives = [](const Spelt& one, const Spelt& next) {
    return one.value != next.value && skeleton(one.value) == skeleton(next.value) &&
           next.span.start == one.span.end + 1;
  };
  const bool lists_twins = std::ranges::adjacent_find(letters, are_alternatives) != letters.end();
  return is_exercise && !lists_twins ? foreign_among_latin(letters) : std::nullopt;
}

}  // namespace regmax::detail
