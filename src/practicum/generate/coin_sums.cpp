// A star over a few words is a coin problem: (aaa+aaaaa)* makes 16 only from two rounds of each
// word. With random operands the answer seldom needs more than one of the words. So these patterns
// are built from chosen *counts*, the numbers of the letter a in their words, and the case asks for
// a value that is unreachable without some word. Products and unions are tested in the same way.

#include <algorithm>
#include <array>
#include <numeric>

#include "practicum/generate/cases.hpp"
#include "practicum/generate/counter_values.hpp"
#include "practicum/generate/random_patterns.hpp"

namespace regmax::detail {
namespace {

constexpr std::array<std::size_t, 9> kManyDivisors{6, 10, 12, 12, 15, 18, 20, 24, 30};
constexpr auto kBeside = std::to_array<std::string_view>({"a", "a", "aa", "aaa", "aba", "b"});

// A count that is coprime to k reaches every remainder alone, and would hide the other words.
std::size_t sharing_a_factor(Dice& dice, std::size_t k) {
  std::size_t divisor = dice.between(2, k / 2);
  while (k % divisor != 0) divisor = dice.between(2, k / 2);
  return divisor * dice.between(1, divisor < 5 ? 3 : 1);
}

std::string word_with(Dice& dice, const TaskRow& row, std::size_t count, std::size_t place) {
  std::string word(count, 'a');
  if (row.question == Question::shortest_run) {
    // The first round of a run may have other letters before it, and the last round after it.
    if (place == 1 && row.at != At::start && !dice.one_in(3)) return 'b' + word.substr(count / 2);
    if (place == 2 && row.at != At::end && !dice.one_in(4)) return word.substr(count / 2) + 'c';
  } else if (dice.one_in(row.reply == Reply::number ? 3 : 8)) {
    if (row.has('x')) word.append(dice.between(1, 4), 'b');
    if (!row.has('x') && count > 0) word.back() = 'b';
    dice.shuffle(word);
  }
  return word;
}

// The words for the operands of `op`. Their counts share factors with `modulus`, unless that is 0.
std::vector<std::string> mixed_words(Dice& dice, const TaskRow& row, char op, std::size_t modulus) {
  const std::size_t least = op == '*' ? dice.between(2, 8) : 0;
  const std::size_t spread = op == '*' ? least + 2 : 12;
  std::vector<std::string> words(op == '*' ? dice.between(2, 4) : dice.between(5, 8));
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::size_t count =
        modulus > 0 ? sharing_a_factor(dice, modulus) : least + dice.below(spread);
    words[i] = word_pattern(dice, word_with(dice, row, count, i));
  }
  dice.shuffle(words);
  return words;
}

// Two counts p and q without a common factor make each value below pq in one way at most, so the
// values close to it need many rounds of one word.
std::vector<Case> many_rounds(Dice& dice, const TaskRow& row) {
  const std::size_t p = dice.one_in(3) ? dice.between(3, 5) : dice.between(6, 8);
  const std::size_t q = p + dice.between(1, 1 + p % 2);
  std::vector words{word_pattern(dice, std::string(p, 'a')),
                    word_pattern(dice, std::string(q, 'a'))};
  dice.shuffle(words);
  const std::string rpn = words[0] + words[1] + "+*";
  const std::size_t value = (p - dice.between(1, 2)) * q + dice.below(2) * p;
  const std::size_t k = dice.one_in(3) ? value - p : value;
  // With a modulus above the value, the least length with that remainder is the value itself.
  return counter_cases(dice, row, rpn, {}, {k, row.least_k() == 1 ? k + 1 : k}).cases;
}

// If k is a multiple of p, rounds of a word of count p never change the remainder modulo p. So the
// other word, of count p - 1 or p + 1, is needed up to p - 1 times.
std::vector<Case> many_rounds_modulo(Dice& dice, const TaskRow& row) {
  const std::size_t p = dice.between(5, 12);
  const std::size_t q = dice.one_in(3) ? p - 1 : p + 1;
  const std::size_t k = p * dice.between(2, 3);
  std::vector words{word_pattern(dice, std::string(p, 'a')),
                    word_pattern(dice, std::string(q, 'a'))};
  dice.shuffle(words);
  const std::size_t value = (p - dice.between(1, 2)) * q % k;
  return {case_for_value(dice, row, words[0] + words[1] + "+*", k, value)};
}

// Different counts, in rising order.
std::vector<std::size_t> spaced_counts(Dice& dice, std::size_t size) {
  std::vector<std::size_t> counts{dice.below(3)};
  while (counts.size() < size) counts.push_back(counts.back() + dice.between(1, 4));
  return counts;
}

std::string union_of_counts(Dice& dice, const std::vector<std::size_t>& counts) {
  std::vector<std::string> words;
  words.reserve(counts.size());
  for (const std::size_t count : counts)
    words.push_back(word_pattern(dice, std::string(count, 'a')));
  dice.shuffle(words);
  return joined(dice, words, '+');
}

// A product of two unions, at a value that only one pair of their words makes. By chance that would
// nearly always be the least or the greatest pair. So the positions of the two words are drawn
// first, and then counts are drawn until their sum is unique.
std::vector<Case> one_pair(Dice& dice, const TaskRow& row) {
  const std::array sizes{dice.between(3, 4), dice.between(3, 4)};
  const auto rank = [&](std::size_t size) {
    return dice.one_in(2) ? dice.below(size) : dice.between(1, size - 2);
  };
  const std::array ranks{rank(sizes[0]), rank(sizes[1])};
  for (int tries = 0; tries < 40; ++tries) {
    const std::vector<std::size_t> left = spaced_counts(dice, sizes[0]);
    const std::vector<std::size_t> right = spaced_counts(dice, sizes[1]);
    const std::size_t value = left[ranks[0]] + right[ranks[1]];
    const std::size_t k = std::max({left.back(), right.back(), value}) + dice.between(1, 6);
    std::size_t ways = 0;
    for (const std::size_t first : left) {
      for (const std::size_t second : right) ways += (first + second) % k == value ? 1 : 0;
    }
    if (ways > 1) continue;
    const std::string first = union_of_counts(dice, left);
    return {case_for_value(dice, row, first + union_of_counts(dice, right) + '.', k, value)};
  }
  return {};
}

// A star over several counts, at a value that needs one particular count, often the least or the
// greatest. The counts lie close together, so none is a sum of the others.
std::vector<Case> one_round(Dice& dice, const TaskRow& row) {
  std::vector<std::size_t> counts{dice.between(6, 10)};
  for (std::size_t more = dice.between(3, 4); more > 0; --more)
    counts.push_back(counts.back() + 1 + (counts.size() == 1 ? dice.below(2) : 0));
  counts.back() = dice.between(counts.back(), std::max(counts.back(), 2 * counts.front() - 1));
  const std::string rpn = union_of_counts(dice, counts) + '*';
  const std::size_t last = counts.size() - 1;
  const std::size_t rank = dice.one_in(3) ? dice.below(last) : dice.one_in(3) ? 0 : last;
  const CounterRange range{dice.one_in(2) ? 0 : counts.back() + 1, 2 * counts.back() + 1};
  counts.erase(counts.begin() + static_cast<std::ptrdiff_t>(rank));
  const std::string mutant = union_of_counts(dice, counts) + '*';
  return counter_cases(dice, row, rpn, {mutant}, range).cases;
}

// A star over a long word with few letters a, so that the shortest witness is far
// longer than α and k together.
std::vector<Case> long_witness(Dice& dice, const TaskRow& row) {
  std::string word(dice.between(4, 9), 'b');
  if (row.question == Question::shortest_run) {
    // The run lies across two rounds, so the witness holds the word twice.
    if (row.at != At::any) return {};
    const std::size_t start = dice.between(1, 2);
    word.insert(0, start, 'a');
    return {{word_pattern(dice, word + 'a') + '*', {.k = start + 1}}};
  }
  word[dice.below(word.size())] = 'a';
  const std::string rpn = word_pattern(dice, word) + '*';
  const std::size_t k = dice.between(7, 30);
  if (row.has('l')) return {{rpn, {.k = k, .l = word.size() * (k - dice.between(1, 3)) % k}}};
  return {{row.question == Question::count_multiple ? rpn + "a." : rpn, {.k = k}}};
}

// A star over several counts, at a value that needs every one of them.
std::vector<Case> every_round(Dice& dice, const TaskRow& row) {
  std::vector<std::size_t> counts;
  std::size_t k = 0;
  if (row.least_k() == 0) {
    // The gaps double, so the sum is seldom made in another way.
    const std::size_t least = dice.between(5, 9);
    counts = {least, least + 1, least + 3};
    if (dice.one_in(2)) counts.push_back(least + 7);
    k = std::reduce(counts.begin(), counts.end());
  } else if (dice.one_in(2)) {
    // Any two of these share a factor with 30.
    k = 30;
    counts = {6 * dice.between(1, 3), 10 * dice.between(1, 2), 15};
  } else {
    // Only the greatest count leaves the multiples of a factor of k.
    const std::size_t factor = dice.between(2, 3);
    for (std::size_t i = dice.between(2, 4); i > 0; --i) counts.push_back(factor * i);
    counts.push_back(counts.front() + 1);
    k = counts.front() + factor * dice.between(1, 3);
  }
  const std::string rpn = union_of_counts(dice, counts) + '*';
  if (row.least_k() == 0) return {{rpn, {.k = k}}};
  // The remainders 1 and -1 share no factor with k.
  return {row.has('l') ? Case{rpn, {.k = k, .l = 1}} : Case{rpn + "a.", {.k = k}}};
}

// Several words under one operator. Each mutant lacks one of the words.
std::vector<Case> needed_words(Dice& dice, const TaskRow& row) {
  const char op =
      dice.pick(std::string_view(row.question == Question::shortest_run ? "*" : "****..+"));
  const bool by_divisors =
      op == '*' && row.least_k() == 1 && (row.reply == Reply::yes_or_no || dice.one_in(4));
  const std::size_t k =
      by_divisors ? dice.pick(kManyDivisors) : dice.between(12, dice.one_in(4) ? 64 : 36);
  const std::vector<std::string> words = mixed_words(dice, row, op, by_divisors ? k : 0);

  // A run that goes on outside the star depends on how the star's words start and end.
  const std::size_t odds = row.question == Question::shortest_run ? 2 : 4;
  const std::string before = dice.one_in(odds) ? word_pattern(dice, dice.pick(kBeside)) : "";
  const std::string after = dice.one_in(odds) ? word_pattern(dice, dice.pick(kBeside)) + '.' : "";
  // The words from `split` on are the right operand.
  const std::size_t split = op == '*' ? words.size() : (words.size() + dice.below(2)) / 2;
  const auto without = [&](std::size_t dropped) {
    std::array<std::vector<std::string>, 2> sides;
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (i != dropped) sides[i < split ? 0 : 1].push_back(words[i]);
    }
    std::string rpn = before + joined(dice, sides[0], '+');
    if (op != '*') rpn += joined(dice, sides[1], '+');
    return rpn + op + (before.empty() ? "" : ".") + after;
  };
  std::vector<std::string> mutants(words.size());
  for (std::size_t i = 0; i < words.size(); ++i) mutants[i] = without(i);
  const std::string rpn = without(words.size());
  return counter_cases(dice, row, rpn, mutants, {.k = k}).cases;
}

}  // namespace

std::vector<Case> coin_sum_cases(Dice& dice, const TaskRow& row) {
  if (dice.one_in(10)) return many_rounds(dice, row);
  if (row.least_k() == 1 && dice.one_in(12)) return many_rounds_modulo(dice, row);
  if (row.question != Question::shortest_run && dice.one_in(10)) return one_pair(dice, row);
  if (row.question == Question::count && dice.one_in(10)) return one_round(dice, row);
  if (dice.one_in(16)) return long_witness(dice, row);
  if (dice.one_in(10)) return every_round(dice, row);
  return needed_words(dice, row);
}

}  // namespace regmax::detail
