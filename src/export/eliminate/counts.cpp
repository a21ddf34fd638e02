// Two passes from the leaves up. In the first, every repeat takes in the copies of its body that
// stand beside it. In the second, each is spelled in its shortest way, and runs get counts.

#include "export/eliminate/counts.hpp"

#include <algorithm>

#include "base/saturating.hpp"
#include "export/eliminate/rewritten.hpp"

namespace regmax::detail {
namespace {

// The longest sequence of factors whose runs are looked for.
constexpr std::size_t kMaxPeriod = 12;

// Above this, no count is longer than the copies that it stands for.
constexpr std::uint64_t kMaxCopies = 6;

Count operator+(const Count& left, const Count& right) {
  if (!left.max || !right.max) return {left.min + right.min, std::nullopt};
  return {left.min + right.min, *left.max + *right.max};
}

// Lets each repeat take in up to `max_copies` copies of its body. A copy may lie before it, after
// it, or around it: v(uv)*u is (vu)+.
TermList with_copies_taken_in(Terms& terms, const TermList& factors, std::uint64_t max_copies) {
  TermList before;
  for (auto after = factors.begin(); after != factors.end();) {
    const TermId factor = *after++;
    if (terms.shape(factor) != Terms::Shape::repeat) {
      before.push_back(factor);
      continue;
    }
    TermList body = terms.factors(terms.body(factor));
    Count count = terms.count(factor);
    for (std::uint64_t copies = 0; copies < max_copies; ++copies) {
      terms.work(body.size());
      const auto split =
          std::mismatch(body.rbegin(), body.rend(), before.rbegin(), before.rend()).first.base();
      if (std::mismatch(body.begin(), split, after, factors.end()).first != split) break;
      before.resize(before.size() - (body.end() - split));
      after += split - body.begin();
      std::ranges::rotate(body, split);
      count = count + Count{1, 1};
    }
    const TermId repeated = terms.sequence(body);
    if (!before.empty() && terms.shape(before.back()) == Terms::Shape::repeat &&
        terms.body(before.back()) == repeated) {
      count = count + terms.count(before.back());
      before.pop_back();
    }
    before.push_back(terms.repeat(repeated, count));
  }
  return before;
}

TermId optional_of(Terms& terms, TermId term) {
  if (terms.shape(term) != Terms::Shape::repeat || terms.count(term).min > 1) {
    return terms.repeat(term, {0, 1});
  }
  return terms.repeat(terms.body(term), {0, terms.count(term).max});
}

TermId gathered(Terms& terms, TermId term, TermList parts) {
  if (terms.shape(term) == Terms::Shape::choice && std::erase(parts, Terms::kEmptyWord) > 0) {
    return optional_of(terms, terms.choice(parts));
  }
  if (terms.shape(term) != Terms::Shape::sequence) return terms.with_parts(term, parts);
  // One copy at first, so that in aaa*b(a+b)* the inner repeat leaves a+b for the outer one.
  for (const std::uint64_t max_copies : {std::uint64_t{1}, std::uint64_t{1}, kSaturated}) {
    parts = with_copies_taken_in(terms, parts, max_copies);
  }
  return terms.sequence(parts);
}

// a{2,} is longer than aa+, and a{1,2} than aa?.
TermId shortest_repeat(Terms& terms, TermId body, const Count& count) {
  const TermId counted = terms.repeat(body, count);
  if (count.max.value_or(count.min) > kMaxCopies || count == Count{}) return counted;
  TermList copies(count.min, body);
  if (count.max) {
    copies.resize(*count.max, terms.repeat(body, {0, 1}));
  } else {
    copies.back() = terms.repeat(body, {1, std::nullopt});
  }
  const TermId written_out = terms.sequence(copies);
  return terms.size(written_out) < terms.size(counted) ? written_out : counted;
}

TermId with_runs_counted(Terms& terms, std::span<const TermId> factors) {
  TermList result;
  while (!factors.empty()) {
    struct {
      TermId term;
      std::size_t length = 1;
      std::uint64_t saving = 0;
    } best{factors.front()};
    terms.work(kMaxPeriod);
    for (std::size_t period = 1; period <= std::min(kMaxPeriod, factors.size() / 2); ++period) {
      const auto end = std::ranges::mismatch(factors.subspan(period), factors).in1;
      const std::size_t copies = static_cast<std::size_t>(end - factors.begin()) / period;
      if (copies < 2) continue;
      const std::uint64_t size = terms.size(terms.sequence(factors.first(copies * period)));
      const TermId run = terms.repeat(terms.sequence(factors.first(period)), {copies, copies});
      if (size > terms.size(run) + best.saving)
        best = {run, copies * period, size - terms.size(run)};
    }
    result.push_back(best.term);
    factors = factors.subspan(best.length);
  }
  return terms.sequence(result);
}

TermId spelled(Terms& terms, TermId term, const TermList& parts) {
  if (terms.shape(term) == Terms::Shape::sequence) return with_runs_counted(terms, parts);
  if (terms.shape(term) != Terms::Shape::repeat) return terms.with_parts(term, parts);
  return shortest_repeat(terms, parts.front(), terms.count(term));
}

}  // namespace

TermId with_counts(Terms& terms, TermId root) {
  return rewritten(terms, rewritten(terms, root, gathered), spelled);
}

}  // namespace regmax::detail
