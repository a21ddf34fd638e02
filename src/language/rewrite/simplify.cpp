#include "language/rewrite/simplify.hpp"

#include <algorithm>
#include <set>

#include "base/cancel.hpp"
#include "language/rewrite/normal_forms.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

using Kind = NormalForms::Kind;

// Multiplying a sequence out copies its other factors for each option.
constexpr std::size_t kMaxCopiedFactors = 64;

// A word starts and ends at the edges of its text, so `.*^a$` is `a`.
Form without_anchors(NormalForms& forms, Form form) {
  std::vector<Form> factors = forms.operands(form, Kind::sequence);
  for (const Assertion anchor : {Assertion::text_end, Assertion::text_start}) {
    const auto last = std::find_if(factors.rbegin(), factors.rend(),
                                   [&](Form factor) { return forms.power(factor).count.min > 0; });
    if (last != factors.rend() && forms.power(*last).body == forms.assertion(anchor)) {
      factors.erase(last.base() - 1, factors.end());
    }
    std::ranges::reverse(factors);
  }
  return forms.sequence(factors);
}

// Multiplies out the widest choice among the factors: `x(a|bc)` gives `xa` and `xbc`.
std::vector<Form> multiplied_out(NormalForms& forms, Form form) {
  std::vector<Form> factors = forms.operands(form, Kind::sequence);
  if (factors.empty() || factors.size() > kMaxCopiedFactors) return {form};
  const auto widest = std::ranges::max_element(
      factors, {}, [&](Form factor) { return forms.operands(factor, Kind::choice).size(); });
  std::vector<Form> branches = forms.operands(*widest, Kind::choice);
  for (Form& branch : branches) {
    *widest = branch;
    branch = forms.sequence(factors);
  }
  return branches;
}

// The rejected forms, and their alternatives.
std::set<Form> branches_of(NormalForms& forms, std::span<const Form> rejected) {
  std::set<Form> branches(rejected.begin(), rejected.end());
  for (const Form form : rejected) {
    for (const Form option : forms.operands(form, Kind::choice)) {
      branches.insert(option);
      for (const Form branch : multiplied_out(forms, option)) branches.insert(branch);
    }
  }
  return branches;
}

Form without_branches(NormalForms& forms, Form form, const std::set<Form>& rejected) {
  if (rejected.empty()) return form;
  std::vector<Form> kept;
  bool has_dropped = false;
  for (const Form option : forms.operands(form, Kind::choice)) {
    for (const Form branch : multiplied_out(forms, option)) {
      if (rejected.contains(option) || rejected.contains(branch)) {
        has_dropped = true;
      } else {
        kept.push_back(branch);
      }
    }
  }
  return has_dropped ? forms.choice(kept) : form;
}

Form without_length(NormalForms& forms, Form form, Lengths& lengths) {
  const auto [body, count] = forms.power(form);
  if (forms.kind(body) != Kind::set || count.max == kSaturated) return form;
  lengths = {std::max(lengths.min, count.min),
             std::min(lengths.max, count.max.value_or(kSaturated))};
  return forms.repeat(body, {});
}

bool reads_only(const Pattern& pattern, const CharSet& characters) {
  const Expression& expression = expression_of(pattern);
  return !expression.has(Op::complement) &&
         std::ranges::all_of(expression.sets(), [&](const CharSet& set) {
           poll_cancel_after(16 * (set.ranges().size() + characters.ranges().size()));
           return (set - characters).empty();
         });
}

// Returns whether it could put `rejected` as a bound on the lengths of `question`.
bool reject_by_length(const NormalForms& forms, Form rejected, WordQuestion& question) {
  const NormalForms::Power power = forms.power(rejected);
  const std::uint64_t least = power.count.min;
  const std::uint64_t most = power.count.max.value_or(kSaturated);
  Lengths& lengths = question.lengths;
  if (forms.kind(power.body) != Kind::set || (least > lengths.min && most < lengths.max) ||
      power.count.max >= kSaturated - 1 ||
      std::ranges::none_of(question.matching, [&](const Pattern& pattern) {
        return reads_only(pattern, forms.characters(power.body));
      })) {
    return false;
  }
  if (least > lengths.min) {
    lengths.max = std::min(lengths.max, least - 1);
  } else {
    lengths =
        most < lengths.max ? Lengths{std::max(lengths.min, most + 1), lengths.max} : Lengths{1, 0};
  }
  return true;
}

}  // namespace

WordQuestion with_smaller_operands(const WordQuestion& question) {
  WordQuestion result{
      .counters = question.counters, .lengths = question.lengths, .is_rewritten = true};
  NormalForms forms;
  const auto form_of = [&](const Pattern& pattern) {
    return without_anchors(forms, forms.add(expression_of(pattern)));
  };

  std::vector<Form> rejected;
  const Pattern* model = nullptr;  // lends its limits
  for (const Pattern& pattern : question.not_matching) {
    if (NormalForms::can_hold(expression_of(pattern))) {
      rejected.push_back(form_of(pattern));
      model = &pattern;
    } else {
      result.not_matching.push_back(pattern);
    }
  }
  const std::set<Form> branches = branches_of(forms, rejected);

  std::set<Form> seen;
  for (const Pattern& pattern : question.matching) {
    if (!NormalForms::can_hold(expression_of(pattern))) {
      result.matching.push_back(pattern);
      continue;
    }
    const Form form =
        without_length(forms, without_branches(forms, form_of(pattern), branches), result.lengths);
    if (!seen.insert(form).second) continue;
    const Pattern simple = ParsedPattern::with(pattern, forms.expression(form));
    if (form == forms.choice({})) return {.matching = {simple}, .is_rewritten = true};
    result.matching.push_back(simple);
  }
  std::erase_if(rejected, [&](Form form) { return reject_by_length(forms, form, result); });
  if (!rejected.empty()) {
    result.not_matching.push_back(
        ParsedPattern::with(*model, forms.expression(forms.choice(rejected))));
  }
  return result;
}

}  // namespace regmax::detail
