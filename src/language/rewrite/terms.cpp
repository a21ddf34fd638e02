// The laws that bring terms into their normal form.

#include "language/rewrite/terms.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "base/cancel.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {
namespace {

// Flattening copies operands, which is quadratic in a deep nest. It stops at a table of this size.
constexpr std::size_t kMaxFlatteningBytes = std::size_t{64} << 20;

constexpr Term kNoTerm = ~Term{0};

// None if a bound has passed 64 bits.
std::optional<Count> checked(Count count) {
  if (count.min == kSaturated || count.max == kSaturated) return std::nullopt;
  return count;
}

std::optional<Count> sum_of(const Count& left, const Count& right) {
  Count sum{saturating_add(left.min, right.min)};
  if (left.max && right.max) sum.max = saturating_add(*left.max, *right.max);
  return checked(sum);
}

// None if some number of copies in between is out of reach, as three are in `(a{2}){1,2}`.
// The gap after the fewest rounds is the widest. Neither count ends at zero.
std::optional<Count> product_of(const Count& inner, const Count& outer) {
  Count product{saturating_multiply(inner.min, outer.min)};
  const std::uint64_t reach = saturating_multiply(inner.max.value_or(kSaturated), outer.min);
  const std::uint64_t next = saturating_add(product.min, inner.min);
  if (next == kSaturated || (outer.max != outer.min && next > saturating_add(reach, 1))) {
    return std::nullopt;
  }
  if (inner.max && outer.max) product.max = saturating_multiply(*inner.max, *outer.max);
  return checked(product);
}

}  // namespace

Term Terms::intern(Kind kind, std::span<const std::uint32_t> arguments) {
  poll_cancel_after(16 + arguments.size());
  row_.assign(1, static_cast<std::uint32_t>(kind));
  row_.insert(row_.end(), arguments.begin(), arguments.end());
  return table_.intern(row_).id;
}

Term Terms::set(const CharSet& set) {
  const auto [entry, is_new] = set_numbers_.try_emplace(set, static_cast<Term>(sets_.size()));
  if (is_new) sets_.push_back(&entry->first);
  return intern(Kind::set, {&entry->second, 1});
}

Term Terms::assertion(Assertion assertion) {
  return intern(Kind::assertion, std::array{static_cast<std::uint32_t>(assertion)});
}

// A greatest count of zero stands for none, since such a repeat is the empty word.
Term Terms::repeat(Term body, Count count) {
  if (count.max == 0) return intern(Kind::sequence, {});
  const Power inner = power(body);
  if (const std::optional<Count> product = product_of(inner.count, count)) {
    body = inner.body;
    count = *product;
  }
  if (count == Count{1, 1}) return body;
  const auto half = [](std::uint64_t value) { return static_cast<std::uint32_t>(value); };
  const std::uint64_t max = count.max.value_or(0);
  return intern(Kind::repeat, std::array{body, half(count.min >> 32), half(count.min),
                                         half(max >> 32), half(max)});
}

Terms::Power Terms::power(Term term) const {
  if (kind(term) != Kind::repeat) return {term, {1, 1}};
  const std::span<const std::uint32_t> row = table_[term];
  const std::uint64_t max = std::uint64_t{row[4]} << 32 | row[5];
  return {row[1],
          {std::uint64_t{row[2]} << 32 | row[3], max == 0 ? std::nullopt : std::optional(max)}};
}

std::vector<Term> Terms::operands(Term term, Kind of_kind) const {
  if (kind(term) != of_kind) return {term};
  poll_cancel_after(table_[term].size());
  return {table_[term].begin() + 1, table_[term].end()};
}

std::vector<Term> Terms::flattened(std::span<const Term> terms, Kind of_kind) const {
  std::vector<Term> flat;
  for (const Term term : terms) {
    poll_cancel_after(1);
    if (kind(term) == of_kind && table_.memory() + flat.size() < kMaxFlatteningBytes) {
      flat.insert(flat.end(), table_[term].begin() + 1, table_[term].end());
    } else {
      flat.push_back(term);
    }
  }
  return flat;
}

