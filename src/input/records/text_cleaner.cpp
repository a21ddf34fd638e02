#include "input/records/text_cleaner.hpp"

#include <utility>

#include "base/utf8.hpp"

namespace regmax::detail {

simd::Census TextCleaner::clean(TextChunk& chunk) {
  Buffer& text = chunk.text;
  simd::Census census = chunk.census ? *chunk.census : simd::kernels().census(text.view());
  for (const char byte : unfinished_) census.bits |= static_cast<std::uint8_t>(byte);
  text.prepend(unfinished_);
  const std::size_t whole = text.size() - (chunk.is_end ? 0 : utf8::unfinished_tail(text.view()));
  unfinished_ = text.view().substr(whole);
  text.resize(whole);

  const bool has_returns = census.has_carriage_return || after_carriage_return_;
  if (line_ends_ == LineEnds::unified && has_returns && whole > 0) {
    unify_line_ends(text);
    census = simd::kernels().census(text.view());
  }
  if (!census.is_ascii()) mark_invalid_bytes(text);
  lines_ += census.newlines;
  return census;
}

void TextCleaner::unify_line_ends(Buffer& text) {
  std::string_view rest = text.view();
  // A CR that ended the last chunk has been given as LF already.
  if (after_carriage_return_ && rest.starts_with('\n')) rest.remove_prefix(1);
  after_carriage_return_ = rest.ends_with('\r');
  scratch_.clear();
  scratch_.append(rest, simd::kernels().copy_with_line_feeds);
  std::swap(text, scratch_);
}

void TextCleaner::mark_invalid_bytes(Buffer& text) {
  const std::string_view view = text.view();
  for (std::size_t at = 0; (at += simd::kernels().valid_prefix(view.substr(at))) < view.size();
       ++at) {
    if (!first_invalid_line_) {
      first_invalid_line_ = lines_ + simd::kernels().census(view.substr(0, at)).newlines + 1;
    }
    text.data()[at] = kInvalidByte;
  }
}

}  // namespace regmax::detail
