#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "input/buffer.hpp"

namespace regmax::detail {

// Short strings in one allocation: a block of FASTQ has thousands of ids.
class IdList {
 public:
  [[nodiscard]] std::size_t size() const { return ends_.size(); }
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return std::string_view(text_).substr(start, ends_[index] - start);
  }

  void add(std::string_view id) {
    text_ += id;
    ends_.push_back(text_.size());
  }

  void clear() {
    text_.clear();
    ends_.clear();
  }

 private:
  std::string text_;
  std::vector<std::size_t> ends_;
};

// A part of an input, in the one form that the search reads: UTF-8, in whole characters, with a
// line feed after every record unless the whole input is one. Sequences are unwrapped.
struct Block {
  Buffer text;
  std::size_t separators = 0;
  bool is_last = false;
  bool is_ascii = false;  // known to be

  // What came before it in the input.
  std::uint64_t offset = 0;
  std::uint64_t records_before = 0;
  std::uint64_t column = 0;  // the characters of its first record that earlier blocks hold

  // For sequences, the id of each record that has text or its separator here.
  IdList ids;
  // So many bytes at the start of the text are known to be among those that the parser expected.
  std::size_t expected = 0;
};

}  // namespace regmax::detail
