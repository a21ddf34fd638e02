// The search goes breadth first over words. A level holds words of one length, most readable first,
// each with the configurations that it was the first to reach; a word that reaches none is dropped.
// Only the automaton that must reject is determinised, and a word carries its one subset.

#include "language/words/plain_search.hpp"

#include <algorithm>
#include <deque>
#include <memory_resource>
#include <span>

#include "automaton/subset.hpp"
#include "base/utf8.hpp"
#include "language/operands/letters.hpp"
#include "language/words/product.hpp"
#include "language/words/visited.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint64_t kStepsPerConfiguration = 3;
constexpr std::uint64_t kStepsPerLevel = 16;

// Dropping a word for a later one with a smaller subset keeps the answer's length, but may make it
// less readable. So a small search drops none, and a large one spares the first of each level.
constexpr std::uint64_t kSmallSearchWords = 4096;
constexpr std::size_t kSparedWords = 4;

class PlainSearch {
 public:
  PlainSearch(const WordQuery& query, Allowance& allowance)
      : query_(query),
        allowance_(allowance),
        budget_(allowance.budget()),
        letters_(sets_of(query), budget_),
        product_(query, letters_, allowance),
        visited_(budget_),
        trail_(&budget_),
        level_(budget_),
        next_(budget_),
        landmark_(budget_),
        arrivals_(letters_.size(), &budget_) {
    if (query.rejected_by == nullptr) return;
    rejecting_.emplace(*query.rejected_by, letters_.alphabet(), budget_);
    antichains_.emplace(*rejecting_, budget_);
  }

