#include "export/eliminate/laws.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace regmax::detail {
namespace {

using Shape = Terms::Shape;

// A law that compares terms gives up past this many, so that none makes a large term dear.
constexpr std::size_t kMaxCompared = 32;

// Whether the shape of `term` shows that its words are all in the star of the sum of `units`.
bool is_made_of(Terms& terms, TermId term, std::span<const TermId> units) {
  if (units.size() > kMaxCompared) return false;
  TermList open{term};
  for (std::size_t seen = 0; !open.empty(); ++seen) {
    terms.work(8 + units.size());
    const TermId next = open.back();
    open.pop_back();
    const auto covers = [&](TermId unit) {
      return unit == next || (terms.shape(unit) == Shape::set && terms.shape(next) == Shape::set &&
                              (terms.characters(next) - terms.characters(unit)).empty());
    };
    if (std::ranges::any_of(units, covers)) continue;
    const std::span<const TermId> parts = terms.parts(next);
    if (terms.shape(next) == Shape::set || seen + parts.size() > kMaxCompared) return false;
    open.insert(open.end(), parts.begin(), parts.end());
  }
  return true;
}

bool is_within_star(Terms& terms, TermId term, TermId star) {
  return terms.is_star(star) && is_made_of(terms, term, terms.alternatives(terms.body(star)));
}

// The x of a term that is x+: xx*, x*x, or v(uv)*u for x = vu.
std::optional<TermId> body_of_plus(Terms& terms, TermId term) {
  if (terms.shape(term) != Shape::sequence) return std::nullopt;
  const TermList factors = terms.factors(term);
  for (auto star = factors.begin(); star != factors.end(); ++star) {
    if (!terms.is_star(*star) || terms.size(*star) < terms.size(term) / 3) continue;
    TermList copy(star + 1, factors.end());
    copy.insert(copy.end(), factors.begin(), star);
    if (copy != terms.factors(terms.body(*star))) continue;
    std::ranges::rotate(copy, copy.end() - (star - factors.begin()));
    return terms.sequence(copy);
  }
  return std::nullopt;
}

// Appends a factor. A star swallows a neighbour that may be empty and adds no word to it.
void append_factor(Terms& terms, TermList& factors, TermId next) {
  while (!factors.empty() && terms.is_nullable(factors.back()) && terms.is_nullable(next)) {
    if (is_within_star(terms, next, factors.back())) return;
    if (!is_within_star(terms, factors.back(), next)) break;
    factors.pop_back();
  }
  factors.push_back(next);
}

// Two alternatives that start or end alike become one, with the sum of their middles inside:
// p x s | p y s is p (x|y) s. That inner sum is factored in turn, so sums under way are stacked.
class Summation {
 public:
  explicit Summation(Terms& terms) : terms_(terms) {}

  TermId run(TermId left, TermId right) {
    open(left, right);
    while (true) {
      if (TermList& waiting = sums_.back().waiting; !waiting.empty()) {
        const TermId next = waiting.back();
        waiting.pop_back();
        add(next);
        continue;
      }
      const TermId result = close();
      if (sums_.empty()) return result;
      for (const TermId term : terms_.alternatives(result)) sums_.back().waiting.push_back(term);
    }
  }

 private:
  struct Sum {
    TermList prefix;
    TermList suffix;
    TermList added;  // no law joins two of these
    TermList waiting;
  };

  void open(TermId left, TermId right) {
    const TermList first = terms_.factors(left);
    const TermList second = terms_.factors(right);
    const auto [start, other_start] = std::ranges::mismatch(first, second);
    const auto [end, other_end] =
        std::mismatch(first.rbegin(), std::reverse_iterator(start), second.rbegin(),
                      std::reverse_iterator(other_start));
    Sum sum{.prefix = {first.begin(), start},
            .suffix = {end.base(), first.end()},
            .added = terms_.alternatives(terms_.sequence({start, end.base()})),
            .waiting = terms_.alternatives(terms_.sequence({other_start, other_end.base()}))};
    if (sum.added.size() < sum.waiting.size()) std::swap(sum.added, sum.waiting);
    sums_.push_back(std::move(sum));
  }

  void add(TermId next) {
    TermList& added = sums_.back().added;
    terms_.work(8 + 2 * added.size());
    const auto holds_next = [&](TermId term) {
      return term == next || is_within_star(terms_, next, term);
    };
    if (std::ranges::any_of(added, holds_next)) return;
    std::erase_if(added, [&](TermId term) { return is_within_star(terms_, term, next); });

    const auto is_set = [&](TermId term) { return terms_.shape(term) == Shape::set; };
    if (const auto set = std::ranges::find_if(added, is_set); is_set(next) && set != added.end()) {
      sums_.back().waiting.push_back(terms_.set(terms_.characters(*set) | terms_.characters(next)));
      added.erase(set);
      return;
    }
    const auto shared = [&](TermId term) { return shared_size(term, next); };
    const auto closest = std::ranges::max_element(added, {}, shared);
    if (closest == added.end() || shared(*closest) == 0) return added.push_back(next);
    const TermId partner = *closest;
    added.erase(closest);
    open(partner, next);
  }

