#include "input/fasta.hpp"

#include <fmt/core.h>

#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

simd::ByteClass all_but_marks() {
  simd::ByteClass bytes{.has_non_ascii = true};
  for (std::size_t byte = 0; byte < 0x80; ++byte) {
    if (byte != '>' && byte != ';') bytes.add(byte);
  }
  return bytes;
}

}  // namespace

void FastaParser::parse(std::string_view text, Block& block) {
  while (!text.empty()) {
    if (place_ == Place::header || place_ == Place::comment) {
      const std::string_view line = text.substr(0, text.find('\n'));
      if (place_ == Place::header) header_.append(line);
      if (line.size() == text.size()) break;
      text.remove_prefix(line.size() + 1);
      place_ = Place::line_start;
    } else if (place_ == Place::line_start && text.starts_with('>')) {
      end_record(block);
      in_record_ = true;
      header_.clear();
      text.remove_prefix(1);
      place_ = Place::header;
    } else if (place_ == Place::line_start && text.starts_with(';')) {
      place_ = Place::comment;
    } else {
      text.remove_prefix(take_sequence(text, block));
    }
  }
  if (in_record_ && place_ != Place::header) block.ids.add(header_.id());
}

void FastaParser::finish(Block& block) { end_record(block); }

// Takes all the lines up to the next mark at once, which is what keeps FASTA near plain text's
// speed.
std::size_t FastaParser::take_sequence(std::string_view text, Block& block) {
  if (in_record_ && text.starts_with('>')) {
    throw Error(
        ErrorKind::input,
        fmt::format("sequence '{:.80}' holds a '>'; a header must start its line", header_.id()));
  }
  static const simd::ByteClass unmarked = all_but_marks();
  const simd::Kernels& kernels = simd::kernels();
  text = text.substr(0, 1 + kernels.span(text.substr(1), unmarked));
  block.text.append(text, kernels.copy_without_space);
  if (!in_record_ && block.text.size() > 0) {
    throw Error(ErrorKind::input, "it is not FASTA: there is text before the first '>' header");
  }
  place_ = text.ends_with('\n') ? Place::line_start : Place::sequence;
  return text.size();
}

void FastaParser::end_record(Block& block) {
  if (!in_record_) return;
  block.text.append("\n");
  block.ids.add(header_.id());
  ++block.separators;
}

}  // namespace regmax::detail
