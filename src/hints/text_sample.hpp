// When a search ends without a match, `no_match_warnings` looks in the text for the reason. The
// text has been streamed and is gone by then, so a sample is kept of the parts that could show one.
//
// Say the pattern is "café" and a long English text has that word once, with a combining accent.
// The sample holds the start of the text, and also that word, however late it comes.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "input/block.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

// A sample is either of one input, and is given its blocks, or of all, and is given their samples.
class TextSample {
 public:
  // Takes the blocks of one input, in order. `spellings` are the pattern's `other_spellings`.
  void add(const Block& block, std::span<const std::string> spellings);
  // Takes the sample of the next input.
  void add(const TextSample& other);

  [[nodiscard]] std::size_t size() const { return start_.size() + beyond_ascii_.size(); }

  // The likely reasons why nothing matched. There are none if there was no text.
  [[nodiscard]] std::vector<Warning> no_match_warnings(const Pattern& pattern) const;
  // The one reason that also holds where something matched: IUPAC codes read as plain letters.
  [[nodiscard]] std::vector<Warning> iupac_warnings(const Pattern& pattern) const;

 private:
  void add_beyond_ascii(std::string_view text);
  void find_spelling(const Block& block, std::span<const std::string> spellings);

  std::string start_;         // The first few kilobytes of each input.
  std::string nucleotides_;   // Those of the starts that are nucleotides.
  std::string beyond_ascii_;  // The first characters beyond ASCII, with the text around them.
  std::string spelling_;      // The first of the other spellings that occurs in the text.
  std::string tail_;          // The end of the last block, since a spelling may span two.
};

}  // namespace regmax::detail
