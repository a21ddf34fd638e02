#include "language/rewrite/simplify.hpp"

#include <algorithm>
#include <set>

#include "language/rewrite/terms.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

using Kind = Terms::Kind;

// Multiplying a sequence out copies its other factors for each option.
constexpr std::size_t kMaxCopiedFactors = 64;

// A word starts and ends at the edges of its text, so `.*^a$` is `a`.
Term without_anchors(Terms& terms, Term term) {
  std::vector<Term> factors = terms.operands(term, Kind::sequence);
  for (const Assertion anchor : {Assertion::text_end, Assertion::text_start}) {
    const auto last = std::find_if(factors.rbegin(), factors.rend(),
                                   [&](Term factor) { return terms.power(factor).count.min > 0; });
    if (last != factors.rend() && terms.power(*last).body == terms.assertion(anchor)) {
      factors.erase(last.base() - 1, factors.end());
    }
    std::ranges::reverse(factors);
  }
  return terms.sequence(factors);
}

// Multiplies out the widest choice among the factors: `x(a|bc)` gives `xa` and `xbc`.
std::vector<Term> multiplied_out(Terms& terms, Term term) {
  std::vector<Term> factors = terms.operands(term, Kind::sequence);
  if (factors.empty() || factors.size() > kMaxCopiedFactors) return {term};
  const auto widest = std::ranges::max_element(
      factors, {}, [&](Term factor) { return terms.operands(factor, Kind::choice).size(); });
  std::vector<Term> branches = terms.operands(*widest, Kind::choice);
  for (Term& branch : branches) {
    *widest = branch;
    branch = terms.sequence(factors);
  }
  return branches;
}

// The rejected terms, and their alternatives.
std::set<Term> branches_of(Terms& terms, std::span<const Term> rejected) {
  std::set<Term> branches(rejected.begin(), rejected.end());
  for (const Term term : rejected) {
    for (const Term option : terms.operands(term, Kind::choice)) {
      branches.insert(option);
      for (const Term branch : multiplied_out(terms, option)) branches.insert(branch);
    }
  }
  return branches;
}

Term without_branches(Terms& terms, Term term, const std::set<Term>& rejected) {
  if (rejected.empty()) return term;
  std::vector<Term> kept;
  bool has_dropped = false;
  for (const Term option : terms.operands(term, Kind::choice)) {
    for (const Term branch : multiplied_out(terms, option)) {
      if (rejected.contains(option) || rejected.contains(branch)) {
        has_dropped = true;
      } else {
        kept.push_back(branch);
      }
    }
  }
  return has_dropped ? terms.choice(kept) : term;
}

Term without_length(Terms& terms, Term term, Lengths& lengths) {
  const auto [body, count] = terms.power(term);
  if (terms.kind(body) != Kind::set || count.max == kSaturated) return term;
  lengths = {std::max(lengths.min, count.min),
             std::min(lengths.max, count.max.value_or(kSaturated))};
  return terms.repeat(body, {});
}

}  // namespace

Question simplified(const Question& question) {
  Question result{.counters = question.counters, .lengths = question.lengths, .is_rewritten = true};
  Terms terms;
  const auto term_of = [&](const Pattern& pattern) {
    return without_anchors(terms, terms.add(expression_of(pattern)));
  };

  std::vector<Term> rejected;
  const Pattern* model = nullptr;  // lends its limits
  for (const Pattern& pattern : question.not_matching) {
    if (Terms::can_hold(expression_of(pattern))) {
      rejected.push_back(term_of(pattern));
      model = &pattern;
    } else {
      result.not_matching.push_back(pattern);
    }
  }
  const std::set<Term> branches = branches_of(terms, rejected);

  std::set<Term> seen;
  for (const Pattern& pattern : question.matching) {
    if (!Terms::can_hold(expression_of(pattern))) {
      result.matching.push_back(pattern);
      continue;
    }
    const Term term =
        without_length(terms, without_branches(terms, term_of(pattern), branches), result.lengths);
    if (!seen.insert(term).second) continue;
    const Pattern simple = ParsedPattern::with(pattern, terms.expression(term));
    if (term == terms.choice({})) return {.matching = {simple}, .is_rewritten = true};
    result.matching.push_back(simple);
  }
  if (model != nullptr) {
    result.not_matching.push_back(
        ParsedPattern::with(*model, terms.expression(terms.choice(rejected))));
  }
  return result;
}

}  // namespace regmax::detail
