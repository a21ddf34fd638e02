#include "search/skip/literal_filter.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "search/grams/path_grams.hpp"
#include "search/grams/probes.hpp"

namespace regmax::detail {
namespace {

// Hits this rare cost nothing beside the scan, so no better depth is looked for.
constexpr double kRareEnough = 1e-7;

struct Required {
  Grams grams;
  Reach reach;
};

// What matches require at the depth where hits would cost least. `chance` is that of a hit.
template <typename Chance>
std::optional<Required> rarest_required(const Nfa& nfa, std::span<const Spellings> spellings,
                                        Chance chance) {
  Crossings crossings(nfa);
  std::optional<Required> best;
  double least_cost = std::numeric_limits<double>::infinity();
  for (const std::uint32_t depth : crossings.candidate_depths()) {
    const std::vector<StateId> first = crossings.at(depth);
    Grams grams = path_grams(nfa, spellings, first, simd::kMaxProbeWidth,
                             [&](std::span<const StateId> from, std::vector<StateId>& next) {
                               crossings.follow(from, depth, next);
                             });
    if (grams.empty()) continue;
    const Reach reach{crossings.max_before(first),
                      std::ranges::min_element(grams, {}, &Gram::size)->size()};
    const double cost = chance(grams) * reach.hit_cost();
    if (cost >= least_cost) continue;
    least_cost = cost;
    best = {std::move(grams), reach};
    if (cost < kRareEnough) break;
  }
  return best;
}

Gram merged(const Grams& grams) {
  Gram all = grams.front();
  for (const Gram& gram : grams) merge_into(all, gram);
  return all;
}

}  // namespace

std::optional<LiteralFilter> LiteralFilter::make(const Program& program,
                                                 std::span<const Spellings> spellings,
                                                 const ByteFrequencies& frequencies) {
  const auto required = rarest_required(
      program.nfa, spellings, [&](const Grams& grams) { return frequencies.chance(grams); });
  if (!required) return std::nullopt;
  LiteralFilter filter;
  filter.probes_ = probes_for(required->grams, frequencies);
  filter.reach_ = required->reach;
  return filter;
}

std::optional<LiteralFilter> LiteralFilter::make_near(const Program& program,
                                                      const ByteFrequencies& frequencies) {
  if (program.mismatches == 0 || program.mismatches >= simd::kMaxProbeWidth) return std::nullopt;
  const Nfa& exact = program.exact;
  LiteralFilter filter;
  filter.mismatches_ = static_cast<std::size_t>(program.mismatches);
  // Only ASCII text is probed, where every character is one byte, also one that fails its set.
  std::vector<Spellings> spellings;
  for (const CharSet& set : exact.sets) {
    spellings.emplace_back(set & CharSet(0, 0x7F)).by_size.resize(1, {Nibbles{}});
  }
  const auto probes_of = [&](const Grams& grams) {
    return probes_for_near(merged(grams), filter.mismatches_, frequencies);
  };
  const auto required = rarest_required(
      exact, spellings, [&](const Grams& grams) { return probes_of(grams).chance; });
  if (!required) return std::nullopt;
  filter.probes_ = probes_of(required->grams).probes;
  filter.reach_ = required->reach;
  return filter;
}

double LiteralFilter::nanoseconds_per_byte(std::size_t /*wanted_length*/) const {
  return 0.008 + 0.011 * static_cast<double>(probes_.screening);
}

// A wider character would put the places after it out of step, so the search stops before one.
std::size_t LiteralFilter::find_near(std::string_view text) const {
  constexpr std::size_t kFirstPart = 256;
  constexpr std::size_t kLargestPart = 16384;
  simd::ByteClass ascii;
  ascii.ascii.low.fill(0xFF);
  std::size_t at = 0;
  for (std::size_t places = kFirstPart;; places = std::min(2 * places, kLargestPart)) {
    std::string_view part = text.substr(at, places + probes_.width - 1);
    part = part.substr(0, simd::kernels().span(part, ascii));
    const std::size_t found = simd::kernels().find_few_failures(part, probes_, mismatches_);
    at += found;
    if (found < places) return at;
  }
}

}  // namespace regmax::detail
