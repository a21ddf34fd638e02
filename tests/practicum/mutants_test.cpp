// What `judge` does with its defaults, without the processes.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <numeric>
#include <optional>

#include "solutions/solution.hpp"

namespace regmax::testing {
namespace {

constexpr std::size_t kDefaultCases = 2000;
// The generator was tuned on the seeds 0 to 4. The others were picked blindly, afterwards.
constexpr auto kSeeds = std::to_array<std::uint64_t>({0, 1, 2, 3, 4, 48'611, 270'353, 915'842});

class Examination {
 public:
  Examination(const Task& task, std::uint64_t seed)
      : seed_(seed), inputs_(generate_task_inputs(task, kDefaultCases, seed)) {
    for (const std::string& input : inputs_) {
      known_.emplace_back(Problem(task, input), exact_answer(task, input));
    }
  }

  [[nodiscard]] std::uint64_t seed() const { return seed_; }

  // An input that the solution gets wrong, if there is one.
  [[nodiscard]] std::optional<std::string> failure(const Solution& solution,
                                                   std::string_view slip) const {
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
      // Taken in a scattered order, inputs of the size that a slip needs come early.
      constexpr std::size_t kStride = 767;
      static_assert(std::gcd(kStride, kDefaultCases) == 1);
      const std::size_t at = i * kStride % inputs_.size();
      if (solution.solve(known_[at].first, slip) != known_[at].second) return inputs_[at];
    }
    return std::nullopt;
  }

 private:
  std::uint64_t seed_;
  std::vector<std::string> inputs_;
  std::vector<std::pair<Problem, int>> known_;
};

// The right solution must pass. Its mutants that pass too are added to `survivors`.
void check_solution(const Solution& solution, int task, const Examination& examination,
                    std::vector<std::string>& survivors) {
  const std::string place =
      fmt::format("seed {}, task {}, {}", examination.seed(), task, solution.name);
  EXPECT_EQ(examination.failure(solution, ""), std::nullopt) << place;
  for (const Mutant& mutant : solution.mutants) {
    if (std::ranges::count(mutant.tasks, task) == 0) continue;
    if (!examination.failure(solution, mutant.slip))
      survivors.push_back(fmt::format("{}: {}", place, mutant.slip));
  }
}

TEST(Mutants, AreCaughtAndRightSolutionsPass) {
  std::vector<std::string> survivors;
  const std::vector<Solution> solutions = all_solutions();
  for (const Task& task : tasks()) {
    for (const std::uint64_t seed : kSeeds) {
      const Examination examination(task, seed);
      for (const Solution& solution : solutions) {
        if (std::ranges::count(solution.tasks, task.number) > 0)
          check_solution(solution, task.number, examination, survivors);
      }
    }
  }
  // docs/practicum.md admits this one.
  const std::vector<std::string> known{"seed 915842, task 1, count sets: * takes the first three"};
  EXPECT_EQ(survivors, known);
}

TEST(Mutants, AreAsManyAsTheManualSays) {
  std::size_t count = 0;
  for (const Solution& solution : all_solutions()) count += solution.mutants.size();
  EXPECT_EQ(count, 124) << "docs/practicum.md gives this number";
}

}  // namespace
}  // namespace regmax::testing
