// What `judge` does with its defaults, without the processes.

#include <gtest/gtest.h>

#include <optional>

#include "solutions/solution.hpp"

namespace regmax::testing {
namespace {

constexpr std::size_t kDefaultCases = 2000;
constexpr std::size_t kSeeds = 5;

class Examination {
 public:
  Examination(const Task& task, std::uint64_t seed)
      : task_(task), inputs_(generate_task_inputs(task, kDefaultCases, seed)) {}

  // An input that the solution gets wrong, of the first `count` that are tried.
  std::optional<std::string> failure(const Solution& solution, std::string_view slip,
                                     std::size_t count = kDefaultCases) {
    for (std::size_t i = 0; i < count; ++i) {
      // Taken in a scattered order, inputs of the size that a slip needs come early.
      constexpr std::size_t kStride = 767;
      const std::string& input = inputs_[i * kStride % inputs_.size()];
      if (i == known_.size())
        known_.emplace_back(Problem(task_, input), exact_answer(task_, input));
      if (solution.solve(known_[i].first, slip) != known_[i].second) return input;
    }
    return std::nullopt;
  }

 private:
  Task task_;
  std::vector<std::string> inputs_;
  std::vector<std::pair<Problem, int>> known_;
};

void check_solution(const Solution& solution, int task, std::vector<Examination>& seeds) {
  constexpr std::size_t kSample = 150;
  for (Examination& seed : seeds) EXPECT_EQ(seed.failure(solution, "", kSample), std::nullopt);
  for (const Mutant& mutant : solution.mutants) {
    if (std::ranges::count(mutant.tasks, task) == 0) continue;
    const auto catches = [&](Examination& seed) {
      return seed.failure(solution, mutant.slip).has_value();
    };
    EXPECT_TRUE(std::ranges::all_of(seeds, catches)) << mutant.slip;
  }
}

TEST(Mutants, AreCaughtOnEachSeedAndRightSolutionsPass) {
  const std::vector<Solution> solutions = all_solutions();
  for (const Task& task : tasks()) {
    std::vector<Examination> seeds;
    seeds.reserve(kSeeds);
    for (std::size_t seed = 0; seed < kSeeds; ++seed) seeds.emplace_back(task, seed);
    for (const Solution& solution : solutions) {
      SCOPED_TRACE(std::string(task.name) + " by " + std::string(solution.name));
      if (std::ranges::count(solution.tasks, task.number) > 0)
        check_solution(solution, task.number, seeds);
    }
  }
}

}  // namespace
}  // namespace regmax::testing
