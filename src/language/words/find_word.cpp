// No search suits every question, and nothing tells beforehand which one does. So three of them run
// as a portfolio: the plain search, and the guided search forwards and backwards. In each round
// every search starts afresh with eight times the steps, until one of them finishes. Rounds are
// measured in steps and not in time, so every run gives the same word.

#include "language/words/find_word.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "language/rewrite/cases.hpp"
#include "language/rewrite/simplify.hpp"
#include "language/words/guided_search.hpp"
#include "language/words/plain_search.hpp"

namespace regmax::detail {
namespace {

// Each case of a question is a search of its own. A question with more is not split so far.
constexpr std::size_t kMaxCases = 64;

// The guided search stores a state for each value of a counter, so it takes only small counters.
constexpr std::uint64_t kMaxStoredCount = 4096;

// Once the length is known, rounds of up to this size still look for the most readable word.
constexpr std::uint64_t kReadabilitySteps = std::uint64_t{1} << 23;

// Where the backward or the plain search wins at all, it wins by far. So each gets only a fraction
// of a round's steps.
constexpr std::uint64_t kBackwardDivisor = 8;
constexpr std::uint64_t kPlainDivisor = 4;

constexpr std::uint64_t kMaxRoundSteps = kSaturated / kTrialGrowth;

bool has_text(const Finding& finding) { return finding.word && finding.word->text; }

bool suits_guided_search(const WordQuestion& question) {
  return question.lengths.min <= kMaxTextLength &&
         std::ranges::all_of(question.counters, [](const Counter& counter) {
           return counter.last() <= kMaxStoredCount;
         });
}

enum class Effort : std::uint8_t { insist, may_give_up };

class Portfolio {
 public:
  Portfolio(const WordQuestion& question, std::uint64_t max_memory, Effort effort)
      : question_(question), max_memory_(max_memory), effort_(effort), plain_question_(&question) {}

  Finding run() && {
    if (can_unroll(question_)) {
      plain_ = automata_of(question_);
      if (Finding first = try_plain(kFirstTrialSteps); first.is_known) return first;
    }
    const WordQuestion simple = with_smaller_operands(question_);
    if (simple.lengths.min > simple.lengths.max) return {.is_known = true};
    if (effort_ == Effort::may_give_up && !plain_ && !can_unroll(simple)) return {};
    // A word that is too long to spell has no witness that `with_plain_witness` must preserve.
    if (!plain_ || simple.lengths.min > kMaxTextLength) {
      plain_question_ = &simple;
      plain_ = automata_of(simple);
    }
    if (suits_guided_search(simple) && can_unroll(simple)) {
      if (Finding finding = run_rounds(simple); finding.is_known) return finding;
    }
    if (effort_ == Effort::may_give_up) return try_plain(max_memory_);
    return plain_search(*plain_, *plain_question_, Allowance::last_resort(max_memory_));
  }

 private:
  [[nodiscard]] Allowance trial(std::uint64_t steps) const {
    return Allowance::trial(steps, max_memory_);
  }

  [[nodiscard]] Finding try_plain(std::uint64_t steps) const {
    return plain_search(*plain_, *plain_question_, trial(steps));
  }

  // A budget allows two steps a byte, so the last round has at most a quarter of its steps.
  [[nodiscard]] Finding run_rounds(const WordQuestion& simple) const {
    Automata forward = automata_of(simple);
    for (const Counter& counter : simple.counters) forward.accepting.push_back(counter.automaton());
    std::optional<Automata> backward;
    Finding best;
    for (std::uint64_t steps = kFirstTrialSteps; steps <= std::min(max_memory_ / 2, kMaxRoundSteps);
         steps *= kTrialGrowth) {
      Finding finding = guided_search(forward, simple.lengths, Direction::forward, trial(steps));
      if (!finding.is_known && !best.is_known) {
        if (!backward) backward = reversed(forward);
        finding = guided_search(*backward, simple.lengths, Direction::backward,
                                trial(steps / kBackwardDivisor));
      }
      if (finding.is_known) best = std::move(finding);
      const bool may_read_better = has_text(best) && !best.is_most_readable;
      if (best.is_known && (!may_read_better || steps >= kReadabilitySteps)) break;
      if (Finding plain = try_plain(steps / kPlainDivisor); plain.is_known) return plain;
    }
    return with_plain_witness(std::move(best));
  }

  // Scripts may rely on the witnesses of release 0.1, which had only the plain search. That finds
  // the most readable word, unless it has pruned subsets of the rejecting automaton. Wherever its
  // word could differ from `finding`, it gets an eighth of the default budget to find its own.
  [[nodiscard]] Finding with_plain_witness(Finding finding) const {
    if (effort_ == Effort::may_give_up || !has_text(finding) || plain_question_->is_rewritten ||
        (finding.is_most_readable && question_.not_matching.empty())) {
      return finding;
    }
    const Finding plain = try_plain(std::min(max_memory_, kDefaultMaxMemory) / 4);
    return plain.is_known ? plain : finding;
  }

  const WordQuestion& question_;
  std::uint64_t max_memory_;
  Effort effort_;
  // What the plain search is asked: the original question, unless that is too large to unroll.
  const WordQuestion* plain_question_;
  std::optional<Automata> plain_;  // The automata of `plain_question_`.
};

std::vector<char32_t> ranks_of(const Word& word) {
  std::vector<char32_t> ranks;
  for (std::size_t at = 0; word.text && at < word.text->size();) {
    const auto [value, size] = utf8::decode(*word.text, at);
    ranks.push_back(readability_rank(value));
    at += size;
  }
  return ranks;
}

Finding best_of_cases(const WordQuestion& question, std::uint64_t max_memory, Effort effort) {
  std::optional<Word> best;
  for (WordQuestion& one_case : cases_of(question, kMaxCases)) {
    if (best) one_case.lengths.max = best->length;
    Finding finding = Portfolio(one_case, max_memory, effort).run();
    if (!finding.is_known) return {};
    std::optional<Word>& word = finding.word;
    if (word && (!best || word->length < best->length || ranks_of(*word) < ranks_of(*best))) {
      best = std::move(word);
    }
  }
  return {.is_known = true, .word = std::move(best)};
}

}  // namespace

std::optional<Word> find_word(const WordQuestion& question, std::uint64_t max_memory) {
  return best_of_cases(question, max_memory, Effort::insist).word;
}

Finding try_find_word(const WordQuestion& question, std::uint64_t max_memory) {
  return best_of_cases(question, max_memory, Effort::may_give_up);
}

}  // namespace regmax::detail
