// A solution that keeps only the longest or the shortest match of an operand fails where that is a
// dead end. Here u is drawn first and cut into parts, and α gets those parts and false ones, which
// start or end at the same places.

#include <algorithm>

#include "practicum/generate/aim.hpp"
#include "practicum/generate/shapes.hpp"

namespace regmax::detail {
namespace {

// The sum of text[start, end) and of a piece that shares one end with it.
std::string with_false_part(Dice& dice, const std::string& text, std::size_t start,
                            std::size_t end) {
  std::vector parts{spelled(dice, text.substr(start, end - start))};
  if (dice.one_in(2)) {
    end = dice.between(start + 1, std::min(end + 2, text.size()));
  } else {
    start = dice.between(start - std::min<std::size_t>(start, 2), end - 1);
  }
  parts.push_back(spelled(dice, text.substr(start, end - start)));
  dice.shuffle(parts);
  return chain(dice, parts, '+');
}

}  // namespace

std::vector<Case> aim_split(Dice& dice, const TaskRow& row) {
  const bool is_star = dice.one_in(2);
  std::string text;
  std::vector<std::size_t> cuts{0};
  for (std::size_t parts = is_star ? dice.between(2, 3) : 2; parts > 0; --parts) {
    for (std::size_t size = dice.between(2, 4); size > 0; --size) text += dice.pick(kTaskLetters);
    cuts.push_back(text.size());
  }
  std::vector<std::string> parts;
  for (std::size_t i = 1; i < cuts.size(); ++i)
    parts.push_back(with_false_part(dice, text, cuts[i - 1], cuts[i]));
  std::string rpn = is_star ? chain(dice, parts, '+') + '*' : chain(dice, parts, '.');

  // Where the task allows, u stops inside a part. Elsewhere a letter may pin the operator's end.
  if (row.of != Of::word && row.at != At::start && dice.one_in(2)) {
    text.erase(0, 1);
  } else if (!dice.one_in(4)) {
    rpn = 'c' + rpn + '.';
    text.insert(0, 1, 'c');
  }
  if (row.of != Of::word && row.at != At::end && dice.one_in(2)) {
    text.pop_back();
  } else if (!dice.one_in(4)) {
    rpn += "c.";
    text += 'c';
  }
  return {{rpn, {.u = text}}};
}

}  // namespace regmax::detail
