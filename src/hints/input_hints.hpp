#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hints/letter_watch.hpp"
#include "input/block.hpp"
#include "regmax/files.hpp"
#include "regmax/warning.hpp"

namespace regmax::detail {

// How an input is being read.
struct InputFacts {
  Records records = Records::lines;
  bool names_records = false;      // The user has chosen them.
  bool expects_sequences = false;  // The pattern is one of nucleotides.
  bool is_in_folder = false;
  std::string encoding{};
  std::string_view compression{};  // The outermost, by the name of its command.
};

// Looks at one input's blocks, in order, for what deserves a warning.
class InputHints {
 public:
  InputHints(const NamedCharacters& named, const InputFacts& facts);

  // The bytes of which nothing need be said.
  [[nodiscard]] const simd::ByteClass& unremarkable() const { return letters_.unremarkable(); }

  // `invalid_line` is that of the first invalid byte so far. The messages do not name the input.
  void check(const Block& block, std::optional<std::uint64_t> invalid_line,
             std::vector<Warning>& warnings);

 private:
  void check_start(const Block& block, std::vector<Warning>& warnings);

  InputFacts facts_;
  LetterWatch letters_;
  std::string start_;
  bool checks_bytes_ = true;
  bool checks_format_;
  bool checks_prose_;  // a folder of genomes often has a README
  bool checks_protein_;
  bool checks_nucleotides_;  // plain text that is a sequence has its letter case watched too
};

}  // namespace regmax::detail
