#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <span>
#include <string_view>

#include "simd/kernels.hpp"

namespace regmax::detail {

// Text that is written in place, by reads and by the vector kernels. Unlike a string it does not
// clear new room, it starts on a cache line, and a few bytes can be put before it.
class Buffer {
 public:
  [[nodiscard]] std::string_view view() const { return {storage_.get() + start_, size_}; }
  [[nodiscard]] char* data() { return storage_.get() + start_; }
  [[nodiscard]] std::size_t size() const { return size_; }

  // Room for `count` more bytes and the kernels' slack; `resize` then takes in what was written.
  std::span<char> room(std::size_t count) {
    const std::size_t needed = size_ + count + simd::kOutputSlack;
    if (start_ + needed > capacity_) {
      capacity_ = std::max(kFrontRoom + needed, capacity_ + capacity_ / 2);
      Storage larger(static_cast<char*>(::operator new(capacity_, kAlignment)));
      std::copy_n(data(), size_, larger.get() + kFrontRoom);
      storage_ = std::move(larger);
      start_ = kFrontRoom;
    }
    return {data() + size_, count};
  }

  void resize(std::size_t size) { size_ = size; }

  void clear() {
    start_ = storage_ ? kFrontRoom : 0;
    size_ = 0;
  }

  void remove_prefix(std::size_t count) {
    start_ += count;
    size_ -= count;
  }

  // At most kFrontRoom bytes since the last `clear`.
  void prepend(std::string_view text) {
    room(0);
    start_ -= text.size();
    size_ += text.copy(data(), text.size());
  }

  void append(std::string_view text) { size_ += text.copy(room(text.size()).data(), text.size()); }

  // Appends what one of the copying kernels makes of `text`.
  template <typename Kernel>
  void append(std::string_view text, Kernel kernel) {
    size_ += kernel(text, room(text.size()).data());
  }

 private:
  static constexpr std::size_t kFrontRoom = 64;
  static constexpr std::align_val_t kAlignment{kFrontRoom};
  struct Free {
    void operator()(char* bytes) const { ::operator delete(bytes, kAlignment); }
  };
  using Storage = std::unique_ptr<char, Free>;

  Storage storage_;
  std::size_t start_ = 0;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace regmax::detail