Term Terms::sequence(std::span<const Term> factors) {
  std::vector<Power> powers;
  for (const Term factor : flattened(factors, Kind::sequence)) {
    poll_cancel_after(4);
    const Power next = power(factor);
    const bool is_alike = !powers.empty() && powers.back().body == next.body;
    if (const auto sum = is_alike ? sum_of(powers.back().count, next.count) : std::nullopt) {
      powers.back().count = *sum;
    } else {
      powers.push_back(next);
    }
  }
  std::vector<Term> joined;
  joined.reserve(powers.size());
  for (const auto& [body, count] : powers) {
    poll_cancel_after(4);
    joined.push_back(repeat(body, count));
  }
  return joined.size() == 1 ? joined.front() : intern(Kind::sequence, joined);
}

// Joins the single characters into one set.
Term Terms::unfactored(std::span<const Term> options) {
  std::vector<Term> rest;
  std::vector<CharRange> ranges;
  for (const Term option : flattened(options, Kind::choice)) {
    if (kind(option) != Kind::set) {
      rest.push_back(option);
      continue;
    }
    const std::span<const CharRange> own = sets_[table_[option][1]]->ranges();
    poll_cancel_after(own.size());
    ranges.insert(ranges.end(), own.begin(), own.end());
  }
  if (!ranges.empty()) rest.push_back(set(CharSet(std::move(ranges))));
  std::ranges::sort(rest);
  rest.erase(std::unique(rest.begin(), rest.end()), rest.end());
  return rest.size() == 1 ? rest.front() : intern(Kind::choice, rest);
}

Term Terms::factored(std::span<const Term> options) {
  if (options.size() < 2) return unfactored(options);
  const std::vector<Term> first = operands(options.front(), Kind::sequence);
  std::size_t prefix = first.size();
  std::size_t suffix = first.size();
  std::size_t fewest = first.size();
  for (const Term option : options) {
    const std::vector<Term> other = operands(option, Kind::sequence);
    const auto from_start = std::ranges::mismatch(first, other).in1;
    const auto from_end = std::mismatch(first.rbegin(), first.rend(), other.rbegin(), other.rend());
    prefix = std::min<std::size_t>(prefix, from_start - first.begin());
    suffix = std::min<std::size_t>(suffix, from_end.first - first.rbegin());
    fewest = std::min(fewest, other.size());
  }
  suffix = std::min(suffix, fewest - prefix);
  if (prefix + suffix == 0) return unfactored(options);

  std::vector<Term> middles;
  for (const Term option : options) {
    const std::vector<Term> all = operands(option, Kind::sequence);
    middles.push_back(sequence(std::span(all).subspan(prefix, all.size() - prefix - suffix)));
  }
  std::vector<Term> whole(prefix + 1 + suffix, unfactored(middles));
  std::copy_n(first.begin(), prefix, whole.begin());
  std::copy_n(first.rbegin(), suffix, whole.rbegin());
  return sequence(whole);
}

// Options with the same loops at their ends are factored first: in `.*a.*|.*b.*|c`, each loop that
// is spared would be in every subset.
Term Terms::choice(std::span<const Term> options) {
  const auto loop = [&](Term factor) { return power(factor).count.max ? kNoTerm : factor; };
  std::map<std::pair<Term, Term>, std::vector<Term>> by_loops;
  for (const Term option : flattened(options, Kind::choice)) {
    const std::vector<Term> factors = operands(option, Kind::sequence);
    by_loops[factors.empty() ? std::pair(kNoTerm, kNoTerm)
                             : std::pair(loop(factors.front()), loop(factors.back()))]
        .push_back(option);
  }
  std::vector<Term> groups;
  groups.reserve(by_loops.size());
  for (const auto& [loops, group] : by_loops) groups.push_back(factored(group));
  return factored(groups);
}

}  // namespace regmax::detail
