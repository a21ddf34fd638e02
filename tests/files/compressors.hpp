// One stream of each compression, by its own library, with random settings.
#pragma once

#include <bzlib.h>
#include <gtest/gtest.h>
#include <lzma.h>
#include <zstd.h>

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <string>
#include <string_view>

#include "support/generators.hpp"

namespace regmax::testing {

inline std::string deflated(std::string_view text, int level, gz_header header) {
  z_stream stream{};
  deflateInit2(&stream, level, Z_DEFLATED, 31, 4, Z_DEFAULT_STRATEGY);
  deflateSetHeader(&stream, &header);
  std::string out(deflateBound(&stream, text.size()) + 64, '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = uInt(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(out.data());
  stream.avail_out = uInt(out.size());
  EXPECT_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  out.resize(stream.total_out);
  deflateEnd(&stream);
  return out;
}

// With any of the header's optional fields.
inline std::string gzip(std::string_view text, Random& random) {
  std::array<Bytef, 6> field{'X', 'Y', 2, 0, 9, 0};
  gz_header header{};
  header.extra = random.one_in(2) ? field.data() : nullptr;
  header.extra_len = field.size();
  header.name = random.one_in(2) ? field.data() : nullptr;
  header.comment = random.one_in(2) ? field.data() : nullptr;
  header.hcrc = int(random.below(2));
  return deflated(text, int(random.below(10)), header);
}

// Its size is in the first subfield of a member, or in the second.
inline std::string bgzf(std::string_view text, Random& random) {
  constexpr std::size_t kExtraStart = 12;
  std::string out;
  do {
    const std::string_view part = text.substr(0, 1 + random.below(random.one_in(3) ? 300 : 60'000));
    text.remove_prefix(part.size());
    std::array<Bytef, 11> fields{'X', 'Y', 1, 0, 'B', 'B', 'C', 2, 0, 0, 0};
    const std::size_t left_out = random.one_in(2) ? 5 : 0;
    gz_header header{};
    header.extra = fields.data() + left_out;
    header.extra_len = uInt(fields.size() - left_out);
    std::string member = deflated(part, int(random.below(3)), header);
    const std::size_t stated = member.size() - 1;
    member.replace(kExtraStart + header.extra_len - 2, 2, {char(stated & 0xFF), char(stated >> 8)});
    out += member;
  } while (!text.empty());
  return out;
}

inline std::string xz(std::string_view text, Random& random) {
  std::string out(lzma_stream_buffer_bound(text.size()), '\0');
  std::size_t size = 0;
  EXPECT_EQ(
      lzma_easy_buffer_encode(0, random.one_in(2) ? LZMA_CHECK_CRC32 : LZMA_CHECK_CRC64, nullptr,
                              reinterpret_cast<const std::uint8_t*>(text.data()), text.size(),
                              reinterpret_cast<std::uint8_t*>(out.data()), &size, out.size()),
      LZMA_OK);
  return out.substr(0, size);
}

inline std::string bzip2(std::string_view text, Random& random) {
  std::string out(text.size() + text.size() / 50 + 600, '\0');
  auto size = unsigned(out.size());
  EXPECT_EQ(BZ2_bzBuffToBuffCompress(out.data(), &size, std::string(text).data(),
                                     unsigned(text.size()), int(1 + random.below(2)), 0, 0),
            BZ_OK);
  return out.substr(0, size);
}

// Its blocks may be as small as 1 KiB, and a frame to be skipped may come first.
inline std::string zstd(std::string_view text, Random& random) {
  ZSTD_CCtx* context = ZSTD_createCCtx();
  ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
  ZSTD_CCtx_setParameter(context, ZSTD_c_contentSizeFlag, int(random.below(2)));
  ZSTD_CCtx_setParameter(context, ZSTD_c_windowLog, int(10 + random.below(9)));
  std::string out(ZSTD_compressBound(text.size()), '\0');
  out.resize(ZSTD_compress2(context, out.data(), out.size(), text.data(), text.size()));
  ZSTD_freeCCtx(context);
  return random.one_in(4) ? std::string("\x53\x2A\x4D\x18\x02\0\0\0ab", 10) + out : out;
}

struct Compressor {
  const char* name;
  std::string (*compress)(std::string_view text, Random& random);
};

inline constexpr std::array<Compressor, 5> kCompressors{
    {{"gzip", gzip}, {"bgzf", bgzf}, {"xz", xz}, {"bzip2", bzip2}, {"zstd", zstd}}};

}  // namespace regmax::testing
