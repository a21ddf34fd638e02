// The laws that bring an expression into its normal form.

#include "language/rewrite/normal_forms.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "base/cancel.hpp"
#include "base/saturating.hpp"

namespace regmax::detail {
namespace {

// Flattening copies operands, which is quadratic in a deep nest. It stops at a table of this size.
constexpr std::size_t kMaxFlatteningBytes = std::size_t{64} << 20;

constexpr Form kNoForm = ~Form{0};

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

Form NormalForms::intern(Kind kind, std::span<const std::uint32_t> arguments) {
  poll_cancel_after(16 + arguments.size());
  row_.assign(1, static_cast<std::uint32_t>(kind));
  row_.insert(row_.end(), arguments.begin(), arguments.end());
  return table_.intern(row_).id;
}

Form NormalForms::set(const CharSet& set) {
  const auto [entry, is_new] = set_numbers_.try_emplace(set, static_cast<Form>(sets_.size()));
  if (is_new) sets_.push_back(&entry->first);
  return intern(Kind::set, {&entry->second, 1});
}

Form NormalForms::assertion(Assertion assertion) {
  return intern(Kind::assertion, std::array{static_cast<std::uint32_t>(assertion)});
}

// A greatest count of zero stands for none, since such a repeat is the empty word.
Form NormalForms::repeat(Form body, Count count) {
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

NormalForms::Power NormalForms::power(Form form) const {
  if (kind(form) != Kind::repeat) return {form, {1, 1}};
  const std::span<const std::uint32_t> row = table_[form];
  const std::uint64_t max = std::uint64_t{row[4]} << 32 | row[5];
  return {row[1],
          {std::uint64_t{row[2]} << 32 | row[3], max == 0 ? std::nullopt : std::optional(max)}};
}

std::vector<Form> NormalForms::operands(Form form, Kind of_kind) const {
  if (kind(form) != of_kind) return {form};
  poll_cancel_after(table_[form].size());
  return {table_[form].begin() + 1, table_[form].end()};
}

std::vector<Form> NormalForms::flattened(std::span<const Form> forms, Kind of_kind) const {
  std::vector<Form> flat;
  for (const Form form : forms) {
    poll_cancel_after(1);
    if (kind(form) == of_kind && table_.memory() + flat.size() < kMaxFlatteningBytes) {
      flat.insert(flat.end(), table_[form].begin() + 1, table_[form].end());
    } else {
      flat.push_back(form);
    }
  }
  return flat;
}

Form NormalForms::sequence(std::span<const Form> factors) {
  std::vector<Power> powers;
  for (const Form factor : flattened(factors, Kind::sequence)) {
    poll_cancel_after(4);
    const Power next = power(factor);
    const bool is_alike = !powers.empty() && powers.back().body == next.body;
    if (const auto sum = is_alike ? sum_of(powers.back().count, next.count) : std::nullopt) {
      powers.back().count = *sum;
    } else {
      powers.push_back(next);
    }
  }
  std::vector<Form> joined;
  joined.reserve(powers.size());
  for (const auto& [body, count] : powers) {
    poll_cancel_after(4);
    joined.push_back(repeat(body, count));
  }
  return joined.size() == 1 ? joined.front() : intern(Kind::sequence, joined);
}

// Joins the single characters into one set.
Form NormalForms::unfactored(std::span<const Form> options) {
  std::vector<Form> rest;
  std::vector<CharRange> ranges;
  for (const Form option : flattened(options, Kind::choice)) {
    if (kind(option) != Kind::set) {
      rest.push_back(option);
      continue;
    }
    const std::span<const CharRange> own = characters(option).ranges();
    poll_cancel_after(own.size());
    ranges.insert(ranges.end(), own.begin(), own.end());
  }
  if (!ranges.empty()) rest.push_back(set(CharSet(std::move(ranges))));
  std::ranges::sort(rest);
  rest.erase(std::unique(rest.begin(), rest.end()), rest.end());
  return rest.size() == 1 ? rest.front() : intern(Kind::choice, rest);
}

Form NormalForms::factored(std::span<const Form> options) {
  if (options.size() < 2) return unfactored(options);
  const std::vector<Form> first = operands(options.front(), Kind::sequence);
  std::size_t prefix = first.size();
  std::size_t suffix = first.size();
  std::size_t fewest = first.size();
  for (const Form option : options) {
    const std::vector<Form> other = operands(option, Kind::sequence);
    const auto from_start = std::ranges::mismatch(first, other).in1;
    const auto from_end = std::mismatch(first.rbegin(), first.rend(), other.rbegin(), other.rend());
    prefix = std::min<std::size_t>(prefix, from_start - first.begin());
    suffix = std::min<std::size_t>(suffix, from_end.first - first.rbegin());
    fewest = std::min(fewest, other.size());
  }
  suffix = std::min(suffix, fewest - prefix);
  if (prefix + suffix == 0) return unfactored(options);

  std::vector<Form> middles;
  for (const Form option : options) {
    const std::vector<Form> all = operands(option, Kind::sequence);
    middles.push_back(sequence(std::span(all).subspan(prefix, all.size() - prefix - suffix)));
  }
  std::vector<Form> whole(prefix + 1 + suffix, unfactored(middles));
  std::copy_n(first.begin(), prefix, whole.begin());
  std::copy_n(first.rbegin(), suffix, whole.rbegin());
  return sequence(whole);
}

// Options with the same loops at their ends are factored first: in `.*a.*|.*b.*|c`, each loop that
// is spared would be in every subset.
Form NormalForms::choice(std::span<const Form> options) {
  const auto loop = [&](Form factor) { return power(factor).count.max ? kNoForm : factor; };
  std::map<std::pair<Form, Form>, std::vector<Form>> by_loops;
  for (const Form option : flattened(options, Kind::choice)) {
    const std::vector<Form> factors = operands(option, Kind::sequence);
    by_loops[factors.empty() ? std::pair(kNoForm, kNoForm)
                             : std::pair(loop(factors.front()), loop(factors.back()))]
        .push_back(option);
  }
  std::vector<Form> groups;
  groups.reserve(by_loops.size());
  for (const auto& [loops, group] : by_loops) groups.push_back(factored(group));
  return factored(groups);
}

}  // namespace regmax::detail
