#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "base/find_last.hpp"
#include "base/utf8.hpp"
#include "input/block.hpp"

namespace regmax::detail {

// The last bytes of the open record, from which the next block's frontier is guessed.
class Lead {
 public:
  explicit Lead(std::size_t size) : size_(size) {}

  [[nodiscard]] const std::string& text() const { return text_; }

  void pass(const Block& block) {
    const std::string_view tail = last_bytes(block.text.view());
    const std::size_t separator = block.separators > 0 ? find_last(tail, '\n') : tail.npos;
    if (separator != tail.npos) {
      text_ = tail.substr(separator + 1);
    } else if (tail.size() >= size_) {
      text_ = tail;
    } else {
      text_ += tail;
      text_.erase(0, text_.size() - last_bytes(text_).size());
    }
  }

 private:
  [[nodiscard]] std::string_view last_bytes(std::string_view text) const {
    return text.substr(utf8::floor_boundary(text, text.size() - std::min(text.size(), size_)));
  }

  std::size_t size_;
  std::string text_;
};

}  // namespace regmax::detail
