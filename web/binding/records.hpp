#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "regmax/files.hpp"

namespace regmax::web {

// Takes the records of a text, piece by piece.
class RecordSink {
 public:
  virtual ~RecordSink() = default;

  // The next whole characters of the record, which the text has at the byte `offset`.
  virtual void take(std::string_view piece, std::uint64_t offset) = 0;
  // `id` is that of a sequence, and `offset` is at or near the record's end.
  virtual void end_record(std::string_view id, std::uint64_t offset) = 0;
};

// Divides UTF-8 that arrives in chunks into records, by the command's rules. The library's own
// reader is not part of the core: it needs threads and exceptions.
class RecordSplitter {
 public:
  RecordSplitter(Records records, RecordSink& sink) : records_(records), sink_(&sink) {}

  void feed(std::string_view chunk);
  void finish();
  // Ends the current record where it stands, if the rest of the text is of no interest.
  void end_record();

 private:
  // What the current line is.
  enum class Line { outside, header, sequence, ignored, qualities };

  void split(std::string_view text);
  void take_word(std::string_view word);
  void take_blank(std::string_view blank);
  void start_fasta_line(std::string_view& word);
  void start_fastq_line(std::string_view& word);
  void start_header(std::string_view& word);
  void end_line();
  [[noreturn]] void fail(std::string_view reason) const;

  Records records_;
  RecordSink* sink_;
  std::string unfinished_;  // a character that the last chunk cut
  std::uint64_t offset_ = 0;
  std::uint64_t line_number_ = 1;
  bool at_line_start_ = true;
  bool after_carriage_return_ = false;
  bool in_record_ = false;
  bool has_record_ = false;

  Line line_ = Line::outside;
  std::string id_;
  bool id_is_complete_ = false;
  std::uint64_t letters_ = 0;
  std::uint64_t qualities_ = 0;
};

// How a file divides if the user does not say. `head` is its start.
Records default_records(std::string name, std::string_view head, bool expects_sequences);

}  // namespace regmax::web
