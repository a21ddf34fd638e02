// In most scripts the high byte of a UTF-16 unit looks like a control character, and in all of them
// the top bytes of a UTF-32 unit do.

#include "input/encoding/detect.hpp"

#include <array>
#include <cstdint>

#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

using namespace std::string_view_literals;

// The longer marks come first.
constexpr std::array<ByteOrderMark, 6> kByteOrderMarks{{
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\x84\x31\x95\x33", "GB18030"},
    {"\xEF\xBB\xBF", "UTF-8"},
    {"\xFF\xFE", "UTF-16LE"},
    {"\xFE\xFF", "UTF-16BE"},
}};

constexpr std::size_t kJudgedSize = 4096;

bool is_zero(std::uint8_t byte) { return byte == 0; }
bool is_plane(std::uint8_t byte) { return byte <= 0x10; }
bool is_low(std::uint8_t byte) { return byte < ' '; }
// But for white space, and for the escape that starts a colour.
constexpr bool is_control(std::uint8_t byte) { return byte < '\t' || (byte > '\r' && byte < 0x1B); }

bool has_control(std::string_view bytes) {
  static constexpr simd::ByteClass kOthers =
      byte_class([](char byte) { return !is_control(byte); });
  return simd::kernels().span(bytes, kOthers) < bytes.size();
}

// Of the units of `step` bytes, the share whose byte `place` passes the test.
double share(std::string_view bytes, std::size_t place, std::size_t step,
             bool (*test)(std::uint8_t)) {
  const std::size_t units = bytes.size() / step;
  std::size_t count = 0;
  for (std::size_t i = 0; i < units; ++i) {
    count += test(static_cast<std::uint8_t>(bytes[i * step + place])) ? 1 : 0;
  }
  return static_cast<double>(count) / static_cast<double>(units);
}

std::optional<std::string_view> unmarked_utf32(std::string_view bytes) {
  const auto fits = [&](std::size_t top, std::size_t plane, std::size_t low) {
    return share(bytes, top, 4, is_zero) == 1 && share(bytes, plane, 4, is_plane) == 1 &&
           share(bytes, low, 4, is_zero) < 0.5 && share(bytes, plane, 4, is_zero) > 0;
  };
  if (fits(3, 2, 0)) return "UTF-32LE";
  if (fits(0, 1, 3)) return "UTF-32BE";
  return std::nullopt;
}

std::string_view utf16_with_high_byte(std::size_t place) {
  return place == 1 ? "UTF-16LE" : "UTF-16BE";
}

}  // namespace

const ByteOrderMark* byte_order_mark(std::string_view head) {
  for (const ByteOrderMark& mark : kByteOrderMarks) {
    if (head.starts_with(mark.bytes)) return &mark;
  }
  return nullptr;
}

std::optional<std::string_view> unmarked_wide_encoding(std::string_view head) {
  head = head.substr(0, kJudgedSize);
  if (head.size() < 4 || !has_control(head)) return std::nullopt;
  if (const auto utf32 = unmarked_utf32(head)) return utf32;
  for (const std::size_t high : {1, 0}) {
    if (share(head, high, 2, is_low) >= 0.7 && share(head, high, 2, is_control) >= 0.05 &&
        share(head, 1 - high, 2, is_zero) < 0.3) {
      return utf16_with_high_byte(high);
    }
  }
  return std::nullopt;
}

std::optional<std::string_view> unmarked_wide_pattern(std::string_view bytes) {
  if (bytes.size() < 4 || bytes.size() % 2 != 0) return std::nullopt;
  // A line end of one byte.
  if ((bytes.ends_with('\n') || bytes.ends_with('\r')) && bytes[bytes.size() - 2] != '\0') {
    return std::nullopt;
  }
  if (const auto utf32 = unmarked_utf32(bytes); utf32 && bytes.size() % 4 == 0) return utf32;
  for (const std::size_t high : {1, 0}) {
    // In a short pattern every unit must look the part, and in a longer one most.
    const double high_controls = share(bytes, high, 2, is_control);
    if ((bytes.size() < 10 ? high_controls == 1 : high_controls > 0.6) &&
        share(bytes, 1 - high, 2, is_control) < high_controls * 2 / 3) {
      return utf16_with_high_byte(high);
    }
  }
  return std::nullopt;
}

}  // namespace regmax::detail
