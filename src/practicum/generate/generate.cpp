// Generates the inputs with which the judge tests a solution of a task.
//
// A random input mostly has a dull answer (NO, 0 or INF) that a wrong solution gives too. So most
// inputs come from mutation testing. A *mutant* is the pattern as a faulty solution might read it,
// such as `A?` for `A*`, and the fields k, l and u are chosen to *kill* it: to make its answer
// differ from the pattern's. For `(aaa)*`, the count k = 6 kills the mutant `(aaa)?`.
//
// `InputGenerator::draw` mixes several such strategies, each with a file of its own, with some
// random inputs for the mistakes that no strategy foresees. A *run* is the task's letter several
// times in a row. Every strategy takes that letter to be a, and the letters are shuffled at the
// end. The odds throughout were tuned on the faulty solutions in tests/practicum/solutions/.
// Changing any of them, or the order of the throws, changes the inputs that a seed gives.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <utility>

#include "base/cancel.hpp"
#include "practicum/generate/cases.hpp"
#include "practicum/generate/competing_runs.hpp"
#include "practicum/generate/operands.hpp"
#include "practicum/generate/operator_patterns.hpp"
#include "practicum/generate/random_patterns.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kMaxInputs = 100'000;
constexpr std::size_t kMaxGeneratedSize = 200;

// Patterns that solutions are known to get wrong. The most effective come first.
constexpr std::array<std::string_view, 36> kTraps{
    // Stars that a run cannot reach, words that only start and end with a, and runs across rounds.
    "ba*.", "ab.a.", "ab.a.*", "a*b.", "ba*.b.", "ab.*", "ba.*", "ab.a.*a.", "aab.a.*.",
    // The smallest patterns.
    "a", "1", "b", "a*", "b*", "ab.", "ab+",
    // The empty word: no letters, yet a run passes through it.
    "1*", "a1.", "1a.", "a1+", "a1.a.", "ab1+.a.", "ab*.a.", "a1*.a.", "b1+a.",
    // Nested stars, which make cycles that read nothing.
    "a**", "a1+*", "a*b*.*", "a*b.*", "ab*.*",
    // Loops that an automaton must keep apart, and lengths that only some sums reach.
    "a*b*+", "a*b*.", "aa.*", "aa.*a.", "aa.aaa..+*", "ab.ba.+*"};

class InputGenerator {
 public:
  InputGenerator(const TaskRow& row, std::size_t count, std::uint64_t seed,
                 const TaskInputOptions& options)
      : row_(row), options_(options), count_(count), dice_(seed), patterns_(row, dice_, count) {
    if (row.question != Question::shortest_run) return;
    std::vector<std::string> operands(std::clamp<std::size_t>(count / 8, 30, 2000));
    for (std::string& operand : operands) operand = within_options(run_operand(dice_, row));
    competing_runs_.emplace(row, operands);
  }

  std::vector<std::string> run() && {
    add_each_kind_of_answer();
    for (std::size_t i = 0; i < 4 * kTraps.size() && inputs_.size() < count_ / 3; ++i) {
      const std::string trap = within_options(std::string(kTraps[i % kTraps.size()]));
      for (const Case& next :
           i < 2 * kTraps.size() ? at_boundaries(trap) : with_random_fields(trap))
        add(next);
    }
    while (inputs_.size() < count_) {
      constexpr std::uint64_t kStepsPerDraw = 4096;
      poll_cancel_after(kStepsPerDraw);
      for (Case& next : draw()) add(with_shuffled_letters(std::move(next)));
    }
    std::vector<std::string> inputs(inputs_.begin(), inputs_.end());
    std::ranges::stable_sort(inputs, {}, &std::string::size);
    return inputs;
  }

 private:
  // Even a short trial must show how a solution spells each kind of answer: YES, NO, 0, INF or 7.
  void add_each_kind_of_answer() {
    const std::array<Fields, 3> samples{
        {{.k = 2, .l = 1, .u = "aba"}, {.k = 3, .u = "c"}, {.k = row_.least_k(), .u = "b"}}};
    std::set<std::pair<TaskAnswer::Kind, bool>> seen;
    for (const char* rpn : {"ab.a.", "aa.*", "ab.", "b"}) {
      for (const Fields& fields : samples) {
        if (!is_allowed(row_, rpn, fields, options_)) continue;
        const TaskAnswer answer = solve_task(row_.task, format_task_input(row_, rpn, fields));
        if (seen.emplace(answer.kind, answer.number == 0).second) add({rpn, fields});
      }
    }
  }

