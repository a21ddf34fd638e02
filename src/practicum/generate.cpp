// Inputs drawn blindly mostly have dull answers: NO, 0 or INF. These are aimed: patterns lean on
// one letter, k lies at the edge of what the pattern allows, and u is cut from its words.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <random>
#include <set>

#include "practicum/table.hpp"
#include "practicum/task_input.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kMaxInputs = 100'000;

// Small enough for a solution that is cubic in u and quadratic in k; k still passes a 64-bit mask.
constexpr std::size_t kMaxLeaves = 16;
constexpr std::size_t kMaxTextSize = 24;
constexpr std::uint64_t kMaxK = 80;

// Patterns on which solutions are known to slip, for the letter a; the most telling come first.
constexpr std::array<std::string_view, 36> kTraps{
    // A star that the run cannot reach; a word taken for all-a; a star that joins two runs.
    "ba*.", "ab.a.", "ab.a.*", "a*b.", "ba*.b.", "ab.*", "ba.*", "ab.a.*a.", "aab.a.*.",
    // Leaves alone.
    "a", "1", "b", "a*", "b*", "ab.", "ab+",
    // The empty word: no letters, yet a run passes through it.
    "1*", "a1.", "1a.", "a1+", "a1.a.", "ab1+.a.", "ab*.a.", "a1*.a.", "b1+a.",
    // Nested stars, which make cycles that read nothing.
    "a**", "a1+*", "a*b*.*", "a*b.*", "ab*.*",
    // Loops that an automaton must keep apart, and lengths that only some sums reach.
    "a*b*+", "a*b*.", "aa.*", "aa.*a.", "aa.aaa..+*", "ab.ba.+*"};

class InputGenerator {
 public:
  InputGenerator(const TaskRow& row, std::uint64_t seed) : row_(row), engine_(seed) {}

  std::vector<std::string> run(std::size_t count) && {
    for (std::size_t i = 0; i < std::min(count / 3, 3 * kTraps.size()); ++i) {
      const std::size_t visit = i / kTraps.size();
      add([&] { return trap(kTraps[i % kTraps.size()], visit); });
    }
    while (inputs_.size() < count) {
      const std::size_t leaves = 2 + below(kMaxLeaves - 1);
      add([&] { return random_input(leaves); });
    }
    std::vector<std::string> inputs(inputs_.begin(), inputs_.end());
    std::ranges::stable_sort(inputs, {}, &std::string::size);
    return inputs;
  }

 private:
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  bool one_in(std::size_t bound) { return below(bound) == 0; }
  char any_letter() { return kTaskLetters[below(kTaskLetters.size())]; }

  // Tries a few times for a new input whose answer differs from the last, so that none dominates.
  template <typename Make>
  void add(Make make) {
    constexpr int kTries = 6;
    for (int tries = 1; tries <= kTries; ++tries) {
      std::string input = make();
      if (inputs_.contains(input)) continue;
      const TaskAnswer answer = solve_task(row_.task, input);
      const std::pair outcome(answer.kind, answer.number);
      if (outcome == last_outcome_ && tries < kTries) continue;
      last_outcome_ = outcome;
      inputs_.insert(std::move(input));
      return;
    }
  }

  // The first two visits to a trap ask for its longest run and for one more; the third for nothing.
  std::string trap(std::string_view rpn, std::size_t visit) {
    Fields fields = random_fields(rpn, 'a', 4);
    if (visit == 2 && one_in(2)) fields = {.k = row_.least_k()};
    if (visit < 2 && row_.question == Question::has_run)
      fields.k = run_of(rpn, 'a').value_or(2) + visit;
    return format_task_input(row_, rpn, fields);
  }

  std::string random_input(std::size_t leaves) {
    const char x = any_letter();
    const std::string rpn = random_pattern(leaves, x);
    const char asked = one_in(8) ? any_letter() : x;
    return format_task_input(row_, rpn, random_fields(rpn, asked, 2 * leaves));
  }

