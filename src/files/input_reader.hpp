// Reads one input as chunks of UTF-8. Chunks are claimed in order, by one thread at a time. Then
// any number are loaded at once, which for a plain file and for BGZF is most of the work.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "files/sniff.hpp"
#include "files/storage/file_source.hpp"
#include "files/storage/walk.hpp"
#include "hints/input_hints.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

struct ReadOptions {
  std::optional<Records> records;
  std::optional<std::string> encoding;
  bool expects_sequences = false;  // FASTA and FASTQ are then known by their content
  std::optional<FileId> output;    // which must not be read
};

// A fault is never thrown: it comes in a chunk, after the text that precedes it.
class InputReader {
 public:
  // Opens the input, and waits for its first line.
  InputReader(const Entry& entry, const ReadOptions& options);
  InputReader(const InputReader&) = delete;
  InputReader& operator=(const InputReader&) = delete;

  // It is a binary file in a folder, and has no chunks.
  [[nodiscard]] bool is_skipped() const { return !text_.source && !fault_; }
  [[nodiscard]] const InputFacts& facts() const { return facts_; }

  // No chunk comes after one that has `is_end` or a `fault`.
  void claim(Chunk& chunk, std::size_t size);
  void load(Chunk& chunk) const;

 private:
  // Gives the kind of record, if the content tells it.
  std::optional<Records> open(const Entry& entry, const ReadOptions& options);

  SourceFacts source_facts_;
  Decoded text_;
  std::optional<Error> fault_;  // in opening it
  InputFacts facts_;
};

}  // namespace regmax::detail
