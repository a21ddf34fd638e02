#include "input/fastq.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

simd::ByteClass all_but_space() {
  simd::ByteClass bytes{.has_non_ascii = true};
  for (std::size_t byte = 0; byte < 0x80; ++byte) {
    if (byte != ' ' && (byte < '\t' || byte > '\r')) bytes.add(byte);
  }
  return bytes;
}

// Calls `visit` on each part of `text` between white space; most lines are one part.
template <typename Visit>
void for_each_word(std::string_view text, Visit visit) {
  static const simd::ByteClass visible = all_but_space();
  while (!text.empty()) {
    const std::size_t size = simd::kernels().span(text, visible);
    if (size > 0) visit(text.substr(0, size));
    text.remove_prefix(std::min(size + 1, text.size()));
  }
}

}  // namespace

void FastqParser::parse(std::string_view text, Block& block) {
  while (!text.empty()) {
    const std::string_view piece = text.substr(0, text.find('\n'));
    if (!piece.empty()) take(piece, block);
    if (piece.size() == text.size()) break;
    end_line(block);
    text.remove_prefix(piece.size() + 1);
  }
  if (part_ != Part::between_records && part_ != Part::header) block.ids.add(header_.id());
}

void FastqParser::finish(Block& block) {
  if (!at_line_start_) end_line(block);
  if (part_ == Part::qualities && letters_ == 0) end_line(block);
  if (part_ != Part::between_records) {
    throw Error(ErrorKind::input,
                fmt::format("the FASTQ data is truncated in record '{:.80}'", header_.id()));
  }
}

// Takes a line, or as much of one as a chunk has.
void FastqParser::take(std::string_view piece, Block& block) {
  if (at_line_start_ && part_ == Part::between_records && piece.starts_with('@')) {
    part_ = Part::header;
    header_.clear();
    letters_ = qualities_ = 0;
    piece.remove_prefix(1);
  } else if (at_line_start_ && part_ == Part::sequence) {
    if (piece.starts_with('@')) fail("a '+' line is missing before this header");
    if (piece.starts_with('+')) part_ = Part::plus_line;
  }
  at_line_start_ = false;

  if (part_ == Part::header) return header_.append(piece);
  if (part_ == Part::plus_line) return;
  for_each_word(piece, [&](std::string_view word) {
    if (part_ == Part::between_records) fail("a record must start with '@'");
    if (part_ == Part::sequence) block.text.append(word);
    (part_ == Part::sequence ? letters_ : qualities_) += word.size();
  });
}

void FastqParser::end_line(Block& block) {
  if (part_ == Part::header) {
    part_ = Part::sequence;
  } else if (part_ == Part::plus_line) {
    part_ = Part::qualities;
  } else if (part_ == Part::qualities && qualities_ >= letters_) {
    if (qualities_ > letters_) {
      fail(fmt::format("the qualities of record '{:.80}' do not number its {} letters",
                       header_.id(), letters_));
    }
    block.text.append("\n");
    block.ids.add(header_.id());
    ++block.separators;
    part_ = Part::between_records;
  }
  at_line_start_ = true;
  ++line_;
}

void FastqParser::fail(std::string_view reason) const {
  throw Error(ErrorKind::input, fmt::format("line {} is not valid FASTQ: {}", line_, reason));
}

}  // namespace regmax::detail