  std::vector<Case> draw() {
    const std::size_t percent = dice_.below(100);
    if (percent < 18 && row_.counts()) return coin_sum_cases(dice_, row_);
    if (percent < (row_.at == At::any ? 22 : 16) && row_.has('u'))
      return dead_end_cases(dice_, row_);
    // A run that may lie anywhere depends on four values of each operand, and one at an end on two.
    if (percent < (row_.at == At::any ? 16 : 6)) return near_equal_cases();
    if (percent < 28 && competing_runs_) return competing_runs_->next(dice_);
    if (percent < 52) return at_boundaries(within_options(patterns_.next()));
    if (percent < 82) return false_law_cases(dice_, row_);
    if (percent < 91)
      return at_boundaries(within_options(random_tree(dice_, dice_.between(3, 16))));
    if (percent < 97)
      return with_random_fields(within_options(random_tree(dice_, dice_.between(1, 5))));
    return large_cases(dice_, row_, within_options(large_pattern()));
  }

  // A long word, a deep stack, or a loop that can go far.
  std::string large_pattern() {
    if (row_.has('u') || dice_.one_in(2)) {
      std::string loop = random_tree(dice_, dice_.between(1, row_.has('u') ? 3 : 8)) + '*';
      return dice_.one_in(2) ? in_context(dice_, loop) : loop;
    }
    std::string word(dice_.between(10, 70), 'a');
    while (dice_.one_in(2)) word[dice_.below(word.size())] = 'b';
    return in_context(dice_, word_pattern(dice_, word));
  }

  // If the course forbids the symbol 1, this replaces it with a starred letter, which is also
  // nullable.
  std::string within_options(std::string rpn) {
    if (!options_.without_epsilon) return rpn;
    for (std::size_t i = rpn.find('1'); i != std::string::npos; i = rpn.find('1', i))
      rpn.replace(i, 1, dice_.one_in(2) ? "b*" : "c*");
    return rpn;
  }

  std::vector<Case> at_boundaries(const std::string& rpn) {
    if (rpn.size() > kMaxGeneratedSize) return {};
    std::vector<std::string> mutants(row_.counts() ? 3 : 1);
    for (std::string& mutant : mutants) mutant = mutated(dice_, rpn);
    return boundary_cases(dice_, row_, rpn, mutants).cases;
  }

  // A solution that fails on these misses a run. So the first case, which asks for the longest run
  // that exists, is mostly enough.
  std::vector<Case> near_equal_cases() {
    std::vector<Case> cases = at_boundaries(within_options(patterns_.with_near_equal_operands()));
    if (cases.size() > 1 && !dice_.one_in(4)) cases.pop_back();
    return cases;
  }

  // Small random fields, with a bias towards the least values.
  std::vector<Case> with_random_fields(const std::string& rpn) {
    const std::size_t size = dice_.one_in(3) ? 0 : dice_.below(6);
    Fields fields{.x = dice_.one_in(6) ? 'b' : 'a', .k = row_.least_k() + size};
    if (row_.has('l')) fields.l = dice_.below(size + 1);
    while (row_.has('u') && fields.u.size() < size) fields.u += dice_.pick(kTaskLetters);
    return {{rpn, fields}};
  }

  Case with_shuffled_letters(Case next) {
    std::string letters(kTaskLetters);
    dice_.shuffle(letters);
    const auto rename = [&](char& symbol) {
      if (symbol >= 'a') symbol = letters[symbol - 'a'];
    };
    std::ranges::for_each(next.rpn, rename);
    std::ranges::for_each(next.fields.u, rename);
    rename(next.fields.x);
    return next;
  }

  void add(const Case& next) {
    if (inputs_.size() < count_ && next.rpn.size() <= kMaxGeneratedSize &&
        is_allowed(row_, next.rpn, next.fields, options_)) {
      inputs_.insert(format_task_input(row_, next.rpn, next.fields));
    }
  }

  const TaskRow& row_;
  TaskInputOptions options_;
  std::size_t count_;
  Dice dice_;
  OperatorPatterns patterns_;
  std::optional<CompetingRuns> competing_runs_;
  std::set<std::string> inputs_;
};

}  // namespace
}  // namespace regmax::detail

namespace regmax {

std::vector<std::string> generate_task_inputs(const Task& task, std::size_t count,
                                              std::uint64_t seed) {
  return generate_task_inputs(task, count, seed, {});
}

std::vector<std::string> generate_task_inputs(const Task& task, std::size_t count,
                                              std::uint64_t seed, const TaskInputOptions& options) {
  if (count > detail::kMaxInputs) {
    throw Error(ErrorKind::limit,
                fmt::format("{} inputs pass the limit of {}", count, detail::kMaxInputs));
  }
  return detail::InputGenerator(detail::row_of(task), count, seed, options).run();
}

}  // namespace regmax
