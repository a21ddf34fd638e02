#include "export/eliminate/brackets.hpp"

#include <algorithm>

#include "export/eliminate/rewritten.hpp"

namespace regmax::detail {
namespace {

// What is copied must be shorter than the parentheses that go.
constexpr std::size_t kMaxFactors = 5;

// For a term in a place where a sum needs no parentheses of its own.
TermId multiplied_out(Terms& terms, TermId term) {
  if (terms.shape(term) != Terms::Shape::sequence || terms.parts(term).size() > kMaxFactors) {
    return term;
  }
  TermList factors = terms.factors(term);
  const auto sum = std::ranges::find(factors, Terms::Shape::choice,
                                     [&](TermId factor) { return terms.shape(factor); });
  if (sum == factors.end()) return term;
  TermList products;
  for (const TermId alternative : terms.alternatives(*sum)) {
    *sum = alternative;
    products.push_back(terms.sequence(factors));
  }
  const TermId result = terms.choice(products);
  return terms.size(result) < terms.size(term) ? result : term;
}

TermId with_parts_multiplied_out(Terms& terms, TermId term, TermList parts) {
  if (terms.shape(term) != Terms::Shape::sequence) {
    for (TermId& part : parts) part = multiplied_out(terms, part);
  }
  return terms.with_parts(term, parts);
}

}  // namespace

TermId with_fewer_brackets(Terms& terms, TermId root) {
  return multiplied_out(terms, rewritten(terms, root, with_parts_multiplied_out));
}

}  // namespace regmax::detail
