#include "input/records/fastq.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

// Up to the first white space.
std::string_view first_word(std::string_view text) {
  static constexpr simd::ByteClass kVisible =
      byte_class([](char byte) { return !is_ascii_space(byte); });
  return text.substr(0, simd::kernels().span(text, kVisible));
}

// Calls `visit` on each part of `text` between white space; most lines are one part.
template <typename Visit>
void for_each_word(std::string_view text, Visit visit) {
  while (!text.empty()) {
    const std::string_view word = first_word(text);
    if (!word.empty()) visit(word);
    text.remove_prefix(std::min(word.size() + 1, text.size()));
  }
}

void add_read(std::string_view id, std::string_view letters, Block& block) {
  block.text.append(letters);
  block.text.append("\n");
  block.ids.add(id);
  ++block.separators;
}

}  // namespace

void FastqParser::parse(std::string_view text, Block& block) {
  while (!text.empty() && !fault_) {
    const bool may_start = part_ == Part::between_records && at_line_start_;
    if (const std::size_t taken = may_start ? take_plain_record(text, block) : 0) {
      text.remove_prefix(taken);
      continue;
    }
    const std::string_view piece = text.substr(0, text.find('\n'));
    if (!piece.empty()) take(piece, block);
    if (fault_ || piece.size() == text.size()) break;
    end_line(block);
    text.remove_prefix(piece.size() + 1);
  }
}

// Nearly every record is four whole lines with nothing odd in them. Returns its size, or else 0.
std::size_t FastqParser::take_plain_record(std::string_view text, Block& block) {
  const auto ends_line = [&](std::size_t at) { return at < text.size() && text[at] == '\n'; };
  if (!text.starts_with('@')) return 0;
  const std::string_view id = first_word(text.substr(1));
  std::size_t at = 1 + id.size();
  if (id.empty() || id.size() > SequenceHeader::kMaxIdSize || at == text.size()) return 0;
  if (text[at] == ' ' || text[at] == '\t') at = text.find('\n', at);
  if (!ends_line(at)) return 0;

  const std::string_view letters = first_word(text.substr(++at));
  at += letters.size();
  if (letters.starts_with('@') || letters.starts_with('+')) return 0;
  if (!text.substr(at).starts_with("\n+")) return 0;
  at = ends_line(at + 2) ? at + 2 : text.find('\n', at + 2);
  if (!ends_line(at) || first_word(text.substr(++at)).size() != letters.size()) return 0;
  at += letters.size();
  if (!ends_line(at)) return 0;

  add_read(id, letters, block);
  line_ += 4;
  return at + 1;
}

void FastqParser::end_block(Block& block) const {
  if (part_ != Part::between_records && letters_ > kMaxHeld) block.ids.add(header_.id());
}

void FastqParser::finish(Block& block) {
  if (!at_line_start_) end_line(block);
  if (!fault_ && part_ == Part::qualities && letters_ == 0) end_line(block);
  if (!fault_ && part_ != Part::between_records) {
    fault_.emplace(ErrorKind::input,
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
    if (piece.starts_with('@')) return fail("a '+' line is missing before this header");
    if (piece.starts_with('+')) part_ = Part::plus_line;
  }
  at_line_start_ = false;

  if (part_ == Part::header) fault_ = header_.append(piece);
  if (part_ == Part::header || part_ == Part::plus_line) return;
  for_each_word(piece, [&](std::string_view word) {
    if (part_ == Part::between_records) return fail("a record must start with '@'");
    if (part_ == Part::sequence) return take_letters(word, block);
    qualities_ += word.size();
  });
}

void FastqParser::take_letters(std::string_view letters, Block& block) {
  letters_ += letters.size();
  held_ += letters;
  if (letters_ <= kMaxHeld) return;
  block.text.append(held_);
  held_.clear();
}

void FastqParser::end_line(Block& block) {
  if (part_ == Part::header) {
    part_ = Part::sequence;
  } else if (part_ == Part::plus_line) {
    part_ = Part::qualities;
  } else if (part_ == Part::qualities && qualities_ >= letters_) {
    if (qualities_ > letters_) {
      return fail(fmt::format("the qualities of record '{:.80}' do not number its {} letters",
                              header_.id(), letters_));
    }
    add_read(header_.id(), held_, block);
    held_.clear();
    part_ = Part::between_records;
  }
  at_line_start_ = true;
  ++line_;
}

void FastqParser::fail(std::string_view reason) {
  fault_.emplace(ErrorKind::input, fmt::format("line {} is not valid FASTQ: {}", line_, reason));
}

}  // namespace regmax::detail
