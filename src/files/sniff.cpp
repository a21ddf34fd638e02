#include "files/sniff.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <utility>

#include "files/compression/decompressed_source.hpp"
#include "input/encoding/converter.hpp"
#include "input/encoding/detect.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kEnoughToTell = 64;
constexpr int kMaxLayers = 4;

// No signature or mark holds a line end, so a line is enough, unless what looks like its end is a
// part of a wider unit.
bool is_enough(std::string_view head) {
  if (head.size() >= kEnoughToTell || compression_of(head) != nullptr) return true;
  if (head.find_first_of("\r\n") == std::string_view::npos) return false;
  const auto is_high_byte = [](char byte) { return static_cast<std::uint8_t>(byte) < '\t'; };
  if (byte_order_mark(head) != nullptr || std::ranges::none_of(head, is_high_byte)) return true;
  std::string whole(head);
  if (whole.size() % 2 != 0) whole += '\0';
  if (whole.size() % 4 != 0 && head.find(std::string_view("\0\0", 2)) != std::string_view::npos) {
    whole.append(2, '\0');
  }
  return whole.size() == head.size() || !unmarked_wide_encoding(whole);
}

std::unique_ptr<Peekable> with_head(SourcePtr source) {
  auto bytes = std::make_unique<Peekable>(std::move(source));
  while (!is_enough(bytes->head()) && bytes->extend()) {
  }
  if (bytes->head().empty()) bytes->throw_fault();
  return bytes;
}

std::string choose_encoding(const Peekable& bytes, const std::optional<std::string>& named) {
  const std::string_view head = bytes.head();
  // Damage can look like anything, and its own error will come.
  if (bytes.has_failed()) return named ? encoding_named(*named, head) : "UTF-8";
  const std::optional<std::string_view> wide = unmarked_wide_encoding(head);
  // In UTF-16 and UTF-32, "]" starts as lzma does.
  if (const auto error = wide ? std::nullopt : unread_format_error(head)) throw Error(*error);
  if (!named && wide) {
    throw Error(ErrorKind::encoding,
                fmt::format("it looks like {} without a byte-order mark", *wide));
  }
  return named ? encoding_named(*named, head) : "UTF-8";
}

}  // namespace

std::unique_ptr<Peekable> unpacked(SourcePtr source, SourceFacts& facts) {
  std::unique_ptr<Peekable> bytes = with_head(std::move(source));
  for (int layers = 0; const Compression* compression = compression_of(bytes->head()); ++layers) {
    if (layers == kMaxLayers) {
      throw Error(ErrorKind::limit,
                  fmt::format("it passes the limit of {} layers of compression", layers));
    }
    if (layers == 0) facts.compression = compression->name;
    bytes = with_head(decompressed(std::move(bytes), *compression, facts));
  }
  return bytes;
}

std::string encoding_named(const std::string& name, std::string_view head) {
  std::string usual = converter_for(name)->name();
  const std::optional<std::string_view> wide = unmarked_wide_encoding(head);
  if (wide && wide->starts_with(usual)) return std::string(*wide);
  return usual.starts_with("UTF-") ? usual : name;
}

bool is_binary(std::string_view head, const std::optional<std::string>& encoding) {
  if (byte_order_mark(head) != nullptr) return false;
  if (head.find('\0') == std::string_view::npos) {
    return head.starts_with("%PDF-") || unread_format_error(head);
  }
  if (!encoding) return true;
  const std::string name = converter_for(*encoding)->name();
  const std::optional<std::string_view> wide = unmarked_wide_encoding(head);
  if (wide) return !wide->starts_with(name);
  // Chinese text does not look wide. It has no unit that is all zeros, as binary files have.
  return !name.starts_with("UTF-16") ||
         head.find(std::string_view("\0\0\0", 3)) != std::string_view::npos;
}

Decoded decoded(std::unique_ptr<Peekable> bytes, const std::optional<std::string>& encoding) {
  const bool is_marked = byte_order_mark(bytes->head()) != nullptr;
  std::string name = is_marked ? "" : choose_encoding(*bytes, encoding);
  return decoded_as(std::move(bytes), std::move(name));
}

Decoded decoded_as(std::unique_ptr<Peekable> bytes, std::string encoding) {
  if (const ByteOrderMark* mark = byte_order_mark(bytes->head())) {
    encoding = mark->encoding;
    bytes->skip(mark->bytes.size());
  }
  if (encoding != "UTF-8") {
    bytes = std::make_unique<Peekable>(transcoded(std::move(bytes), converter_for(encoding)));
  }
  return {std::move(bytes), std::move(encoding)};
}

}  // namespace regmax::detail
