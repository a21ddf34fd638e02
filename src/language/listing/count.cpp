// Counts paths in a deterministic automaton. An edge stands for a class of characters, and counts
// as many times as the class has members.

#include <algorithm>
#include <string>

#include "language/listing/decimal.hpp"
#include "language/listing/natural.hpp"
#include "language/listing/word_source.hpp"

namespace regmax {
namespace {

using namespace detail;

using Matrix = std::vector<std::vector<Natural>>;

// To square a matrix costs the cube of its side, so it pays only for few states and long words.
constexpr std::uint64_t kMaxSquaredStates = 128;
constexpr std::uint64_t kLeastSquaredLength = 4096;

// A multiplication cannot be cancelled. So the budget must hold the square of a number's size,
// which by default keeps each to some tens of milliseconds.
void check_size(const Natural& number, std::uint64_t max_memory) {
  Budget(max_memory).work(size_of(number) * size_of(number));
}

Matrix product_of(const Matrix& left, const Matrix& right, Allowance& allowance) {
  Matrix product(left.size(), std::vector<Natural>(right.size()));
  for (std::size_t row = 0; row < left.size(); ++row) {
    for (std::size_t via = 0; via < right.size(); ++via) {
      const Natural& factor = left[row][via];
      for (std::size_t column = 0; factor != 0 && column < right.size(); ++column) {
        allowance.budget().work(8 + size_of(factor) * size_of(right[via][column]) / 4);
        Natural& sum = product[row][column];
        sum += factor * right[via][column];
        check_size(sum, allowance.max_memory());
      }
    }
  }
  return product;
}

// `row` times `step` to the power of `exponent`.
Matrix times_power(Matrix row, Matrix step, std::uint64_t exponent, Allowance& allowance) {
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) row = product_of(row, step, allowance);
    if (exponent > 1) step = product_of(step, step, allowance);
  }
  return row;
}

// For `a*b*` up to a length of 10¹², by powers of the automaton's matrix. None if the automaton is
// too large for that, or has no cycle.
std::optional<Natural> count_by_squaring(const Automata& automata, Lengths lengths,
                                         Allowance& allowance) {
  if (lengths.max == kSaturated || lengths.max < kLeastSquaredLength) return std::nullopt;
  Allowance trial = Allowance::trial(kFirstTrialSteps * kTrialGrowth, allowance.max_memory());
  const std::optional<OperandFacts> operands = OperandFacts::of(automata, kFirstTrialSteps, trial);
  if (!operands) return std::nullopt;
  WordDfa dfa(*operands, trial.budget());
  if (dfa.lengths_after(WordDfa::kStart).max != kSaturated) return std::nullopt;
  for (WordDfa::Id state = 0; state < dfa.size(); ++state) {
    dfa.edges(state);
    const std::uint64_t size = dfa.size();
    if (size > kMaxSquaredStates || size * size * size > lengths.max / 8) return std::nullopt;
  }

  // One more state gathers the words that have ended.
  const WordDfa::Id ended = dfa.size();
  const std::vector<std::uint32_t> sizes = sizes_of(dfa.sets());
  Matrix step(ended + 1, std::vector<Natural>(ended + 1));
  for (WordDfa::Id state = 0; state < ended; ++state) {
    for (const auto [set, to] : dfa.edges(state)) step[state][to] = sizes[set];
  }
  Matrix row(1, std::vector<Natural>(ended + 1));
  row[0][WordDfa::kStart] = 1;
  row = times_power(std::move(row), step, lengths.min, allowance);
  for (WordDfa::Id state = 0; state <= ended; ++state) {
    step[state][ended] = state == ended || dfa.accepts(state) ? 1 : 0;
  }
  return times_power(std::move(row), step, lengths.max - lengths.min + 1, allowance)[0][ended];
}

}  // namespace

WordCount count(const Pattern& pattern, const WordOptions& options) {
  const WordQuestion question = question_of(pattern, options);
  if (question.lengths.min > question.lengths.max) return {"0", true};
  const Automata automata = automata_of(question);
  Allowance allowance = Allowance::last_resort(options.max_memory);
  std::optional<Natural> total = count_by_squaring(automata, question.lengths, allowance);
  if (!total) {
    const auto graph = word_graph(automata, question.lengths, options.max_memory);
    if (!graph && options.max_length) {
      throw Error(ErrorKind::limit, "the length passes the limit of 64 bits");
    }
    if (!graph) return {};
    if (graph->nodes.empty()) return {"0", true};
    total =
        words_from_nodes(*graph, std::vector<bool>(graph->nodes.size()), allowance.budget()).back();
  }
  check_size(*total, options.max_memory);
  return {to_decimal(*total), true};
}

}  // namespace regmax
