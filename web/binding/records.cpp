#include "records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <initializer_list>
#include <utility>

#include "base/utf8.hpp"

namespace regmax::web {
namespace {

constexpr std::size_t kMaxIdSize = std::size_t{1} << 20;

// The number of bytes at the start of `text` that are above `limit`, which is ASCII.
std::size_t span_above(std::string_view text, std::uint8_t limit) {
  static_assert(std::endian::native == std::endian::little);
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  std::size_t size = 0;
  for (std::uint64_t word = 0; size + sizeof word <= text.size(); size += sizeof word) {
    std::memcpy(&word, text.data() + size, sizeof word);
    const std::uint64_t low = (word - kOnes * (limit + 1U)) & ~word & (kOnes << 7);
    if (low != 0) return size + static_cast<std::size_t>(std::countr_zero(low)) / 8;
  }
  while (size < text.size() && static_cast<std::uint8_t>(text[size]) > limit) ++size;
  return size;
}

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, word) > 0;
}

// Without the blank lines and ';' comments that may come before a first header.
std::string_view from_first_header(std::string_view text) {
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    if (!text.starts_with(';')) return text;
    text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
  }
}

}  // namespace

void RecordSplitter::feed(std::string_view chunk) {
  if (!unfinished_.empty()) chunk = unfinished_.append(chunk);
  const std::size_t whole = chunk.size() - utf8::unfinished_tail(chunk);
  split(chunk.substr(0, whole));
  unfinished_ = std::string(chunk.substr(whole));
}

void RecordSplitter::finish() {
  split(unfinished_);
  if (!at_line_start_) end_line();
  if (records_ == Records::fastq && line_ == Line::qualities && letters_ == 0) end_line();
  if (records_ == Records::fastq && in_record_) fail("the record is truncated");
  // An empty input is one empty record.
  if (in_record_ || !has_record_) end_record();
}

void RecordSplitter::split(std::string_view text) {
  if (records_ == Records::file) {
    sink_->take(text, offset_);
    offset_ += text.size();
    return;
  }
  const std::uint8_t limit = records_ == Records::lines ? '\r' : ' ';
  while (!text.empty()) {
    const std::size_t word_size = span_above(text, limit);
    const std::string_view piece = text.substr(0, std::max<std::size_t>(word_size, 1));
    const char first = piece.front();
    if (first == '\r' || first == '\n') {
      if (first == '\r' || !after_carriage_return_) end_line();
    } else if (first == ' ' || (first >= '\t' && first <= '\r')) {
      take_blank(piece);
    } else {
      take_word(piece);
    }
    after_carriage_return_ = first == '\r';
    offset_ += piece.size();
    text.remove_prefix(piece.size());
  }
}

void RecordSplitter::take_blank(std::string_view blank) {
  at_line_start_ = false;
  if (records_ == Records::lines) sink_->take(blank, offset_);
  id_is_complete_ = !id_.empty();
}

void RecordSplitter::take_word(std::string_view word) {
  const bool starts_line = std::exchange(at_line_start_, false);
  if (records_ == Records::lines) return sink_->take(word, offset_);
  if (starts_line) records_ == Records::fasta ? start_fasta_line(word) : start_fastq_line(word);
  switch (line_) {
    case Line::outside: fail("there is text before a header");
    case Line::header:
      if (!id_is_complete_) id_ += word;
      if (id_.size() > kMaxIdSize) fail("the sequence's id passes the limit of 1 MiB");
      break;
    case Line::sequence:
      if (records_ == Records::fasta && word.find('>') != std::string_view::npos) {
        fail("a header must start its line");
      }
      letters_ += word.size();
      sink_->take(word, offset_);
      break;
    case Line::qualities: qualities_ += word.size(); break;
    case Line::ignored: break;
  }
}

void RecordSplitter::start_fasta_line(std::string_view& word) {
  if (word.starts_with(';')) line_ = Line::ignored;
  if (!word.starts_with('>')) return;
  if (in_record_) end_record();
  start_header(word);
}

void RecordSplitter::start_fastq_line(std::string_view& word) {
  if (line_ == Line::outside && word.starts_with('@')) return start_header(word);
  if (line_ != Line::sequence) return;
  if (word.starts_with('@')) fail("a '+' line is missing before this header");
  if (word.starts_with('+')) line_ = Line::ignored;
}

void RecordSplitter::start_header(std::string_view& word) {
  word.remove_prefix(1);
  line_ = Line::header;
  in_record_ = true;
  id_.clear();
  id_is_complete_ = false;
  letters_ = qualities_ = 0;
}

void RecordSplitter::end_line() {
  if (records_ == Records::lines) {
    end_record();
  } else if (records_ == Records::fasta || line_ == Line::header) {
    line_ = in_record_ ? Line::sequence : Line::outside;
  } else if (line_ == Line::ignored) {
    line_ = Line::qualities;
  } else if (line_ == Line::qualities && qualities_ >= letters_) {
    if (qualities_ > letters_) fail("there are more qualities than letters");
    end_record();
    line_ = Line::outside;
  }
  at_line_start_ = true;
  ++line_number_;
}

void RecordSplitter::end_record() {
  sink_->end_record(id_, offset_);
  in_record_ = false;
  has_record_ = true;
}

void RecordSplitter::fail(std::string_view reason) const {
  throw Error(ErrorKind::input,
              fmt::format("line {} is not valid {}: {}", line_number_,
                          records_ == Records::fasta ? "FASTA" : "FASTQ", reason));
}

Records default_records(std::string name, std::string_view head, bool expects_sequences) {
  head = from_first_header(head);
  const bool is_sam = is_among(head.substr(0, 4), {"@HD\t", "@SQ\t", "@RG\t", "@PG\t", "@CO\t"});
  if (expects_sequences && head.starts_with('>')) return Records::fasta;
  if (expects_sequences && head.starts_with('@') && !is_sam) return Records::fastq;

  for (char& byte : name) byte = byte >= 'A' && byte <= 'Z' ? char(byte - 'A' + 'a') : byte;
  const auto extension = [&] { return name.substr(std::min(name.rfind('.'), name.size())); };
  while (is_among(extension(), {".gz", ".bgz"})) name.erase(name.rfind('.'));
  if (is_among(extension(),
               {".fa", ".fasta", ".fas", ".fna", ".faa", ".ffn", ".frn", ".fsa", ".mfa"})) {
    return Records::fasta;
  }
  return is_among(extension(), {".fq", ".fastq"}) ? Records::fastq : Records::lines;
}

}  // namespace regmax::web
