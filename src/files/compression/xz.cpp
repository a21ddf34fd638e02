#include <lzma.h>

#include <new>

#include "files/compression/decompressor.hpp"
#include "files/system/shared_library.hpp"

namespace regmax::detail {
namespace {

[[maybe_unused]] const SharedLibrary& lzma_library() {
  static const SharedLibrary library("xz", {REGMAX_LZMA_FILE, REGMAX_LIBRARY_FILE("lzma", "5")});
  return library;
}

class XzDecompressor final : public Decompressor {
 public:
  ~XzDecompressor() override { end_(&stream_); }

  void start() override {
    constexpr std::uint64_t kBesidesWindow = 1 << 20;
    check(start_(&stream_, kMaxWindow + kBesidesWindow, 0));
  }

  Progress step(std::string_view& in, std::span<char>& out) override {
    stream_.next_in = reinterpret_cast<const std::uint8_t*>(in.data());
    stream_.avail_in = in.size();
    stream_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    stream_.avail_out = out.size();
    const lzma_ret status = code_(&stream_, LZMA_RUN);
    in.remove_prefix(in.size() - stream_.avail_in);
    out = out.last(stream_.avail_out);
    if (status == LZMA_STREAM_END) return Progress::stream_ended;
    if (status != LZMA_BUF_ERROR) check(status);
    return Progress::within_stream;
  }

 private:
  static void check(lzma_ret status) {
    if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
    if (status == LZMA_MEMLIMIT_ERROR) fail_window("xz");
    if (status == LZMA_OPTIONS_ERROR) fail_corrupt("xz", "it has options that liblzma lacks");
    if (status != LZMA_OK) fail_corrupt("xz");
  }

  decltype(&lzma_stream_decoder) start_ =
      REGMAX_FIND_DECOMPRESSOR(lzma_library(), lzma_stream_decoder);
  decltype(&lzma_code) code_ = REGMAX_FIND_DECOMPRESSOR(lzma_library(), lzma_code);
  decltype(&lzma_end) end_ = REGMAX_FIND_DECOMPRESSOR(lzma_library(), lzma_end);
  lzma_stream stream_{};
};

}  // namespace

std::unique_ptr<Decompressor> xz_decompressor() { return std::make_unique<XzDecompressor>(); }

}  // namespace regmax::detail
