#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "automaton/nfa.hpp"
#include "base/error_scope.hpp"
#include "language/audit/audit.hpp"
#include "language/words/finding.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

// The patterns of a list that is audited, each with an automaton of its own. One whose automaton
// would be too large gets a small one that has more words. That still proves of most words that it
// lacks them, so it seldom keeps the other rules from being judged.
class Rules {
 public:
  // Throws unless `list` is one.
  Rules(const Pattern& list, std::uint64_t max_memory, const TaskRunner& runner);

  [[nodiscard]] std::size_t size() const { return rules_.size(); }
  [[nodiscard]] const Pattern& list() const { return list_; }
  [[nodiscard]] std::uint64_t max_memory() const { return max_memory_; }
  [[nodiscard]] std::string place(std::size_t rule) const { return list_.list().place(rule); }

  // The rule as if it had been parsed alone.
  [[nodiscard]] Pattern pattern(std::size_t rule) const;

  // It has every word of the rule, and if the rule `is_exact`, no other.
  [[nodiscard]] const Nfa& automaton(std::size_t rule) const { return rules_[rule].automaton; }
  [[nodiscard]] bool is_exact(std::size_t rule) const { return rules_[rule].is_exact; }
  // Even the search for a word of it passes the budget, so no question about it is worth asking.
  [[nodiscard]] bool is_too_large(std::size_t rule) const { return rules_[rule].is_too_large; }

  // For a rule with no word: a shortest text in which it is found nonetheless, as `a(?=b)` is.
  [[nodiscard]] Finding find_context(std::size_t rule) const;

  // Makes the errors of a task name the rule, for a runner that lets them through.
  [[nodiscard]] ErrorScope blame(std::size_t rule) const;

  [[nodiscard]] Warning needs_context(std::size_t rule) const;
  // `question` is what is undecided.
  [[nodiscard]] Warning over_budget(std::size_t rule, const std::string& question) const;

 private:
  struct Rule {
    Nfa automaton;
    bool is_exact = false;
    bool is_too_large = true;
  };

  Pattern list_;
  std::uint64_t max_memory_;
  std::vector<Rule> rules_;
};

}  // namespace regmax::detail
