#include "practicum/generate/operands.hpp"

#include <algorithm>
#include <array>

#include "practicum/generate/random_patterns.hpp"

namespace regmax::detail {
namespace {

std::string repeated(Dice& dice, char letter, std::size_t size) {
  return word_pattern(dice, std::string(size, letter));
}

// `rpn`, which one time in ten is starred or made optional.
std::string varied(Dice& dice, std::string rpn) {
  constexpr auto kEndings = std::to_array<std::string_view>({"*", "*", "1+"});
  if (dice.one_in(10)) rpn += dice.pick(kEndings);
  return rpn;
}

template <typename MakeTerm>
std::string random_union(Dice& dice, std::size_t most, MakeTerm make_term) {
  std::vector<std::string> terms(dice.between(1, most));
  for (std::string& term : terms) term = varied(dice, make_term());
  return joined(dice, terms, '+');
}

// Describes a word by its start, inner and end runs. With `has_whole`, a second word is all a.
struct RunProfile {
  explicit RunProfile(Dice& dice)
      : has_whole(dice.one_in(2)),
        whole(dice.one_in(6) ? 0 : dice.between(1, 2)),
        start(dice.below(3)),
        end(dice.below(3)),
        inner(dice.below(3)) {}

  std::size_t& operator[](At part) {
    if (part == At::whole) return whole;
    if (part == At::any) return inner;
    return part == At::start ? start : end;
  }

  std::string written(Dice& dice) const {
    std::string word = std::string(start, 'a') + 'b';
    if (inner > 0) word.append(inner, 'a') += dice.one_in(2) ? 'b' : 'c';
    std::vector words{word_pattern(dice, word.append(end, 'a'))};
    if (has_whole) words.push_back(repeated(dice, 'a', whole));
    dice.shuffle(words);
    return joined(dice, words, '+');
  }

  bool has_whole;
  std::size_t whole, start, end, inner;
};

}  // namespace

std::string near_equal_operands(Dice& dice, At part) {
  RunProfile lesser(dice);
  RunProfile other(dice);
  RunProfile greater = lesser;
  for (const At run : {At::whole, At::start, At::end, At::any}) {
    if (dice.one_in(4)) greater[run] = other[run];
  }
  if (part == At::whole) greater.has_whole = true;
  // The greater run must also beat every other run that counts as one at `part`.
  std::size_t to_beat = std::max({lesser[part], lesser.whole, greater.whole});
  if (part == At::any)
    to_beat = std::max({to_beat, lesser.start, lesser.end, greater.start, greater.end});
  greater[part] = to_beat + 1;
  std::vector operands{lesser.written(dice), greater.written(dice)};
  dice.shuffle(operands);
  return operands[0] + operands[1];
}

std::string run_operand(Dice& dice, const TaskRow& row) {
  constexpr std::array<std::size_t, 9> kSizes{0, 0, 0, 1, 1, 2, 2, 3, 4};
  // Where a length is asked for, two words with the same run should differ in length. So bare runs
  // are mixed with long words.
  const bool lengths_matter = row.question == Question::shortest_run;
  return random_union(dice, 3, [&] {
    if (lengths_matter && dice.one_in(4)) return repeated(dice, 'a', dice.below(3));
    std::vector<std::string> parts;
    for (std::size_t runs = dice.between(1, 3); runs > 0; --runs) {
      if (const std::size_t size = dice.pick(kSizes); size > 0)
        parts.push_back(varied(dice, repeated(dice, 'a', size)));
      if (runs == 1) break;
      const std::size_t gap = dice.one_in(2) ? 1 : dice.between(1, lengths_matter ? 7 : 2);
      parts.push_back(varied(dice, repeated(dice, dice.one_in(2) ? 'b' : 'c', gap)));
    }
    return parts.empty() ? std::string("1") : joined(dice, parts, '.');
  });
}

std::string count_operand(Dice& dice, const TaskRow& row) {
  return random_union(dice, 4, [&] {
    std::string word(dice.below(dice.one_in(3) ? 10 : 6), 'a');
    if (!row.has('x')) {
      for (char& letter : word) letter = dice.pick(std::string_view("abc"));
    } else if (dice.one_in(row.question == Question::shortest_run ? 6 : 2)) {
      // Other letters can make the word with the lesser count the longer one.
      for (std::size_t others = dice.below(row.reply == Reply::number ? 6 : 3); others > 0;
           --others)
        word += dice.one_in(2) ? 'b' : 'c';
      dice.shuffle(word);
    }
    return word_pattern(dice, word);
  });
}

std::string text_operand(Dice& dice, const TaskRow& /*row*/) {
  const std::string_view letters = dice.one_in(2) ? "ab" : "aabc";
  std::string text(5, ' ');
  for (char& letter : text) letter = dice.pick(letters);
  return random_union(dice, 3, [&] {
    const std::size_t start = dice.one_in(2) ? 0 : dice.below(text.size());
    return word_pattern(dice, text.substr(start, dice.between(1, 4)));
  });
}

}  // namespace regmax::detail
