#include "input/records/fasta.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "input/byte_class.hpp"

namespace regmax::detail {

void FastaParser::expect(const simd::ByteClass& bytes) {
  static constexpr simd::ByteClass kUsual = byte_class(
      [](char byte) { return is_ascii_letter(byte) || byte == '-' || byte == '.' || byte == '*'; },
      NonAscii::excluded);
  expected_ = kUsual;
  expected_.keep_only(bytes);
}

simd::Copied FastaParser::take_expected(std::string_view text, Block& block) {
  if (!in_record_ || place_ == Place::header || place_ == Place::comment) return {};
  Buffer& out = block.text;
  const simd::Copied copied =
      simd::kernels().join_lines(text, expected_, out.room(text.size()).data());
  if (block.expected == out.size()) block.expected += copied.written;
  out.resize(out.size() + copied.written);
  if (copied.read > 0) place_ = text[copied.read - 1] == '\n' ? Place::line_start : Place::sequence;
  return copied;
}

void FastaParser::parse(std::string_view text, Block& block) {
  while (!text.empty() && !fault_) {
    if (place_ == Place::header || place_ == Place::comment) {
      const std::string_view line = text.substr(0, text.find('\n'));
      if (place_ == Place::header) fault_ = header_.append(line);
      if (fault_ || line.size() == text.size()) break;
      text.remove_prefix(line.size() + 1);
      place_ = Place::line_start;
    } else if (place_ == Place::line_start && text.starts_with('>')) {
      end_record(block);
      in_record_ = true;
      header_.clear();
      text.remove_prefix(1);
      place_ = Place::header;
    } else if (place_ == Place::line_start && starts_comment(text[0])) {
      place_ = Place::comment;
    } else if (const std::size_t taken = take_expected(text, block).read) {
      text.remove_prefix(taken);
    } else {
      text.remove_prefix(take_sequence(text, block));
    }
  }
}

void FastaParser::end_block(Block& block) const {
  if (in_record_ && place_ != Place::header) block.ids.add(header_.id());
}

void FastaParser::finish(Block& block) {
  end_record(block);
  in_record_ = false;
}

// Takes all the lines up to the next mark at once.
std::size_t FastaParser::take_sequence(std::string_view text, Block& block) {
  if (in_record_ && text.starts_with('>')) {
    fault_.emplace(
        ErrorKind::input,
        fmt::format("sequence '{:.80}' holds a '>'; a header must start its line", header_.id()));
    return 0;
  }
  static constexpr simd::ByteClass kUnmarked =
      byte_class([](char byte) { return byte != '>' && byte != ';'; });
  const simd::Kernels& kernels = simd::kernels();
  // Before the first header, the next line may be a comment of another kind.
  if (!in_record_) text = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
  text = text.substr(0, 1 + kernels.span(text.substr(1), kUnmarked));
  block.text.append(text, kernels.copy_without_space);
  if (!in_record_ && block.text.size() > 0) {
    block.text.clear();
    fault_.emplace(ErrorKind::input, "it is not FASTA: there is text before the first '>' header");
  }
  place_ = text.ends_with('\n') ? Place::line_start : Place::sequence;
  return text.size();
}

void FastaParser::end_record(Block& block) {
  if (!in_record_) return;
  if (block.expected == block.text.size()) ++block.expected;
  block.text.append("\n");
  block.ids.add(header_.id());
  ++block.separators;
}

}  // namespace regmax::detail
