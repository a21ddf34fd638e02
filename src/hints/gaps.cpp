#include "hints/gaps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "hints/residues.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// Fewer N's are bases that the sequencer could not call, rather than a gap.
constexpr std::size_t kShortestGap = 10;

// A match without a text has over a million letters, and so some sixty samples.
constexpr std::uint64_t kSampleStride = 16 << 10;

bool is_n(char byte) { return byte == 'N' || byte == 'n'; }

// The number of the first sample at or after an offset.
std::uint64_t sample_from(std::uint64_t offset) {
  return (offset + kSampleStride - 1) / kSampleStride;
}

}  // namespace

bool can_run_through_gaps(const Pattern& pattern, const NamedCharacters& named) {
  const PatternOptions& options = pattern.options();
  if (options.alphabet || (!options.dna && (named.has('N') || named.has('n')))) return false;
  return std::ranges::any_of(expression_of(pattern).sets(),
                             [](const CharSet& set) { return set.contains('N'); });
}

bool is_mostly_gap(std::string_view piece) {
  if (piece.size() < kShortestGap) return false;
  const auto unknown = static_cast<std::size_t>(std::ranges::count_if(piece, is_n));
  // To a protein, N is asparagine. A long run of one base tells nothing, so the first N's decide.
  const auto first = static_cast<std::size_t>(std::ranges::find_if(piece, is_n) - piece.begin());
  return unknown >= kShortestGap && unknown * 2 >= piece.size() &&
         residues_of(piece.substr(first - std::min<std::size_t>(first, 100))) ==
             Residues::nucleotides;
}

void GapSamples::add(const Block& block) {
  if (!runs_.empty() && runs_.front().last <= sample_from(record_start_)) {
    std::erase_if(runs_, [&](const Run& run) { return run.last <= sample_from(record_start_); });
  }
  const std::string_view text = block.text.view();
  const std::uint64_t end = sample_from(block.offset + text.size());
  for (std::uint64_t sample = sample_from(block.offset); sample < end; ++sample) {
    if (!is_n(text[sample * kSampleStride - block.offset])) continue;
    if (runs_.empty() || runs_.back().last != sample) runs_.push_back({sample, sample});
    ++runs_.back().last;
  }
  if (block.separators > 0) record_start_ = block.offset;
}

bool GapSamples::is_mostly_gap(std::uint64_t start, std::uint64_t end) const {
  const Run match{sample_from(start), sample_from(end)};
  std::uint64_t unknown = 0;
  for (auto run = std::ranges::upper_bound(runs_, match.first, {}, &Run::last);
       run != runs_.end() && run->first < match.last; ++run) {
    unknown += std::min(run->last, match.last) - std::max(run->first, match.first);
  }
  return unknown * 2 >= match.last - match.first;
}

Warning gap_warning(const FileResult& result) {
  const std::string record = result.record ? fmt::format(" of '{:.80}'", *result.record)
                             : result.line ? fmt::format(" of line {}", *result.line)
                                           : "";
  return Warning::of(
      Warning::Kind::matches_gap,
      fmt::format("{}{}the match at {}{} is mostly N, which marks a gap in an assembly",
                  result.file.value_or(""), result.file ? ": " : "",
                  result.match ? result.match->start : 0, record),
      {Setting{"alphabet", "ACGT"}, " keeps matches out of gaps"});
}

}  // namespace regmax::detail
