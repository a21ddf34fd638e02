// Reads one input, in three steps for each chunk. Chunks are claimed in order and parsed in order,
// each by one thread at a time. In between, any number are loaded at once, which for a plain file
// and for BGZF is most of the work.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "files/sniff.hpp"
#include "files/storage/file_source.hpp"
#include "files/storage/walk.hpp"
#include "input/block.hpp"
#include "input/records/record_parser.hpp"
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
  [[nodiscard]] Records records() const { return records_; }
  [[nodiscard]] const std::string& encoding() const { return text_.encoding; }

  // No chunk comes after one that has `is_end` or a `fault`.
  void claim(Chunk& chunk, std::size_t size);
  void load(Chunk& chunk) const;
  RecordParser& parser() { return parser_; }
  [[nodiscard]] const RecordParser& parser() const { return parser_; }

 private:
  Records open(const Entry& entry, const ReadOptions& options);

  SourceFacts facts_;
  Decoded text_;
  std::optional<Error> fault_;  // in opening it
  Records records_;
  RecordParser parser_;
};

}  // namespace regmax::detail
