#pragma once

#include <cstdint>
#include <optional>
#include <variant>

#include "input/block.hpp"
#include "input/chunk.hpp"
#include "input/records/fasta.hpp"
#include "input/records/fastq.hpp"
#include "input/records/flat_file.hpp"
#include "input/records/text_cleaner.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

// Turns chunks of UTF-8, in order, into blocks of records.
class RecordParser {
 public:
  explicit RecordParser(Records records);

  // Replaces `block` with the chunk's records, as far as a fault, which it puts in the chunk. The
  // two may trade buffers. `expected` is what the block's `expected` bytes are among; it has LF.
  void parse(TextChunk& chunk, Block& block, const simd::ByteClass& expected);

  [[nodiscard]] std::optional<std::uint64_t> first_invalid_line() const {
    return cleaner_.first_invalid_line();
  }

 private:
  void parse_text(TextChunk& chunk, Block& block, const simd::ByteClass& expected);
  template <typename Parser>
  void parse_sequences(Parser& parser, TextChunk& chunk, Block& block);
  void count(const Block& block);

  TextCleaner cleaner_;
  Records records_;
  std::variant<std::monostate, FastaParser, FastqParser, FlatFileParser> parser_;

  std::uint64_t offset_ = 0;
  std::uint64_t records_read_ = 0;
  std::uint64_t column_ = 0;
};

}  // namespace regmax::detail
