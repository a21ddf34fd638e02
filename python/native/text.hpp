#pragma once

#include <nanobind/nanobind.h>

#include <memory>
#include <string_view>

#include "offsets.hpp"

namespace regmax::python {

namespace nb = nanobind;

// A `str` or a buffer as the bytes that the library searches. They are the object's own, unless it
// is a `str` that is not ASCII, a buffer with gaps, or no buffer but has `__bytes__`. The object
// must outlive this.
class Text {
 public:
  explicit Text(nb::handle object);
  Text(const Text&) = delete;
  Text& operator=(const Text&) = delete;

  // These need no GIL.
  [[nodiscard]] std::string_view bytes() const { return bytes_; }
  [[nodiscard]] bool is_str() const { return is_str_; }
  // The index in the object of one of `bytes()`.
  [[nodiscard]] std::uint64_t index_of(std::uint64_t offset) const {
    return encoded_ ? offsets_.of_byte(offset) : offset;
  }

  // Whether the object is a `str` or `bytes`: any other may change.
  [[nodiscard]] bool is_immutable() const { return !view_.is_valid(); }

 private:
  template <typename Character>
  void encode(const Character* characters, std::size_t count);
  void read_str(nb::handle object);
  void read_buffer(nb::handle object);

  std::string_view bytes_;
  bool is_str_;
  nb::object view_;  // keeps a buffer from being resized or closed
  std::unique_ptr<char, void (*)(void*)> encoded_{nullptr, nullptr};
  CharacterOffsets offsets_;
};

}  // namespace regmax::python
