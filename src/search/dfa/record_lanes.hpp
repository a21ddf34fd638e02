// Finds all the matches in many records, by reading four stretches of them at once with a DFA that
// has no branch; see simd/record_dfa.hpp.
//
// It suits `[A-Za-z]+` in lines of prose, or `A+|C+|G+|T+` in short reads. Little can be skipped
// there, and a Scanner spends its time on starting and on mispredicted branches. It does not suit a
// pattern with rare matches, since it reads every byte.

#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "search/program.hpp"
#include "simd/record_dfa.hpp"

namespace regmax::detail {

class RecordLanes {
 public:
  // A record that has this result anywhere must be left to a Scanner. It has a long match, or leads
  // to a part of the DFA that the lanes lack: beyond ASCII, past the first thousands of
  // transitions, with too many live candidates, or to mismatches or open duties.
  static constexpr std::uint8_t kUnknown = simd::RecordDfa::kUnknown;

  // The program is unrolled, and its records have separators.
  explicit RecordLanes(const Program& program);
  RecordLanes(const RecordLanes&) = delete;
  RecordLanes& operator=(const RecordLanes&) = delete;

  // For each byte of these whole records, one more than the length of the match that an engine
  // would report before it, or 0. The result lasts until the next call.
  std::span<const std::uint8_t> lengths(std::string_view text);

 private:
  std::vector<simd::RecordDfa::Step> steps_;
  simd::RecordDfa dfa_;
  std::vector<std::uint8_t> results_;
};

}  // namespace regmax::detail
