// Whether a rule is needed. Subtracting all its rivals at once is slow, so the search is guided by
// counterexamples: take a shortest word of the rule, find a rival that has it, subtract that one
// too, and repeat. It ends with a word that no rival has, or with a cover. Most rules take one
// round.

#include <algorithm>
#include <utility>

#include "automaton/lengths.hpp"
#include "language/audit/audit.hpp"
#include "language/audit/rule_index.hpp"
#include "language/audit/rules.hpp"
#include "language/words/find_word.hpp"

namespace regmax::detail {
namespace {

// Rounds are quadratic in total, and `\d{4}` after every number of four digits would take 10,000.
// Past this many, all rivals are subtracted, unless they are unanchored and so multiply.
constexpr std::size_t kMostRounds = 256;

// What is left of some words when the rivals are taken away.
struct Remainder {
  Finding finding{};
  // The rivals that it rests on: without any of the others, it would be the same.
  std::vector<std::size_t> subtracted{};
  bool needs_context = false;

  [[nodiscard]] bool is_covered() const {
    return finding.is_known && !finding.word && !needs_context;
  }
};

class Auditor {
 public:
  Auditor(const TaskRunner& runner, const Pattern& list, const AuditOptions& options)
      : runner_(runner),
        options_(options),
        rules_(list, options.max_memory, runner),
        index_(rules_),
        remainders_(rules_.size()),
        is_dropped_(rules_.size()) {}

  Audit run() && {
    runner_({rules_.size(), [&](std::size_t rule) { judge(rule); }, options_.on_progress});
    if (options_.any_order) drop_from_the_last();
    runner_({rules_.size(), [&](std::size_t rule) { shrink_cover(rule); }});

    Audit result;
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
      Remainder& remainder = remainders_[rule];
      Verdict& verdict = result.verdicts.emplace_back();
      if (remainder.is_covered()) {
        verdict = {.needed = false, .covered_by = std::move(remainder.subtracted)};
      } else if (remainder.finding.word) {
        verdict = {.needed = true, .witness = std::move(remainder.finding.word)};
      } else {
        result.warnings.push_back(remainder.needs_context
                                      ? rules_.needs_context(rule)
                                      : rules_.over_budget(rule, "whether the pattern is needed"));
      }
    }
    return result;
  }

 private:
  void judge(std::size_t rule) {
    const ErrorScope scope = rules_.blame(rule);
    Remainder& remainder = remainders_[rule] = {};
    if (rules_.is_too_large(rule)) return;
    const IsRival is_rival = [&](std::size_t other) {
      return options_.any_order ? other != rule && !is_dropped_[other] : other < rule;
    };
    Finding finding = subtract({rules_.pattern(rule)}, is_rival, remainder.subtracted);
    if (finding.is_known && !finding.word && remainder.subtracted.empty()) {
      const Finding context = rules_.find_context(rule);
      finding.is_known = context.is_known;
      remainder.needs_context = context.word.has_value();
    }
    remainder.finding = std::move(finding);
  }

  // Every rule has been judged against all the others. Only a verdict that rests on a dropped rule
  // is found anew, so little of the work must be done in order.
  void drop_from_the_last() {
    const auto is_stale = [&](std::size_t rule) {
      return std::ranges::any_of(remainders_[rule].subtracted,
                                 [&](std::size_t other) -> bool { return is_dropped_[other]; });
    };
    for (std::size_t rule = rules_.size(); rule-- > 0;) {
      if (remainders_[rule].finding.word) continue;
      if (is_stale(rule)) runner_({1, [&](std::size_t) { judge(rule); }});
      is_dropped_[rule] = remainders_[rule].is_covered();
    }
    // One that was kept for want of an answer stays undecided: a cover now would not drop it.
    runner_({rules_.size(), [&](std::size_t rule) {
               if ((is_dropped_[rule] || remainders_[rule].finding.word) && is_stale(rule)) {
                 judge(rule);
               }
             }});
  }

  // A shortest word of all `matching` that no rival has. Adds to `subtracted` as it goes.
  Finding subtract(std::vector<Pattern> matching, const IsRival& is_rival,
                   std::vector<std::size_t>& subtracted) const {
    WordQuestion question{std::move(matching)};
    while (true) {
      Finding finding = try_find_word(question, rules_.max_memory());
      if (!finding.word) return finding;
      const std::vector<std::size_t> more = next_rivals(*finding.word, is_rival, subtracted);
      if (more.empty()) return finding;
      for (const std::size_t rival : more) {
        subtracted.push_back(rival);
        if (rules_.is_too_large(rival)) return {};
        question.not_matching.push_back(rules_.pattern(rival));
      }
      std::ranges::sort(subtracted);
    }
  }

  // None if no rival outside `subtracted`, which is sorted, can have the word.
  [[nodiscard]] std::vector<std::size_t> next_rivals(
      const Word& word, const IsRival& is_rival, const std::vector<std::size_t>& subtracted) const {
    const IsRival is_new = [&](std::size_t rule) {
      return is_rival(rule) && !std::ranges::binary_search(subtracted, rule);
    };
    std::optional<std::size_t> found;
    if (word.text) {
      found = index_.find(*word.text, is_new);
      if (!found) return {};
      if (subtracted.size() < kMostRounds || rules_.list().options().unanchored) return {*found};
    }
    std::vector<std::size_t> all;
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
      if (!is_new(rule) || rules_.automaton(rule).size() == 0) continue;
      if (word.text ? rule == found || rules_.is_exact(rule)
                    : longest_match_bound(rules_.automaton(rule)) >= word.length) {
        all.push_back(rule);
      }
    }
    return all;
  }

  // Leaves out each member of a cover that the others make needless, from the last to the first.
  void shrink_cover(std::size_t rule) {
    // In a large cover, asking only about the member's own words spares most of the rounds.
    constexpr std::size_t kLargeCover = 16;
    if (!remainders_[rule].is_covered() || remainders_[rule].subtracted.size() < 2) return;
    const ErrorScope scope = rules_.blame(rule);
    Remainder remainder = std::exchange(remainders_[rule], {});
    std::vector<std::size_t>& cover = remainder.subtracted;
    const Pattern pattern = rules_.pattern(rule);
    for (std::size_t at = cover.size(); at-- > 0;) {
      std::vector<Pattern> matching{pattern};
      if (cover.size() > kLargeCover) matching.push_back(rules_.pattern(cover[at]));
      const IsRival is_other_member = [&](std::size_t other) {
        return other != cover[at] && std::ranges::binary_search(cover, other);
      };
      std::vector<std::size_t> subtracted;
      const Finding finding = subtract(std::move(matching), is_other_member, subtracted);
      if (!finding.is_known) return;
      if (!finding.word) cover.erase(cover.begin() + static_cast<std::ptrdiff_t>(at));
    }
    remainders_[rule] = std::move(remainder);
  }

  const TaskRunner& runner_;
  const AuditOptions& options_;
  Rules rules_;
  RuleIndex index_;
  std::vector<Remainder> remainders_;
  std::vector<bool> is_dropped_;
};

}  // namespace

Audit audit_with(const TaskRunner& runner, const Pattern& list, const AuditOptions& options) {
  return Auditor(runner, list, options).run();
}

}  // namespace regmax::detail
