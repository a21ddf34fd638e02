#pragma once

#include <string>
#include <vector>

#include "files/input_reader.hpp"
#include "hints/letter_watch.hpp"
#include "regmax/warning.hpp"

namespace regmax::detail {

// Looks at one input's blocks, in order, for what deserves a warning.
class InputHints {
 public:
  InputHints(const NamedCharacters& named, const ReadOptions& options, const Entry& entry,
             const InputReader& reader);

  // The bytes of which nothing need be said.
  [[nodiscard]] const simd::ByteClass& unremarkable() const { return letters_.unremarkable(); }

  // The messages do not name the input.
  void check(const Chunk& chunk, const Block& block, std::vector<Warning>& warnings);

 private:
  void check_start(const Chunk& chunk, const Block& block, std::vector<Warning>& warnings);

  const InputReader* reader_;
  LetterWatch letters_;
  std::string start_;
  bool checks_bytes_ = true;
  bool checks_format_;
  bool checks_prose_;  // a folder of genomes often has a README
  bool checks_protein_;
  bool checks_nucleotides_;  // plain text that is a sequence has its letter case watched too
};

}  // namespace regmax::detail
