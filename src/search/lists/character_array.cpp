#include "search/lists/character_array.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

void CharacterArray::read(std::string_view text) {
  static constexpr simd::ByteClass kAscii = [] {
    simd::ByteClass bytes;
    bytes.ascii.low.fill(0xFF);
    return bytes;
  }();
  text_ = text;
  wide_.clear();
  wide_before_ = 0;
  const simd::Kernels& kernels = simd::kernels();
  if (kernels.span(text, kAscii) == text.size()) return;

  decoded_.resize(text.size());
  std::size_t count = 0;
  for (std::size_t at = 0; at < text.size();) {
    const auto [value, size] = utf8::decode(text, at);
    at += size;
    if (value >= 0x80) wide_.push_back({std::uint32_t(count), std::uint32_t(at - count - 1)});
    decoded_[count++] = value;
    if (value >= 0x80 || at == text.size() || !utf8::is_ascii(text[at])) continue;
    const std::size_t run = kernels.span(text.substr(at), kAscii);
    std::copy_n(reinterpret_cast<const std::uint8_t*>(&text[at]), run, &decoded_[count]);
    at += run;
    count += run;
  }
  decoded_.resize(count);
}

std::size_t CharacterArray::extra_bytes_before(std::size_t index) const {
  while (wide_before_ > 0 && wide_[wide_before_ - 1].index >= index) --wide_before_;
  while (wide_before_ < wide_.size() && wide_[wide_before_].index < index) ++wide_before_;
  return wide_before_ == 0 ? 0 : wide_[wide_before_ - 1].extra_bytes;
}

}  // namespace regmax::detail
