// A breadth-first search over words. A level holds words of one length, the most readable first.
// Each word carries the configurations that no earlier word has reached, and is dropped if there is
// none. The accepting automata run as a nondeterministic `Product`. Only the rejecting automaton is
// determinised, so a word also carries exactly one subset of its states.

#include "language/words/plain_search.hpp"

#include <algorithm>
#include <deque>
#include <memory_resource>
#include <span>

#include "automaton/subset.hpp"
#include "base/utf8.hpp"
#include "language/operands/letters.hpp"
#include "language/words/plain_visits.hpp"
#include "language/words/product.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint64_t kStepsPerConfiguration = 3;
constexpr std::uint64_t kStepsPerLevel = 16;

// A word may be dropped for a later one of its level whose subset is smaller. That keeps the length
// of the answer, but may make it less readable. So a search drops no word until it has seen
// `kSmallSearchWords`, and it always keeps the first `kSparedWords` of a level.
constexpr std::uint64_t kSmallSearchWords = 4096;
constexpr std::size_t kSparedWords = 4;

Letters letters_to_try(const Automata& automata, const WordQuestion& question, Budget& budget) {
  std::vector<CharSet> sets = sets_of(automata);
  for (const Counter& counter : question.counters) {
    for (const char32_t character : counter.characters()) sets.emplace_back(character);
  }
  return {sets, budget};
}

class PlainSearch {
 public:
  PlainSearch(const Automata& automata, const WordQuestion& question, Allowance& allowance)
      : lengths_(question.lengths),
        allowance_(allowance),
        budget_(allowance.budget()),
        letters_(letters_to_try(automata, question, budget_)),
        product_(automata, question, letters_, allowance),
        visited_(budget_),
        trail_(&budget_),
        level_(budget_),
        next_(budget_),
        checkpoint_(budget_),
        arrivals_(letters_.size(), &budget_) {
    if (question.not_matching.empty()) return;
    rejecting_.emplace(automata.rejecting, letters_.alphabet(), budget_);
    minimal_.emplace(*rejecting_, budget_);
  }

  std::optional<Word> run() {
    std::pmr::vector<Configuration> start({{Product::kStart, 0}}, &budget_);
    if (add_word({}, rejecting_ ? rejecting_->start() : 0, start)) return last_word();
    while (!next_.words.empty() && length_ < lengths_.max) {
      budget_.work(kStepsPerLevel);
      if (minimal_ && word_count_ > kSmallSearchWords) drop_subsumed();
      std::swap(level_, next_);
      next_.clear();
      if (length_ < lengths_.min) {
        // These words are too short to be answers, so longer ones may visit the same states again.
        minimal_ ? minimal_->clear() : visited_.clear();
        if (lengths_.min > kMaxTextLength) skip_periods();
      }
      if (++length_ == kSaturated) {
        throw Error(ErrorKind::limit, "the length passes the limit of 64 bits");
      }
      if (!keeps_text()) trail_.clear();
      std::size_t first = 0;
      for (const LevelWord& word : level_.words) {
        if (extend(word, std::span(level_.configurations).subspan(first, word.end - first))) {
          return last_word();
        }
        if (allowance_.is_spent()) return std::nullopt;
        first = word.end;
      }
    }
    return std::nullopt;
  }

 private:
  // A word is stored as its last letter and the index in `trail_` of the word before that letter.
  struct Spelling {
    std::uint32_t rest = 0;
    Letter letter = 0;
  };

  struct LevelWord {
    std::uint32_t spelling;  // An index in `trail_`.
    SubsetId subset;
    std::uint32_t end;  // Its configurations run from the previous word's `end` to here.

    friend bool operator==(const LevelWord&, const LevelWord&) = default;
  };

  struct Level {
    explicit Level(Budget& budget) : words(&budget), configurations(&budget) {}
    void clear() {
      words.clear();
      configurations.clear();
    }
    friend bool operator==(const Level&, const Level&) = default;

    std::pmr::vector<LevelWord> words;
    std::pmr::vector<Configuration> configurations;
  };

  // An answer past `kMaxTextLength` is given without its text, so it needs no trail.
  [[nodiscard]] bool keeps_text() const {
    return std::max(length_, lengths_.min) <= kMaxTextLength;
  }

  // Tries each letter after `word`. Returns whether that gave the answer.
  bool extend(const LevelWord& word, std::span<const Configuration> configurations) {
    for (const Configuration from : configurations) {
      const std::span<const Product::Edge> edges = product_.moves(from.state).reading;
      budget_.work(edges.size());
      if (allowance_.is_spent()) return false;
      for (const Product::Edge edge : edges) {
        product_.widest_counter().step(from.count, letters_.example(edge.letter),
                                       [&](std::uint32_t count) {
                                         if (arrivals_[edge.letter].empty())
                                           letters_read_.push_back(edge.letter);
                                         arrivals_[edge.letter].push_back({edge.target, count});
                                       });
      }
    }
    if (letters_read_.size() > 1) std::ranges::sort(letters_read_);
    for (const Letter letter : letters_read_) {
      const SubsetId subset =
          rejecting_ ? rejecting_->next(word.subset, letters_.class_id(letter)) : 0;
      if (add_word({word.spelling, letter}, subset, arrivals_[letter])) return true;
    }
    letters_read_.clear();
    return false;
  }

