// Warnings about one input: the ways in which reading it as we do gives a plausible wrong answer.
// A GenBank file that is read by lines is one, and a soft-masked genome under `(CAG)+` another.
//
// The start of the text tells what it is (formats.hpp, residues.hpp). What may come anywhere in it
// is looked for in every block (letter_watch.hpp, sequence_lines.hpp). Each warning is given at
// most once, and none changes the answer.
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

class InputHints {
 public:
  InputHints(const NamedCharacters& named, const InputFacts& facts);

  // The bytes that give no cause for a warning. A parser that has seen only these says so in
  // `Block::expected`, which saves `check` a second pass over them.
  [[nodiscard]] const simd::ByteClass& harmless_bytes() const { return letters_.harmless_bytes(); }

  // Takes the blocks in order, and adds warnings whose messages do not yet name the input.
  // `invalid_line` is the line of the first invalid byte so far.
  void check(const Block& block, std::optional<std::uint64_t> invalid_line,
             std::vector<Warning>& warnings);

 private:
  std::optional<Warning> format_warning_for(const Block& block, bool start_has_grown);
  void check_residues(std::vector<Warning>& warnings);

  InputFacts facts_;
  LetterWatch letters_;
  std::string start_;  // The first few kilobytes. A live stream may give them a line at a time.

  // Each of these is true while its warning applies to the input and has not been given.
  bool may_warn_of_bytes_ = true;
  bool may_warn_of_format_;
  bool may_warn_of_prose_;  // A folder of genomes often has a README.
  bool may_warn_of_protein_;

  // Plain text has its letter case watched too, once it has turned out to be nucleotides.
  bool is_known_sequence_;
};

}  // namespace regmax::detail