  // The size of the first and last factors that two terms have in common.
  [[nodiscard]] std::uint64_t shared_size(TermId left, TermId right) const {
    const auto ends = [&](TermId term) {
      if (terms_.shape(term) != Shape::sequence) return std::pair(term, term);
      return std::pair(terms_.parts(term).front(), terms_.parts(term).back());
    };
    const auto [first, last] = ends(left);
    const auto [other_first, other_last] = ends(right);
    return std::max(first == other_first ? terms_.size(first) : 0,
                    last == other_last ? terms_.size(last) : 0);
  }

  TermId close() {
    Sum sum = std::move(sums_.back());
    sums_.pop_back();
    if (std::erase(sum.added, Terms::kEmptyWord) > 0) add_empty_word(sum.added);
    TermList factors = std::move(sum.prefix);
    for (const TermId term : terms_.factors(terms_.choice(sum.added))) {
      append_factor(terms_, factors, term);
    }
    for (const TermId term : sum.suffix) append_factor(terms_, factors, term);
    return terms_.sequence(factors);
  }

  void add_empty_word(TermList& alternatives) {
    for (TermId& term : alternatives) {
      if (const std::optional<TermId> body = body_of_plus(terms_, term))
        term = terms_.repeat(*body);
    }
    if (std::ranges::none_of(alternatives, [&](TermId term) { return terms_.is_nullable(term); })) {
      alternatives.push_back(Terms::kEmptyWord);
    }
  }

  Terms& terms_;
  std::vector<Sum> sums_;
};

// Under a star, ε is nothing, and x*, x+ and a sequence that may be empty are sums of their parts.
TermList units_of_star(Terms& terms, TermId body) {
  TermList units;
  for (TermList open{body}; !open.empty();) {
    const TermId next = open.back();
    open.pop_back();
    terms.work(8);
    if (terms.is_nullable(next) || terms.shape(next) == Shape::choice) {
      open.insert(open.end(), terms.parts(next).begin(), terms.parts(next).end());
    } else if (const std::optional<TermId> repeated = body_of_plus(terms, next)) {
      open.push_back(*repeated);
    } else {
      units.push_back(next);
    }
  }
  return units;
}

// What is left of one unit of a star, given what the `others` provide: nothing if they make it,
// and not the ends that they make and that may be empty.
TermId needed_part(Terms& terms, TermId unit, std::span<const TermId> others) {
  if (is_made_of(terms, unit, others)) return Terms::kEmptyWord;
  const TermList factors = terms.factors(unit);
  const auto is_provided = [&](TermId term) {
    return terms.is_nullable(term) && is_made_of(terms, term, others);
  };
  std::span<const TermId> needed = factors;
  // A unit is never nullable, so a factor stays.
  while (is_provided(needed.front())) needed = needed.subspan(1);
  while (is_provided(needed.back())) needed = needed.first(needed.size() - 1);
  return terms.sequence(needed);
}

// (x|y)*, for neighbours that are x*(yx*)* or (x*y)*x*.
std::optional<TermId> denested(Terms& terms, TermId left, TermId right) {
  if (!terms.is_star(left) || !terms.is_star(right)) return std::nullopt;
  const auto join = [&](TermId star, std::span<const TermId> rest) {
    return star_of(terms, sum_of(terms, terms.body(star), terms.sequence(rest)));
  };
  const TermList after = terms.factors(terms.body(right));
  if (after.back() == left) return join(left, std::span(after).first(after.size() - 1));
  const TermList before = terms.factors(terms.body(left));
  if (before.front() == right) return join(right, std::span(before).subspan(1));
  return std::nullopt;
}

}  // namespace

TermId product_of(Terms& terms, std::span<const TermId> operands) {
  TermList factors;
  for (const TermId operand : operands) {
    for (TermId next : terms.factors(operand)) {
      while (!factors.empty()) {
        const std::optional<TermId> star = denested(terms, factors.back(), next);
        if (!star) break;
        factors.pop_back();
        next = *star;
      }
      append_factor(terms, factors, next);
    }
  }
  return terms.sequence(factors);
}

TermId sum_of(Terms& terms, TermId left, TermId right) {
  return left == right ? left : Summation(terms).run(left, right);
}

TermId star_of(Terms& terms, TermId body) {
  TermList units = units_of_star(terms, body);
  for (std::size_t i = 0; i < units.size(); ++i) {
    // The empty word holds the unit's place among the others, and provides nothing.
    const TermId unit = std::exchange(units[i], Terms::kEmptyWord);
    units[i] = needed_part(terms, unit, units);
  }
  std::erase(units, Terms::kEmptyWord);
  if (units.empty()) return Terms::kEmptyWord;
  TermId sum = units.front();
  for (const TermId unit : std::span(units).subspan(1)) sum = sum_of(terms, sum, unit);
  return terms.repeat(sum);
}

}  // namespace regmax::detail
