#pragma once

#include <cstdint>
#include <optional>
#include <variant>

#include "input/block.hpp"
#include "input/fasta.hpp"
#include "input/fastq.hpp"
#include "input/source.hpp"
#include "input/text_reader.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

// How an input divides, if the user does not say.
Records default_records(const Input& input);

// Turns UTF-8 into blocks of records.
class RecordReader {
 public:
  RecordReader(SourcePtr source, Records records, std::size_t block_size);

  // Replaces `block` with the next. The last one has no text but a separator, if one is due.
  void read(Block& block);

  [[nodiscard]] std::optional<std::uint64_t> first_invalid_line() const {
    return text_.first_invalid_line();
  }

 private:
  void read_text(Block& block);
  template <typename Parser>
  void read_sequences(Parser& parser, Block& block);

  TextReader text_;
  Records records_;
  std::variant<std::monostate, FastaParser, FastqParser> parser_;
  Buffer chunk_;
  bool is_ascii_ = true;  // the last chunk

  std::uint64_t offset_ = 0;
  std::uint64_t records_read_ = 0;
  std::uint64_t column_ = 0;
};

}  // namespace regmax::detail
