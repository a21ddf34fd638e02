#include "input/text_reader.hpp"

#include <utility>

#include "base/utf8.hpp"

namespace regmax::detail {

simd::Survey TextReader::read(Buffer& chunk) {
  simd::Survey survey;
  do {
    read_whole_characters(chunk);
    if (chunk.size() == 0) return {};
    survey = simd::kernels().survey(chunk.view());
    if (line_ends_ == LineEnds::unified && (survey.has_carriage_return || after_carriage_return_)) {
      unify_line_ends(chunk);
      survey = simd::kernels().survey(chunk.view());
    }
  } while (chunk.size() == 0);
  if (!survey.is_ascii) mark_invalid_bytes(chunk);
  lines_ += survey.newlines;
  return survey;
}

void TextReader::read_whole_characters(Buffer& chunk) {
  chunk.resize(0);
  chunk.append(std::exchange(unfinished_, {}));
  while (const std::size_t size = source_->read(chunk.room(chunk_size_))) {
    chunk.resize(chunk.size() + size);
    const std::size_t whole = chunk.size() - utf8::unfinished_tail(chunk.view());
    if (whole == 0) continue;
    unfinished_ = chunk.view().substr(whole);
    return chunk.resize(whole);
  }
}

void TextReader::unify_line_ends(Buffer& chunk) {
  std::string_view text = chunk.view();
  // A CR that ended the last chunk has been given as LF already.
  if (after_carriage_return_ && text.starts_with('\n')) text.remove_prefix(1);
  after_carriage_return_ = text.ends_with('\r');
  scratch_.resize(0);
  scratch_.append(text, simd::kernels().copy_with_line_feeds);
  std::swap(chunk, scratch_);
}

void TextReader::mark_invalid_bytes(Buffer& chunk) {
  const std::string_view text = chunk.view();
  for (std::size_t at = 0; (at += simd::kernels().valid_prefix(text.substr(at))) < text.size();
       ++at) {
    if (!first_invalid_line_) {
      first_invalid_line_ = lines_ + simd::kernels().survey(text.substr(0, at)).newlines + 1;
    }
    chunk.data()[at] = kInvalidByte;
  }
}

}  // namespace regmax::detail
