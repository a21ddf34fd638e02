#include "practicum/generate/texts.hpp"

#include "practicum/generate/random_patterns.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {
namespace {

// Small enough for a solution that tests each substring apart, in cubic time.
constexpr std::size_t kUsualTextSize = 24;
constexpr std::size_t kLargestTextSize = 40;

class TextMaker {
 public:
  TextMaker(Dice& dice, const TaskRow& row, std::string_view rpn, std::size_t max_size)
      : dice_(dice), row_(row), rpn_(rpn), max_size_(max_size) {}

  // Makes u from `text`, which is meant to be the answer. It is cut and given decoys mostly on the
  // sides where the task allows that.
  std::string around(std::string text) {
    if (row_.of != Of::word) {
      if (row_.at != At::start && dice_.one_in(2)) text.erase(0, dice_.below(text.size() / 2 + 2));
      if (row_.at != At::end && dice_.one_in(2))
        text.resize(text.size() - dice_.below(text.size() / 2 + 1));
    }
    if (!text.empty() && dice_.one_in(8)) spoil(text);
    while (dice_.one_in(row_.at == At::start ? 12 : 2)) text.insert(0, decoy());
    while (dice_.one_in(row_.at == At::end ? 12 : 2) || text.empty()) text += decoy();
    if (text.size() > max_size_)
      text.erase(row_.at == At::end ? 0 : max_size_, text.size() - max_size_);
    return text;
  }

 private:
  // A letter is changed, lost or doubled.
  void spoil(std::string& text) {
    const std::size_t place = dice_.below(text.size());
    const std::size_t size = dice_.below(3);
    text.replace(place, 1, size, size == 1 ? dice_.pick(kTaskLetters) : text[place]);
  }

  // A letter, another word of the pattern, or a prefix or suffix of one.
  std::string decoy() {
    if (dice_.one_in(3)) return {dice_.pick(kTaskLetters)};
    const std::string word = random_word(dice_, rpn_, 4);
    const std::size_t cut = dice_.below(word.size() + 1);
    if (dice_.one_in(3)) return word + dice_.pick(kTaskLetters);
    return dice_.one_in(2) ? word.substr(0, cut) : word.substr(cut);
  }

  Dice& dice_;
  const TaskRow& row_;
  std::string_view rpn_;
  std::size_t max_size_;
};

}  // namespace

BoundaryCases text_cases(Dice& dice, const TaskRow& row, const std::string& rpn,
                         std::string_view mutant) {
  TextMaker maker(dice, row, rpn, kUsualTextSize);
  // Either pattern may be the one with more words.
  bool from_mutant = dice.one_in(2);
  for (int tries = 1;; ++tries, from_mutant = !from_mutant) {
    const std::size_t size = dice.between(4, 16);
    const std::string u = maker.around(random_word(dice, from_mutant ? mutant : rpn, size));
    const Fold fold(PieceAlgebra(u), deciding_value(row));
    const bool kills_mutant = PieceAlgebra::longest(fold.value(rpn), row.at) !=
                              PieceAlgebra::longest(fold.value(mutant), row.at);
    if (kills_mutant || tries == 3) return {{{rpn, {.u = u}}}, kills_mutant};
  }
}

std::string long_text(Dice& dice, const TaskRow& row, std::string_view rpn) {
  const std::size_t size = dice.between(kUsualTextSize, kLargestTextSize);
  std::string word;
  for (int tries = 0; tries < 8 && word.size() < size; ++tries) {
    std::string next = random_word(dice, rpn, 4 * size);
    if (next.size() > word.size()) word = std::move(next);
  }
  return TextMaker(dice, row, rpn, size).around(word);
}

}  // namespace regmax::detail
