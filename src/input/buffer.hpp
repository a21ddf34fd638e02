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
// clear new room, and it starts on a cache line.
class Buffer {
 public:
  [[nodiscard]] std::string_view view() const { return {data_.get(), size_}; }
  [[nodiscard]] char* data() { return data_.get(); }
  [[nodiscard]] std::size_t size() const { return size_; }

  // Room for `count` more bytes and the kernels' slack; `resize` then takes in what was written.
  std::span<char> room(std::size_t count) {
    if (const std::size_t needed = size_ + count + simd::kOutputSlack; needed > capacity_) {
      capacity_ = std::max(needed, capacity_ + capacity_ / 2);
      Storage larger(static_cast<char*>(::operator new(capacity_, kAlignment)));
      std::copy_n(data_.get(), size_, larger.get());
      data_ = std::move(larger);
    }
    return {data_.get() + size_, count};
  }

  void resize(std::size_t size) { size_ = size; }
  void append(std::string_view text) { size_ += text.copy(room(text.size()).data(), text.size()); }

  // Appends what one of the copying kernels makes of `text`.
  template <typename Kernel>
  void append(std::string_view text, Kernel kernel) {
    size_ += kernel(text, room(text.size()).data());
  }

 private:
  static constexpr std::align_val_t kAlignment{64};
  struct Free {
    void operator()(char* bytes) const { ::operator delete(bytes, kAlignment); }
  };
  using Storage = std::unique_ptr<char, Free>;

  Storage data_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace regmax::detail