  // Empties `pending`, following the edges that read nothing. If that reaches a new configuration,
  // the word joins the next level. Returns whether the word is the answer.
  bool add_word(Spelling spelling, SubsetId subset, std::pmr::vector<Configuration>& pending) {
    const std::size_t first = next_.configurations.size();
    bool accepted = false;
    while (!pending.empty() && !allowance_.is_spent()) {
      const Configuration configuration = pending.back();
      pending.pop_back();
      budget_.work(kStepsPerConfiguration);
      if (!(minimal_ ? minimal_->insert(configuration, subset) : visited_.insert(configuration))) {
        continue;
      }
      const Product::Moves moves = product_.moves(configuration.state);
      accepted =
          accepted || (moves.accepts && configuration.count == product_.widest_counter().goal());
      if (!moves.reading.empty()) next_.configurations.push_back(configuration);
      for (const Product::Edge edge : moves.silent)
        pending.push_back({edge.target, configuration.count});
    }
    const bool found =
        accepted && length_ >= lengths_.min && !(rejecting_ && rejecting_->accepts(subset));
    if (!found && next_.configurations.size() == first) return false;
    ++word_count_;
    next_.words.push_back({keeps_text() ? static_cast<std::uint32_t>(trail_.size()) : 0, subset,
                           static_cast<std::uint32_t>(next_.configurations.size())});
    if (keeps_text()) trail_.push_back(spelling);
    return found;
  }

  // Drops the configurations for which a later word of the same length has a smaller subset.
  void drop_subsumed() {
    std::uint32_t kept = 0;
    std::size_t at = 0;
    for (std::size_t i = 0; i < next_.words.size(); ++i) {
      LevelWord& word = next_.words[i];
      for (; at < word.end; ++at) {
        const Configuration configuration = next_.configurations[at];
        if (i < kSparedWords || !minimal_->is_subsumed(configuration, word.subset)) {
          next_.configurations[kept++] = configuration;
        }
      }
      word.end = kept;
    }
    next_.configurations.resize(kept);
  }

  // Below the least length a level depends only on the one before, so once a level comes round
  // again, whole periods can be skipped. This is Brent's cycle detection.
  void skip_periods() {
    if (length_ > checkpoint_length_ && level_ == checkpoint_) {
      const std::uint64_t period = length_ - checkpoint_length_;
      length_ += (lengths_.min - 1 - length_) / period * period;
      checkpoint_length_ = length_;
    } else if (length_ / 2 >= checkpoint_length_) {
      checkpoint_ = level_;
      checkpoint_length_ = length_;
    }
  }

  [[nodiscard]] Word last_word() const {
    if (!keeps_text()) return {length_};
    std::vector<Letter> letters(length_);
    std::size_t index = trail_.size() - 1;
    for (std::size_t i = length_; i-- > 0; index = trail_[index].rest) {
      letters[i] = trail_[index].letter;
    }
    std::string text;
    for (const Letter letter : letters) utf8::append(text, letters_.example(letter));
    return {length_, std::move(text)};
  }

  Lengths lengths_;
  Allowance& allowance_;
  Budget& budget_;
  Letters letters_;
  Product product_;
  std::optional<SubsetAutomaton> rejecting_;
  std::optional<MinimalSubsets> minimal_;  // Replaces `visited_` if there is a `rejecting_`.
  ConfigurationSet visited_;
  std::pmr::deque<Spelling> trail_;

  std::uint64_t length_ = 0;  // The length of the words in `next_`.
  std::uint64_t word_count_ = 0;
  Level level_;
  Level next_;
  Level checkpoint_;  // An earlier level, which `skip_periods` waits to see again.
  std::uint64_t checkpoint_length_ = 0;

  // Scratch space for `extend`: where each letter leads, and the letters that lead anywhere.
  std::pmr::vector<std::pmr::vector<Configuration>> arrivals_;
  std::vector<Letter> letters_read_;
};

}  // namespace

Finding plain_search(const Automata& automata, const WordQuestion& question, Allowance allowance) {
  // The search needs a level for each value of a counter up to its goal. Below the least length it
  // also needs one for each value of the counter, before the levels can repeat.
  const auto [min_length, max_length] = question.lengths;
  std::uint64_t levels = 0;
  for (const Counter& counter : question.counters) {
    levels = std::max({levels, counter.goal(), std::min(counter.last(), min_length)});
  }
  if (std::max(levels, min_length) > max_length ||
      std::ranges::any_of(automata.accepting, [](const Nfa& nfa) { return nfa.size() == 0; })) {
    return {.is_known = true};
  }
  allowance.budget().expect(saturating_multiply(levels, kStepsPerLevel));
  std::optional<Word> word = PlainSearch(automata, question, allowance).run();
  if (allowance.is_spent()) return {};
  return {.is_known = true, .word = std::move(word)};
}

}  // namespace regmax::detail
