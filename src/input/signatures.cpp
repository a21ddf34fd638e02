#include "input/signatures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace regmax::detail {
namespace {

using namespace std::string_view_literals;

// The first bytes of a format. One of them may be any from the one given up to `last`.
struct Signature {
  std::string_view bytes;
  std::size_t varying = std::string_view::npos;
  char last = 0;

  [[nodiscard]] bool agrees_with(std::string_view head) const {
    for (std::size_t i = 0; i < std::min(head.size(), bytes.size()); ++i) {
      if (i == varying ? head[i] < bytes[i] || head[i] > last : head[i] != bytes[i]) return false;
    }
    return true;
  }

  [[nodiscard]] bool starts(std::string_view head) const {
    return head.size() >= bytes.size() && agrees_with(head);
  }
};

struct ReadFormat {
  Signature signature;
  Compression compression;
};

constexpr std::array<ReadFormat, 6> kReadFormats{{
    {{"\x1F\x8B"}, Compression::gzip},
    {{"\xFD\x37zXZ\0"sv}, Compression::xz},
    {{"BZh11AY&SY", 3, '9'}, Compression::bzip2},
    {{"BZh1\x17rE8P\x90", 3, '9'}, Compression::bzip2},  // an empty stream
    {{"\x28\xB5\x2F\xFD"}, Compression::zstd},
    {{"\x50\x2A\x4D\x18", 0, '\x5F'},
     Compression::zstd},  // a frame to be skipped, as pzstd writes first
}};

struct UnreadFormat {
  Signature signature;
  std::string_view what;
  std::string_view advice;
};

constexpr std::string_view kPipeIt = "decompress it into a pipe";
constexpr std::string_view kUnpackIt = "unpack it and search the folder";
constexpr std::string_view kSamtools = "pipe 'samtools fasta FILE' in, with ";

constexpr std::array<UnreadFormat, 10> kUnreadFormats{{
    {{"\x04\x22\x4D\x18"}, "compressed with lz4", kPipeIt},
    {{"\x02\x21\x4C\x18"}, "compressed with lz4", kPipeIt},
    {{"LZIP\x01"}, "compressed with lzip", kPipeIt},
    {{"\x5D\0\0"sv}, "compressed with lzma", kPipeIt},
    {{"\x1F\x9D"}, "compressed with compress", kPipeIt},
    {{"PK\x03\x04"}, "a zip archive", kUnpackIt},
    {{"7z\xBC\xAF\x27\x1C"}, "a 7z archive", kUnpackIt},
    {{"Rar!\x1A\x07"}, "a rar archive", kUnpackIt},
    {{"BAM\x01"}, "BAM", kSamtools},
    {{"CRAM\x01", 4, '\x04'}, "CRAM", kSamtools},
}};

}  // namespace

std::string_view command_of(Compression compression) {
  switch (compression) {
    case Compression::gzip: return "gzip";
    case Compression::xz: return "xz";
    case Compression::bzip2: return "bzip2";
    case Compression::zstd: break;
  }
  return "zstd";
}

std::optional<Compression> compression_of(std::string_view head) {
  for (const auto& [signature, compression] : kReadFormats) {
    if (signature.starts(head)) return compression;
  }
  return std::nullopt;
}

bool may_start(Compression compression, std::string_view head) {
  return std::ranges::any_of(kReadFormats, [&](const ReadFormat& format) {
    return format.compression == compression && format.signature.agrees_with(head);
  });
}

std::optional<Error> unread_format_error(std::string_view head) {
  for (const auto& [signature, what, advice] : kUnreadFormats) {
    if (!signature.starts(head)) continue;
    const Error error(ErrorKind::input, fmt::format("it is {}, which regmax does not read", what));
    if (advice != kSamtools) return error.with_advice({std::string(advice)});
    return error.with_advice({std::string(advice), Setting{"records", "fasta"}});
  }
  return std::nullopt;
}

}  // namespace regmax::detail