  std::optional<Word> run() {
    std::pmr::vector<Configuration> start({{Product::kStart, 0}}, &budget_);
    if (add_word({}, rejecting_ ? rejecting_->start() : 0, start)) return last_word();
    while (!next_.words.empty() && length_ < query_.max_length) {
      budget_.work(kStepsPerLevel);
      if (antichains_ && word_count_ > kSmallSearchWords) drop_covered();
      std::swap(level_, next_);
      next_.clear();
      if (length_ < query_.min_length) {
        // Too short to be an answer, so what this level reached must be reached again.
        antichains_ ? antichains_->clear() : visited_.clear();
        if (query_.min_length > kMaxTextLength) skip_periods();
      }
      if (++length_ == kSaturated) {
        throw Error(ErrorKind::limit, "the length passes the limit of 64 bits");
      }
      if (!spells()) trail_.clear();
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
  // A word as its last letter, and the index in `trail_` of what comes before.
  struct Spelling {
    std::uint32_t rest = 0;
    Letter letter = 0;
  };

  struct LevelWord {
    std::uint32_t spelling;
    SubsetId subset;
    std::uint32_t end;  // of its configurations, which follow those of the word before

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

  [[nodiscard]] bool spells() const {
    return std::max(length_, query_.min_length) <= kMaxTextLength;
  }

  // Tries each letter after `word`. Returns whether that gave the answer.
  bool extend(const LevelWord& word, std::span<const Configuration> configurations) {
    for (const Configuration from : configurations) {
      const std::span<const Product::Edge> edges = product_.moves(from.state).reading;
      budget_.work(edges.size());
      if (allowance_.is_spent()) return false;
      for (const Product::Edge edge : edges) {
        query_.widest.step(from.count, letters_.example(edge.letter), [&](std::uint32_t count) {
          if (arrivals_[edge.letter].empty()) letters_read_.push_back(edge.letter);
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

  // Adds a word to the next level if it reaches anything new from `pending`, which is used up.
  // Returns whether the word is the answer.
  bool add_word(Spelling spelling, SubsetId subset, std::pmr::vector<Configuration>& pending) {
    const std::size_t first = next_.configurations.size();
    bool accepted = false;
    while (!pending.empty() && !allowance_.is_spent()) {
      const Configuration configuration = pending.back();
      pending.pop_back();
      budget_.work(kStepsPerConfiguration);
      if (!(antichains_ ? antichains_->insert(configuration, subset)
                        : visited_.insert(configuration))) {
        continue;
      }
      const Product::Moves moves = product_.moves(configuration.state);
      accepted = accepted || (moves.accepts && configuration.count == query_.widest.goal());
      if (!moves.reading.empty()) next_.configurations.push_back(configuration);
      for (const Product::Edge edge : moves.silent)
        pending.push_back({edge.target, configuration.count});
    }
    const bool found =
        accepted && length_ >= query_.min_length && !(rejecting_ && rejecting_->accepts(subset));
    if (!found && next_.configurations.size() == first) return false;
    ++word_count_;
    next_.words.push_back({spells() ? static_cast<std::uint32_t>(trail_.size()) : 0, subset,
                           static_cast<std::uint32_t>(next_.configurations.size())});
    if (spells()) trail_.push_back(spelling);
    return found;
  }

  // Drops the configurations for which a later word of the same length has a smaller subset.
  void drop_covered() {
    std::uint32_t kept = 0;
    std::size_t at = 0;
    for (std::size_t i = 0; i < next_.words.size(); ++i) {
      LevelWord& word = next_.words[i];
      for (; at < word.end; ++at) {
        const Configuration configuration = next_.configurations[at];
        if (i < kSparedWords || !antichains_->is_covered(configuration, word.subset)) {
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
    if (length_ > landmark_length_ && level_ == landmark_) {
      const std::uint64_t period = length_ - landmark_length_;
      length_ += (query_.min_length - 1 - length_) / period * period;
      landmark_length_ = length_;
    } else if (length_ / 2 >= landmark_length_) {
      landmark_ = level_;
      landmark_length_ = length_;
    }
  }

  [[nodiscard]] Word last_word() const {
    if (!spells()) return {length_};
    std::vector<Letter> letters(length_);
    std::size_t index = trail_.size() - 1;
    for (std::size_t i = length_; i-- > 0; index = trail_[index].rest) {
      letters[i] = trail_[index].letter;
    }
    std::string text;
    for (const Letter letter : letters) utf8::append(text, letters_.example(letter));
    return {length_, std::move(text)};
  }

  const WordQuery& query_;
  Allowance& allowance_;
  Budget& budget_;
  Letters letters_;
  Product product_;
  std::optional<SubsetAutomaton> rejecting_;
  std::optional<Antichains> antichains_;  // with `rejecting_`, in place of `visited_`
  ConfigurationSet visited_;
  std::pmr::deque<Spelling> trail_;

  std::uint64_t length_ = 0;  // of the words of `next_`
  std::uint64_t word_count_ = 0;
  Level level_;
  Level next_;
  Level landmark_;
  std::uint64_t landmark_length_ = 0;

  std::pmr::vector<std::pmr::vector<Configuration>> arrivals_;  // by letter
  std::vector<Letter> letters_read_;
};

}  // namespace

Finding plain_search(const Automata& automata, const WordQuestion& question, Allowance allowance) {
  const WordQuery query = query_of(automata, question);
  // Each value of a counter takes a level: up to its goal, and until the levels repeat.
  std::uint64_t levels =
      std::max(query.widest.goal(), std::min(query.widest.last(), query.min_length));
  for (const Counter& counter : query.counters) levels = std::max(levels, counter.goal());
  if (std::max(levels, query.min_length) > query.max_length ||
      std::ranges::any_of(query.accepted_by, [](const Nfa& nfa) { return nfa.size() == 0; })) {
    return {.is_known = true};
  }
  allowance.budget().expect(saturating_multiply(levels, kStepsPerLevel));
  std::optional<Word> word = PlainSearch(query, allowance).run();
  if (allowance.is_spent()) return {};
  return {.is_known = true, .word = std::move(word)};
}

}  // namespace regmax::detail
