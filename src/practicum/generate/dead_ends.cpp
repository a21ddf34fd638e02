// A solution that keeps only the longest or the shortest match of an operand fails where that is a
// dead end. Here u is drawn first and cut into parts, and α gets those parts and false ones, which
// start or end at the same places.

#include <utility>

#include "practicum/generate/aim.hpp"
#include "practicum/generate/shapes.hpp"

namespace regmax::detail {
namespace {

// The sum of text[start, end) and of a piece that has the same `shared` end. The other end is moved
// a little, and more often outwards, where there is room.
std::string with_false_part(Dice& dice, const std::string& text, std::size_t start, std::size_t end,
                            At shared) {
  std::vector parts{spelled(dice, text.substr(start, end - start))};
  const std::size_t room = shared == At::start ? text.size() - end : start;
  const std::size_t step = dice.one_in(3) ? 2 : 1;
  const std::size_t size =
      room >= step && !dice.one_in(3) ? end - start + step : dice.between(1, end - start - 1);
  parts.push_back(spelled(dice, text.substr(shared == At::start ? start : end - size, size)));
  dice.shuffle(parts);
  return chain(dice, parts, '+');
}

// If `is_marked`, the part has an a at its `marked` end and nowhere else. A wrong split then cannot
// be made good by chance, as no part starts or ends with what it leaves.
std::string true_part(Dice& dice, std::size_t size, bool is_marked, At marked) {
  std::string part(size, 'a');
  for (char& letter : part) letter = dice.pick(kTaskLetters.substr(is_marked ? 1 : 0));
  if (is_marked) (marked == At::start ? part.front() : part.back()) = 'a';
  return part;
}

// The ends at which u stops inside a part.
struct OpenEnds {
  bool start = false;
  bool end = false;
};

// Mostly one at most: if both are open, a piece can go round a wrong split.
OpenEnds open_ends(Dice& dice, const TaskRow& row) {
  if (row.of == Of::word) return {};
  if (row.at == At::start) return {.end = dice.one_in(2)};
  if (row.at == At::end) return {.start = dice.one_in(2)};
  const bool end = dice.one_in(2);
  return {.start = dice.one_in(4) ? end : !end, .end = end};
}

// u loses a letter at an open end. At a closed one, a letter may pin the operator.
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

std::vector<Case> aim_split(Dice& dice, const TaskRow& row) {
  const bool is_star = dice.one_in(2);
  const OpenEnds open = open_ends(dice, row);
  // A dead end is met on the way from the closed end to the open one.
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
  const std::string rpn = is_star ? chain(dice, parts, '+') + '*' : chain(dice, parts, '.');
  return {finished(dice, rpn, text, open)};
}

}  // namespace regmax::detail
