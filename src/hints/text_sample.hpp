// When nothing matches, `no_match_warnings` looks at the text for a reason. The text is gone by
// then, so the parts that could tell are kept on the way, however far into an input they come.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "input/block.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

class TextSample {
 public:
  // The blocks of one input, in order. `spellings` are the pattern's `other_spellings`.
  void add(const Block& block, std::span<const std::string> spellings);
  // That of the next input.
  void add(const TextSample& other);

  [[nodiscard]] std::size_t size() const { return start_.size() + beyond_ascii_.size(); }

  // None if there was no text.
  [[nodiscard]] std::vector<Warning> warnings(const Pattern& pattern) const;

 private:
  void add_beyond_ascii(std::string_view text);
  void find_spelling(const Block& block, std::span<const std::string> spellings);

  std::string start_;
  std::string nucleotides_;   // the starts of the inputs that are sequences
  std::string beyond_ascii_;  // the first such characters, with what is around them
  std::string spelling_;      // the first that occurs
  std::string tail_;          // of the last block, where a spelling may begin
};

}  // namespace regmax::detail
