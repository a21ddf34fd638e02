// The format bounds the memory: a block has at most 900 kB, and takes 3.7 MB to decode.

#include <bzlib.h>

#include <algorithm>
#include <new>

#include "files/compression/decompressor.hpp"
#include "files/system/shared_library.hpp"

namespace regmax::detail {
namespace {

[[maybe_unused]] const SharedLibrary& bzip2_library() {
  static const SharedLibrary library("bzip2", {REGMAX_BZIP2_FILE, REGMAX_LIBRARY_FILE("bz2", "1.0"),
                                               REGMAX_LIBRARY_FILE("bz2", "1")});
  return library;
}

class Bzip2Decompressor final : public Decompressor {
 public:
  ~Bzip2Decompressor() override { end_(&stream_); }

  void start() override {
    end_(&stream_);
    if (start_(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }

  Progress step(std::string_view& in, std::span<char>& out) override {
    constexpr std::size_t kMaxRoom = std::size_t{1} << 30;
    const auto room = static_cast<unsigned>(std::min(out.size(), kMaxRoom));
    stream_.next_in = const_cast<char*>(in.data());
    stream_.avail_in = static_cast<unsigned>(in.size());
    stream_.next_out = out.data();
    stream_.avail_out = room;
    const int status = decompress_(&stream_);
    in.remove_prefix(in.size() - stream_.avail_in);
    out = out.subspan(room - stream_.avail_out);
    if (status == BZ_STREAM_END) return Progress::stream_ended;
    if (status == BZ_MEM_ERROR) throw std::bad_alloc();
    if (status != BZ_OK) fail_corrupt("bzip2");
    return Progress::within_stream;
  }

 private:
  decltype(&BZ2_bzDecompressInit) start_ =
      REGMAX_FIND_DECOMPRESSOR(bzip2_library(), BZ2_bzDecompressInit);
  decltype(&BZ2_bzDecompress) decompress_ =
      REGMAX_FIND_DECOMPRESSOR(bzip2_library(), BZ2_bzDecompress);
  decltype(&BZ2_bzDecompressEnd) end_ =
      REGMAX_FIND_DECOMPRESSOR(bzip2_library(), BZ2_bzDecompressEnd);
  bz_stream stream_{};
};

}  // namespace

std::unique_ptr<Decompressor> bzip2_decompressor() { return std::make_unique<Bzip2Decompressor>(); }

}  // namespace regmax::detail
