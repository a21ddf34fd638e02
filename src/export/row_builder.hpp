#pragma once

#include <array>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace regmax::detail {

// A row of a few fields that is written into a buffer with no further checks of its room, for a
// listing of millions.
class RowBuilder {
 public:
  // Its texts have at most `text_size` bytes in all.
  RowBuilder(std::string& buffer, std::size_t text_size) {
    if (buffer.size() < text_size + kRoomForNumbers) buffer.resize(text_size + kRoomForNumbers);
    start_ = end_ = buffer.data();
  }

  RowBuilder& tab() {
    *end_++ = '\t';
    return *this;
  }

  // `to_chars` branches on the count of digits, which for lengths and columns is hard to predict.
  // Inlined, it keeps `end_` in a register.
  [[gnu::always_inline]] RowBuilder& number(std::uint64_t value) {
    if (value >= kGroup * kGroup * kGroup) {
      end_ = std::to_chars(end_, end_ + kMaxDigits, value).ptr;
    } else if (value >= kGroup * kGroup) {
      first_group(value / (kGroup * kGroup)).group(value / kGroup % kGroup).group(value % kGroup);
    } else if (value >= kGroup) {
      first_group(value / kGroup).group(value % kGroup);
    } else {
      first_group(value);
    }
    return *this;
  }

  RowBuilder& text(std::string_view value) {
    if (!value.empty()) std::memcpy(end_, value.data(), value.size());
    end_ += value.size();
    return *this;
  }

  // Ends the row, and gives it.
  std::string_view finish() {
    *end_++ = '\n';
    return {start_, end_};
  }

 private:
  static constexpr std::size_t kMaxDigits = 20;
  static constexpr std::size_t kRoomForNumbers = 10 * (kMaxDigits + 1);
  static constexpr std::uint64_t kGroup = 1000;

  // "000001002…999", and room to read four bytes anywhere.
  static constexpr auto kGroups = [] {
    std::array<char, 3 * kGroup + 3> digits{};
    for (std::size_t value = 0; value < kGroup; ++value) {
      digits[3 * value] = static_cast<char>('0' + value / 100);
      digits[3 * value + 1] = static_cast<char>('0' + value / 10 % 10);
      digits[3 * value + 2] = static_cast<char>('0' + value % 10);
    }
    return digits;
  }();

  RowBuilder& group(std::uint64_t value, std::size_t zeros_left_out = 0) {
    std::memcpy(end_, &kGroups[3 * value + zeros_left_out], 4);
    end_ += 3 - zeros_left_out;
    return *this;
  }

  RowBuilder& first_group(std::uint64_t value) {
    return group(value,
                 static_cast<std::size_t>(value < 10) + static_cast<std::size_t>(value < 100));
  }

  char* start_;
  char* end_;
};

}  // namespace regmax::detail
