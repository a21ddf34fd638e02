// Finds the longest match of each of many short records, several records at a time; see
// simd/record_dfa.hpp.
//
// In a read of 150 letters, `A+|C+|G+|T+` matches at every letter and the best match is short, so
// little can be skipped, and a Scanner spends its time on starting and on mispredicted branches.
// The lanes do not suit a pattern that few records match, since they read every byte.

#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "search/program.hpp"
#include "simd/record_dfa.hpp"

namespace regmax::detail {

class RecordLanes {
 public:
  struct Record {
    std::string_view text;  // with its separator
    // False if it leads to a part of the DFA that the lanes lack: beyond ASCII, past the first
    // thousands of transitions, with too many live candidates, or to mismatches or open duties.
    bool is_decided = false;
    simd::RecordDfa::Outcome outcome{};
  };

  // The program is unrolled, and its records have separators.
  explicit RecordLanes(const Program& program);

  // `text` is whole records. The result lasts until the next call.
  std::span<const Record> search(std::string_view text);

  [[nodiscard]] std::uint64_t bytes_walked() const { return bytes_walked_; }

 private:
  void walk(std::span<Record> group, const char* end_of_text);

  simd::RecordDfa dfa_;
  std::vector<Record> records_;
  std::uint64_t bytes_walked_ = 0;
};

}  // namespace regmax::detail
