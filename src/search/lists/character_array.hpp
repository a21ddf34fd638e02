#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace regmax::detail {

// A text as an array of characters, in which a word of n letters takes n places. ASCII is such an
// array already, and anything else is decoded.
class CharacterArray {
 public:
  // `text` must last until the next call.
  void read(std::string_view text);

  // Calls `action` with a span of bytes or of `char32_t`.
  template <typename Action>
  void visit(Action action) const {
    if (wide_.empty()) {
      action(std::span(reinterpret_cast<const std::uint8_t*>(text_.data()), text_.size()));
    } else {
      action(std::span(decoded_));
    }
  }

  // The byte at which a character starts, or the end of the text.
  [[nodiscard]] std::size_t byte_of(std::size_t index) const {
    return wide_.empty() ? index : index + extra_bytes_before(index);
  }

 private:
  // A character beyond ASCII, and the bytes beyond the first of it and of all those before it.
  struct Wide {
    std::uint32_t index;
    std::uint32_t extra_bytes;
  };

  [[nodiscard]] std::size_t extra_bytes_before(std::size_t index) const;

  std::string_view text_;
  std::vector<char32_t> decoded_;
  std::vector<Wide> wide_;
  // Look-ups mostly come in order, so each starts from where the last one ended.
  mutable std::size_t wide_before_ = 0;
};

}  // namespace regmax::detail
