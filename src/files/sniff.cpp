#include "files/sniff.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <utility>

#include "files/compression/decompressed_source.hpp"
#include "files/encoding/converters.hpp"
#include "input/encoding/decoder.hpp"
#include "input/encoding/detect.hpp"

namespace regmax::detail {
namespace {

constexpr int kMaxLayers = 4;

std::unique_ptr<Peekable> with_head(SourcePtr source) {
  auto bytes = std::make_unique<Peekable>(std::move(source));
  while (!tells_encoding(bytes->head()) && bytes->extend()) {
  }
  if (bytes->head().empty()) bytes->throw_fault();
  return bytes;
}

}  // namespace

std::unique_ptr<Peekable> unpacked(SourcePtr source, SourceFacts& facts) {
  std::unique_ptr<Peekable> bytes = with_head(std::move(source));
  for (int layers = 0; const auto compression = compression_of(bytes->head()); ++layers) {
    if (layers == kMaxLayers) {
      throw Error(ErrorKind::limit,
                  fmt::format("it passes the limit of {} layers of compression", layers));
    }
    if (layers == 0) facts.compression = command_of(*compression);
    bytes = with_head(decompressed(std::move(bytes), *compression, facts));
  }
  return bytes;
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
  EncodingChoice choice = choose_encoding(bytes->head(), encoding, converter_for);
  // Damage can look like anything, and its own error will come.
  if (choice.fault && !bytes->has_failed()) throw Error(*choice.fault);
  return decoded_as(std::move(bytes), std::move(choice.name));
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
