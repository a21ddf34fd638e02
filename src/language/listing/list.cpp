// Lists the words of each length by walking a deterministic automaton depth first, so it keeps one
// word and no list of them. Most words differ from the one before only in their last character.

#include <algorithm>

#include "base/utf8.hpp"
#include "language/listing/spelling_table.hpp"
#include "language/listing/word_source.hpp"
#include "language/words/find_word.hpp"

namespace regmax {
namespace {

using namespace detail;

// The automaton may be exponential, so its table starts afresh when it has grown by this much.
constexpr std::uint64_t kMaxTableGrowth = std::uint64_t{32} << 20;

class Lister final : public WordSource {
 public:
  Lister(WordQuestion question, std::uint64_t max_memory)
      : question_(std::move(question)),
        allowance_(Allowance::last_resort(max_memory)),
        operands_(
            OperandFacts::of(automata_of(question_), kListingSimulationSteps, allowance_).value()),
        table_(std::in_place, operands_, max_memory) {
    question_.lengths = {std::max(question_.lengths.min, table_->lengths().min),
                         std::min(question_.lengths.max, table_->lengths().max)};
    word_.text.emplace();
  }

  const Word* next() override {
    poll_cancel_after(2);
    if (!path_.empty() && path_.back().character < path_.back().ranges.front().last) {
      ++path_.back().character;
      spell_last();
      return &word_;
    }
    if (!path_.empty()) {
      if (table_is_stale()) renew_table();
      advance(path_.back());
    }
    if (!seek() && !start_next_length()) return nullptr;
    ++seeks_;
    if (word_.length > kMaxTextLength) word_.text.reset();
    return &word_;
  }

 private:
  // A place in the word.
  struct Place {
    WordDfa::Id state;  // before it
    char32_t character;
    std::span<const SpellingTable::Range> ranges;  // from that of `character` on
    std::size_t offset;                            // in the text
    std::uint64_t seeks_before;                    // tells whether it has led to a word
  };

  void spell_last() {
    if (!word_.text) return;
    const Place& place = path_.back();
    std::string& text = *word_.text;
    if (place.character < 0x80 && text.size() == place.offset + 1) {
      text.back() = static_cast<char>(place.character);
      return;
    }
    text.resize(place.offset);
    utf8::append(text, place.character);
  }

  void enter(WordDfa::Id state) {
    const std::span<const SpellingTable::Range> ranges = table_->ranges(state);
    const std::size_t offset = word_.text && !path_.empty() ? word_.text->size() : 0;
    path_.push_back({state, ranges.empty() ? 0 : ranges.front().first, ranges, offset, seeks_});
  }

  static void skip_range(Place& place) {
    place.ranges = place.ranges.subspan(1);
    if (!place.ranges.empty()) place.character = place.ranges.front().first;
  }

  static void advance(Place& place) {
    if (place.character++ == place.ranges.front().last) skip_range(place);
  }

  // Goes on from the character of the last place to a word, if this length has one more.
  bool seek() {
    while (!path_.empty()) {
      Place& place = path_.back();
      const auto rest = static_cast<std::uint32_t>(word_.length - path_.size());
      while (!place.ranges.empty() && !table_->is_promising(place.ranges.front().to, rest)) {
        skip_range(place);
      }
      if (place.ranges.empty()) {
        if (place.seeks_before == seeks_) table_->set_barren(place.state, rest + 1);
        path_.pop_back();
        if (!path_.empty()) advance(path_.back());
        continue;
      }
      spell_last();
      if (rest == 0) return true;
      enter(place.ranges.front().to);
    }
    return false;
  }

  // The next length as a rule has words. If not, or if the operands may well have none in common,
  // the search for a shortest word knows better ways to tell.
  bool start_next_length() {
    Lengths& left = question_.lengths;
    const bool has_one_operand = question_.matching.size() + question_.not_matching.size() == 1;
    for (bool is_likely = seeks_ > 0 || has_one_operand; left.min <= left.max; is_likely = false) {
      if (!is_likely) {
        const std::optional<Word> shortest = find_word(question_, allowance_.max_memory());
        if (!shortest) return false;
        left.min = shortest->length;
      }
      if (start_length(left.min++)) return true;
    }
    return false;
  }

  bool start_length(std::uint64_t length) {
    allowance_.budget().take(saturating_multiply(length - word_.length, sizeof(Place)));
    word_.length = length;
    if (!table_->is_promising(WordDfa::kStart, static_cast<std::uint32_t>(length))) return false;
    if (length == 0) return true;
    path_.reserve(static_cast<std::size_t>(length));
    enter(WordDfa::kStart);
    return seek();
  }

  // Each word gets most of a whole budget.
  [[nodiscard]] bool table_is_stale() const {
    const Allowance& used = table_->allowance();
    return used.steps_taken() > steps_after_renewal_ + used.max_memory() / 4 ||
           used.bytes_taken() >
               bytes_after_renewal_ + std::min(kMaxTableGrowth, used.max_memory() / 8);
  }

  void renew_table() {
    table_.emplace(operands_, allowance_.max_memory());
    WordDfa::Id state = WordDfa::kStart;
    for (Place& place : path_) {
      const std::span<const SpellingTable::Range> ranges = table_->ranges(state);
      place.state = state;
      place.ranges = ranges.subspan(
          std::ranges::lower_bound(ranges, place.character, {}, &SpellingTable::Range::last) -
          ranges.begin());
      state = place.ranges.front().to;
    }
    steps_after_renewal_ = table_->allowance().steps_taken();
    bytes_after_renewal_ = table_->allowance().bytes_taken();
  }

  WordQuestion question_;  // Its lengths are those not yet started.
  Allowance allowance_;
  OperandFacts operands_;
  std::optional<SpellingTable> table_;
  std::uint64_t steps_after_renewal_ = 0;
  std::uint64_t bytes_after_renewal_ = 0;

  Word word_;
  std::vector<Place> path_;
  std::uint64_t seeks_ = 0;  // the words that were not found by counting up the last character
};

}  // namespace

Words words(const Pattern& pattern, const WordOptions& options) {
  return Words(std::make_unique<Lister>(question_of(pattern, options), options.max_memory));
}

}  // namespace regmax