  std::string random_pattern(std::size_t leaves, char x) {
    const std::size_t star_odds = 3 + below(8);
    const std::size_t sum_odds = 2 + below(4);
    std::string rpn;
    for (std::size_t operands = 0; leaves > 0 || operands > 1;) {
      if (operands < 2 || (leaves > 0 && one_in(2))) {
        rpn += one_in(8) ? '1' : one_in(3) ? x : any_letter();
        --leaves;
        ++operands;
      } else {
        rpn += one_in(sum_odds) ? '+' : '.';
        --operands;
      }
      // A starred leaf tends to settle the answer, whatever the rest of the pattern is.
      while (one_in(rpn.ends_with('.') || rpn.ends_with('+') ? star_odds : 2 * star_odds))
        rpn += '*';
    }
    return rpn;
  }

  // `scale` is the usual bound on k and on the length of u.
  Fields random_fields(std::string_view rpn, char x, std::size_t scale) {
    Fields fields{.x = x};
    if (row_.has('u')) fields.u = random_text(rpn, std::min(scale + 1, kMaxTextSize));
    if (!row_.has('k')) return fields;

    fields.k =
        one_in(8) && scale > 4 ? below(kMaxK + 1) : 1 + below(std::min<std::size_t>(scale, 7));
    if (one_in(16)) fields.k = 0;
    if (row_.question == Question::has_run || row_.question == Question::shortest_run) {
      const std::optional<std::uint64_t> run = run_of(rpn, x);
      if (run && !one_in(4)) fields.k = *run + below(2);
    }
    fields.k = std::max(fields.k, row_.least_k());
    if (row_.has('l')) fields.l = below(fields.k);
    return fields;
  }

  // None if it is unbounded.
  [[nodiscard]] std::optional<std::uint64_t> run_of(std::string_view rpn, char x) const {
    return max_run(Pattern(rpn, {.syntax = Syntax::rpn}), {&x, 1}, {.at = row_.at}).run;
  }

  // A word of the pattern, often cut at either end, with a letter changed or letters around it.
  std::string random_text(std::string_view rpn, std::size_t max_size) {
    std::string text = random_word(rpn);
    if (one_in(3)) text += random_word(rpn);
    if (one_in(3)) text.erase(0, below(text.size() + 1));
    if (one_in(3)) text.erase(below(text.size() + 1));
    if (one_in(4) && !text.empty()) {
      const char letter = any_letter();
      text[below(text.size())] = letter;
    }
    while (one_in(3)) text.insert(text.begin(), any_letter());
    while (one_in(3) || text.empty()) text += any_letter();
    if (text.size() > max_size)
      text.erase(row_.at == At::end ? 0 : max_size, text.size() - max_size);
    return text;
  }

  // Keeps a few words of each subexpression, so that a star can join different ones.
  std::string random_word(std::string_view rpn) {
    using Samples = std::array<std::string, 3>;
    std::vector<Samples> stack;
    const auto pop = [&] {
      Samples top = std::move(stack.back());
      stack.pop_back();
      return top;
    };
    for (const char symbol : rpn) {
      const bool is_binary = symbol == '.' || symbol == '+';
      const Samples right = is_binary || symbol == '*' ? pop() : Samples{};
      const Samples left = is_binary ? pop() : Samples{};
      Samples& words = stack.emplace_back();
      for (std::size_t i = 0; i < words.size(); ++i) {
        switch (symbol) {
          case '1': break;
          case '.': words[i] = left[i] + right[i]; break;
          case '+': words[i] = one_in(2) ? left[i] : right[i]; break;
          case '*':
            while (words[i].size() < kMaxTextSize && !one_in(4))
              words[i] += right[below(right.size())];
            break;
          default: words[i] = symbol;
        }
      }
    }
    return pop().front();
  }

  const TaskRow& row_;
  std::mt19937_64 engine_;
  std::set<std::string> inputs_;
  std::optional<std::pair<TaskAnswer::Kind, std::uint64_t>> last_outcome_;
};

}  // namespace
}  // namespace regmax::detail

namespace regmax {

std::vector<std::string> generate_task_inputs(const Task& task, std::size_t count,
                                              std::uint64_t seed) {
  if (count > detail::kMaxInputs) {
    throw Error(ErrorKind::limit,
                fmt::format("{} inputs pass the limit of {}", count, detail::kMaxInputs));
  }
  return detail::InputGenerator(detail::row_of(task), seed).run(count);
}

}  // namespace regmax
