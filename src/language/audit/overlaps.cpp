// The pairs of rules with a word in common. A walk of each rule against the union of all finds
// them. Only the pairs that it leaves open are asked about one by one: those with a rule that has
// no exact automaton, and those of a walk that passed its budget.

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "language/audit/audit.hpp"
#include "language/audit/rule_union.hpp"
#include "language/audit/rules.hpp"
#include "language/words/find_word.hpp"

namespace regmax::detail {
namespace {

struct OpenPair {
  std::size_t first;
  std::size_t second;
  Finding finding{};
};

class OverlapSearch {
 public:
  OverlapSearch(const TaskRunner& runner, const Pattern& list, const AuditOptions& options)
      : runner_(runner), options_(options), rules_(list, options.max_memory, runner) {}

  Overlaps run() && {
    walk_all();
    runner_({open_.size(), [&](std::size_t index) { ask(open_[index]); }});
    const auto walked = static_cast<std::ptrdiff_t>(result_.pairs.size());
    for (OpenPair& pair : open_) {
      if (!pair.finding.word) continue;
      result_.pairs.push_back({pair.first, pair.second, std::move(*pair.finding.word)});
    }
    std::ranges::inplace_merge(
        result_.pairs, result_.pairs.begin() + walked, {},
        [](const Overlap& pair) { return std::pair(pair.first, pair.second); });
    warn_of_context();
    warn_of_undecided();
    return std::move(result_);
  }

 private:
  void walk_all() {
    const RuleUnion all(rules_);
    std::vector<std::optional<std::vector<Overlap>>> walks(rules_.size());
    runner_({rules_.size(), [&](std::size_t rule) { walks[rule] = all.overlaps_of(rule); },
             options_.on_progress});
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
      std::optional<std::vector<Overlap>> walk = std::move(walks[rule]);
      if (!walk) {
        for (std::size_t other = rule + 1; other < rules_.size(); ++other) {
          open_.push_back({rule, other});
        }
        continue;
      }
      for (Overlap& pair : *walk) {
        if (rules_.is_exact(rule) && rules_.is_exact(pair.second)) {
          result_.pairs.push_back(std::move(pair));
        } else {
          open_.push_back({rule, pair.second});
        }
      }
    }
  }

  void ask(OpenPair& pair) const {
    if (rules_.is_too_large(pair.first) || rules_.is_too_large(pair.second)) return;
    const ErrorScope scope = rules_.blame(pair.first);
    pair.finding = try_find_word({{rules_.pattern(pair.first), rules_.pattern(pair.second)}},
                                 rules_.max_memory());
  }

  void warn_of_context() {
    std::vector<Finding> contexts(rules_.size());
    runner_({rules_.size(), [&](std::size_t rule) {
               const ErrorScope scope = rules_.blame(rule);
               if (rules_.automaton(rule).size() == 0) contexts[rule] = rules_.find_context(rule);
             }});
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
      if (contexts[rule].word) result_.warnings.push_back(rules_.needs_context(rule));
    }
  }

  // One warning for each rule that is to blame, however many pairs it leaves open.
  void warn_of_undecided() {
    constexpr std::size_t kMostNamed = 3;
    std::vector<std::vector<std::size_t>> others(rules_.size());
    for (const auto& [first, second, finding] : open_) {
      if (finding.is_known) continue;
      const bool blames_second = rules_.is_exact(first) && !rules_.is_exact(second);
      others[blames_second ? second : first].push_back(blames_second ? first : second);
    }
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
      const std::size_t count = others[rule].size();
      if (count == 0) continue;
      std::string question = "whether the pattern overlaps ";
      for (std::size_t at = 0; at < std::min(count, kMostNamed); ++at) {
        question += (at > 0 ? ", " : "") + rules_.place(others[rule][at]);
      }
      if (count > kMostNamed) question += fmt::format(" and {} more", count - kMostNamed);
      result_.warnings.push_back(rules_.over_budget(rule, question));
    }
  }

  const TaskRunner& runner_;
  const AuditOptions& options_;
  Rules rules_;
  std::vector<OpenPair> open_;  // in rising order
  Overlaps result_;
};

}  // namespace

Overlaps overlaps_with(const TaskRunner& runner, const Pattern& list, const AuditOptions& options) {
  return OverlapSearch(runner, list, options).run();
}

}  // namespace regmax::detail
