#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace regmax::python {

// Turns offsets in the bytes of valid UTF-8 into offsets in its characters, without keeping the
// text. It has a bit for each byte of the blocks that are not all ASCII, and nothing for the rest.
class CharacterOffsets {
 public:
  void append(std::string_view utf8);

  [[nodiscard]] std::uint64_t of_byte(std::uint64_t offset) const;

 private:
  static constexpr std::size_t kBlockSize = 512;

  struct Block {
    std::uint64_t start = 0;
    std::uint64_t continuations_before = 0;
    std::array<std::uint8_t, kBlockSize / 8> is_continuation{};
  };

  std::vector<Block> blocks_;
  std::uint64_t size_ = 0;
  std::uint64_t continuations_ = 0;
};

}  // namespace regmax::python
