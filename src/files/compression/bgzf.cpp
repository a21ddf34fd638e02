#include "files/compression/bgzf.hpp"

#include <cstdint>

#include "files/compression/decompressor.hpp"

namespace regmax::detail {
namespace {

// The extra field follows its size, which follows the ten bytes that every header has.
constexpr std::size_t kExtraStart = 12;
constexpr std::size_t kTrailerSize = 8;

std::size_t little_endian(std::string_view bytes) {
  std::size_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    value |= std::size_t{static_cast<std::uint8_t>(bytes[i])} << 8 * i;
  }
  return value;
}

bool has_extra_field(std::string_view start) {
  return start.size() >= kExtraStart && start.starts_with("\x1F\x8B\x08") && (start[3] & 4) != 0;
}

}  // namespace

std::size_t bgzf_header_size(std::string_view start) {
  return kExtraStart +
         (has_extra_field(start) ? little_endian(start.substr(kExtraStart - 2, 2)) : 0);
}

std::optional<std::size_t> bgzf_member_size(std::string_view header) {
  const std::size_t header_size = bgzf_header_size(header);
  if (header.size() < header_size) return std::nullopt;
  // Each subfield has a name of two letters, a size of two bytes, and that many bytes.
  for (std::size_t at = kExtraStart; at + 6 <= header_size;) {
    const std::size_t size = little_endian(header.substr(at + 2, 2));
    if (header.substr(at, 2) == "BC" && size == 2) {
      const std::size_t member_size = little_endian(header.substr(at + 4, 2)) + 1;
      return member_size > header_size + kTrailerSize ? std::optional(member_size) : std::nullopt;
    }
    at += 4 + size;
  }
  return std::nullopt;
}

std::size_t bgzf_text_size(std::string_view member) {
  return little_endian(member.substr(member.size() - 4));
}

void load_bgzf(Chunk& chunk) {
  const std::unique_ptr<Decompressor> gzip = gzip_decompressor();
  Buffer& text = chunk.text;
  text.room(chunk.size + kMaxBgzfSize + 1);
  for (std::string_view rest = chunk.stored.view(); !rest.empty() && !chunk.fault;) {
    std::string_view member = rest.substr(0, *bgzf_member_size(rest));
    rest.remove_prefix(member.size());
    // The spare byte shows a member that holds more than it may.
    std::span<char> out = text.room(kMaxBgzfSize + 1);
    gzip->start();
    keeping_fault(chunk.fault, [&] {
      if (gzip->step(member, out) != Decompressor::Progress::stream_ended || !member.empty()) {
        fail_corrupt("gzip", "a bgzip block does not have the size that it states");
      }
    });
    text.resize(out.data() - text.data());
  }
}

}  // namespace regmax::detail
