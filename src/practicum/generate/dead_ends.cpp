// A greedy solution keeps only the longest or the shortest match of an operand, and fails where
// that is a dead end: (ab + abc)(cd) matches abcd only through the shorter word. Here u is drawn
// first and cut into parts. The pattern gets each true part, and beside it a false one that starts
// or ends at the same place.

#include <utility>

#include "practicum/generate/cases.hpp"
#include "practicum/generate/random_patterns.hpp"

namespace regmax::detail {
namespace {

// The union of text[start, end) and a false part that has the same `shared` end. The false part is
// a little shorter or, more often and if there is room, a little longer.
std::string with_false_part(Dice& dice, const std::string& text, std::size_t start, std::size_t end,
                            At shared) {
  std::vector parts{word_pattern(dice, text.substr(start, end - start))};
  const std::size_t room = shared == At::start ? text.size() - end : start;
  const std::size_t step = dice.one_in(3) ? 2 : 1;
  const std::size_t size =
      room >= step && !dice.one_in(3) ? end - start + step : dice.between(1, end - start - 1);
  parts.push_back(word_pattern(dice, text.substr(shared == At::start ? start : end - size, size)));
  dice.shuffle(parts);
  return joined(dice, parts, '+');
}

// If `is_marked`, the part has an a at its `marked` end and nowhere else. After a wrong split no
// part then fits the rest of u, so the mistake cannot give the right answer by chance.
std::string true_part(Dice& dice, std::size_t size, bool is_marked, At marked) {
  std::string part(size, 'a');
  for (char& letter : part) letter = dice.pick(kTaskLetters.substr(is_marked ? 1 : 0));
  if (is_marked) (marked == At::start ? part.front() : part.back()) = 'a';
  return part;
}

// At an open end, u stops in the middle of a part. Tasks about pieces of words allow that.
struct OpenEnds {
  bool start = false;
  bool end = false;
};

// Both ends are seldom open, since a piece of u could then avoid the wrong split altogether.
OpenEnds open_ends(Dice& dice, const TaskRow& row) {
  if (row.of == Of::word) return {};
  if (row.at == At::start) return {.end = dice.one_in(2)};
  if (row.at == At::end) return {.start = dice.one_in(2)};
  const bool end = dice.one_in(2);
  return {.start = dice.one_in(4) ? end : !end, .end = end};
}

// At an open end, u loses a letter. At a closed end, u and the pattern mostly both gain a letter c,
// which forces the operator to match up to there.
Case finished(Dice& dice, std::string rpn, std::string text, OpenEnds open) {
  if (open.start) {
    text.erase(0, 1);
  } else if (!dice.one_in(4)) {
    rpn = 'c' + rpn + '.';
    text.insert(0, 1, 'c');
  }
  if (open.end) {
    text.pop_back();
  } else if (!dice.one_in(4)) {
    rpn += "c.";
    text += 'c';
  }
  return {std::move(rpn), {.u = std::move(text)}};
}

}  // namespace

std::vector<Case> dead_end_cases(Dice& dice, const TaskRow& row) {
  const bool is_star = dice.one_in(2);
  const OpenEnds open = open_ends(dice, row);
  // The false parts point from the closed end towards the open one.
  const bool forwards = open.start == open.end ? dice.one_in(2) : open.end;
  const auto [near, far] = forwards ? std::pair(At::start, At::end) : std::pair(At::end, At::start);
  const bool is_marked = dice.one_in(2);
  std::vector<std::size_t> sizes(is_star ? dice.between(2, 3) : 2);
  for (std::size_t& size : sizes) size = dice.between(2, 4);
  // A part that u stops in is longer, so that u goes on past the dead end.
  sizes.front() += open.start ? 1 : 0;
  sizes.back() += open.end ? 1 : 0;
  std::string text;
  for (const std::size_t size : sizes) text += true_part(dice, size, is_marked, near);
  std::vector<std::string> parts;
  std::size_t start = 0;
  for (const std::size_t size : sizes) {
    parts.push_back(with_false_part(dice, text, start, start + size, dice.one_in(5) ? far : near));
    start += size;
  }
  const std::string rpn = is_star ? joined(dice, parts, '+') + '*' : joined(dice, parts, '.');
  return {finished(dice, rpn, text, open)};
}

}  // namespace regmax::detail
