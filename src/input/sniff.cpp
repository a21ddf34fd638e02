// Tells from a source's first bytes how it is compressed and encoded.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "input/source.hpp"

namespace regmax::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kHeadSize = 4096;
constexpr std::size_t kEnoughToTell = 64;
constexpr int kMaxGzipLayers = 4;

struct Signature {
  std::string_view bytes;
  std::string_view name;
  std::size_t offset = 0;
};

constexpr std::string_view kGzip = "\x1F\x8B";

constexpr std::array<Signature, 14> kUnreadFormats{{
    {"\xFD\x37zXZ\0"sv, "xz"},
    {"1AY&SY", "bzip2", 4},
    {"\x17rE8P\x90", "bzip2", 4},
    {"\x28\xB5\x2F\xFD", "zstd"},
    {"\x2A\x4D\x18", "zstd", 1},
    {"\x04\x22\x4D\x18", "lz4"},
    {"\x02\x21\x4C\x18", "lz4"},
    {"LZIP\x01", "lzip"},
    {"\x5D\0\0"sv, "lzma"},
    {"\x1F\x9D", "compress"},
    {"PK\x03\x04", "zip"},
    {"7z\xBC\xAF\x27\x1C", "7z"},
    {"Rar!\x1A\x07", "rar"},
    {"BAM\x01", "BAM"},
}};

// The longer marks come first.
constexpr std::array<Signature, 5> kByteOrderMarks{{
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xEF\xBB\xBF", "UTF-8"},
    {"\xFF\xFE", "UTF-16LE"},
    {"\xFE\xFF", "UTF-16BE"},
}};

const Signature* find_signature(std::span<const Signature> signatures, std::string_view head) {
  const auto found = std::ranges::find_if(signatures, [&](const Signature& signature) {
    return head.substr(std::min(signature.offset, head.size())).starts_with(signature.bytes);
  });
  return found == signatures.end() ? nullptr : &*found;
}

// Reads enough to tell, but does not keep a line of plain ASCII waiting for the next.
std::string read_head(Source& source) {
  const auto is_plain_line = [](std::string_view text) {
    return text.size() > 1 && text.ends_with('\n') && std::ranges::all_of(text, [](char byte) {
             return byte >= '\t' && byte <= '~' && byte != kGzip[0];
           });
  };
  std::string head(kHeadSize, '\0');
  std::size_t size = 0;
  while (size < kEnoughToTell && !is_plain_line({head.data(), size})) {
    const std::size_t more = source.read(std::span(head).subspan(size));
    if (more == 0) break;
    size += more;
  }
  head.resize(size);
  return head;
}

// In most scripts the high byte of a UTF-16 unit looks like a control character, and in all of them
// the top bytes of a UTF-32 unit do.
std::optional<std::string> unmarked_wide_encoding(std::string_view head) {
  const auto share = [&](std::size_t first, std::size_t step, auto holds) {
    const std::size_t units = head.size() / step;
    std::size_t count = 0;
    for (std::size_t i = 0; i < units; ++i) {
      count += holds(static_cast<std::uint8_t>(head[i * step + first])) ? 1 : 0;
    }
    return units == 0 ? 0 : static_cast<double>(count) / static_cast<double>(units);
  };
  const auto is_zero = [](std::uint8_t byte) { return byte == 0; };
  const auto is_plane = [](std::uint8_t byte) { return byte <= 0x10; };
  const auto is_low = [](std::uint8_t byte) { return byte < ' '; };
  const auto is_control = [](std::uint8_t byte) {
    return byte < '\t' || (byte > '\r' && byte < 0x1B);
  };
  if (head.size() < 4) return std::nullopt;

  if (share(3, 4, is_zero) == 1 && share(2, 4, is_plane) == 1 && share(0, 4, is_zero) < 0.5 &&
      share(2, 4, is_zero) > 0) {
    return "UTF-32LE";
  }
  if (share(0, 4, is_zero) == 1 && share(1, 4, is_plane) == 1 && share(3, 4, is_zero) < 0.5 &&
      share(1, 4, is_zero) > 0) {
    return "UTF-32BE";
  }
  for (const std::size_t high : {1, 0}) {
    if (share(high, 2, is_low) >= 0.7 && share(high, 2, is_control) >= 0.05 &&
        share(1 - high, 2, is_zero) < 0.3) {
      return high == 1 ? "UTF-16LE" : "UTF-16BE";
    }
  }
  return std::nullopt;
}

std::string choose_encoding(std::string_view head, const std::optional<std::string>& named) {
  const std::optional<std::string> wide = unmarked_wide_encoding(head);
  if (!named && wide) {
    throw Error(ErrorKind::encoding,
                fmt::format("it looks like {} without a byte-order mark", *wide));
  }
  if (!named) return "UTF-8";
  // "UTF-16" leaves the byte order open, and ICU would take it as big-endian.
  std::string canonical = canonical_encoding(*named);
  if (wide && wide->starts_with(canonical)) return *wide;
  return canonical.starts_with("UTF-") ? canonical : *named;
}

}  // namespace

Decoded decoded(SourcePtr source, const std::optional<std::string>& encoding) {
  const auto lacks_bgzip_end = std::make_shared<bool>();
  std::string head = read_head(*source);
  for (int layers = 0; head.starts_with(kGzip); ++layers) {
    if (layers == kMaxGzipLayers) {
      throw Error(ErrorKind::limit,
                  fmt::format("it passes the limit of {} layers of gzip", layers));
    }
    source = gunzipped(with_head(std::move(head), std::move(source)), lacks_bgzip_end);
    head = read_head(*source);
  }

  std::string name;
  if (const Signature* mark = find_signature(kByteOrderMarks, head)) {
    name = mark->name;
    head.erase(0, mark->bytes.size());
  } else {
    const Signature* format = find_signature(kUnreadFormats, head);
    // In UTF-16 and UTF-32, "]" starts as lzma does.
    if (format != nullptr && !unmarked_wide_encoding(head)) {
      throw Error(ErrorKind::input,
                  fmt::format("it is compressed with {}, and regmax reads only gzip; decompress it "
                              "into a pipe",
                              format->name));
    }
    name = choose_encoding(head, encoding);
  }
  source = with_head(std::move(head), std::move(source));
  if (name != "UTF-8") source = transcoded(std::move(source), name);
  return {std::move(source), name, lacks_bgzip_end};
}

}  // namespace regmax::detail
