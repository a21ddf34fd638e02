#include <zstd.h>
#include <zstd_errors.h>

#include <bit>
#include <new>

#include "files/compression/decompressor.hpp"
#include "files/system/shared_library.hpp"

namespace regmax::detail {
namespace {

[[maybe_unused]] const SharedLibrary& zstd_library() {
  static const SharedLibrary library("zstd", {REGMAX_ZSTD_FILE, REGMAX_LIBRARY_FILE("zstd", "1")});
  return library;
}

class ZstdDecompressor final : public Decompressor {
 public:
  ZstdDecompressor()
      : context_(REGMAX_FIND_DECOMPRESSOR(zstd_library(), ZSTD_createDCtx)(),
                 REGMAX_FIND_DECOMPRESSOR(zstd_library(), ZSTD_freeDCtx)) {
    if (!context_) throw std::bad_alloc();
    const auto set = REGMAX_FIND_DECOMPRESSOR(zstd_library(), ZSTD_DCtx_setParameter);
    check(set(context_.get(), ZSTD_d_windowLogMax, std::countr_zero(kMaxWindow)));
  }

  // The context is ready for the next frame once it has ended one.
  void start() override {}

  // A call that fails does not say what it has written. So a call either gives out the block that
  // was decoded, and has no input to fail on, or decodes the next block and has no room to write.
  Progress step(std::string_view& in, std::span<char>& out) override {
    if (has_text_) {
      const std::size_t room = out.size();
      const Progress progress = give(out);
      if (progress == Progress::stream_ended || out.size() < room) return progress;
    }
    if (in.empty()) return Progress::within_stream;
    return decode(in) == Progress::stream_ended ? Progress::stream_ended : give(out);
  }

 private:
  Progress decode(std::string_view& in) {
    char unused = 0;
    ZSTD_inBuffer input{in.data(), in.size(), 0};
    ZSTD_outBuffer no_room{&unused, 0, 0};
    const Progress progress = run(input, no_room);
    in.remove_prefix(input.pos);
    return progress;
  }

  Progress give(std::span<char>& out) {
    ZSTD_inBuffer no_input{"", 0, 0};
    ZSTD_outBuffer output{out.data(), out.size(), 0};
    const Progress progress = run(no_input, output);
    out = out.subspan(output.pos);
    has_text_ = progress == Progress::within_stream && out.empty();
    return progress;
  }

  Progress run(ZSTD_inBuffer& input, ZSTD_outBuffer& output) {
    const std::size_t bytes_wanted = decompress_(context_.get(), &output, &input);
    check(bytes_wanted);
    return bytes_wanted == 0 ? Progress::stream_ended : Progress::within_stream;
  }

  void check(std::size_t result) const {
    const ZSTD_ErrorCode code = error_code_(result);
    if (code == ZSTD_error_no_error) return;
    if (code == ZSTD_error_memory_allocation) throw std::bad_alloc();
    if (code == ZSTD_error_frameParameter_windowTooLarge) fail_window("zstd");
    if (code == ZSTD_error_dictionary_wrong) {
      throw Error(ErrorKind::input, "the zstd data needs a dictionary; decompress it into a pipe");
    }
    fail_corrupt("zstd", code == ZSTD_error_checksum_wrong ? "its checksum differs" : "");
  }

  decltype(&ZSTD_decompressStream) decompress_ =
      REGMAX_FIND_DECOMPRESSOR(zstd_library(), ZSTD_decompressStream);
  decltype(&ZSTD_getErrorCode) error_code_ =
      REGMAX_FIND_DECOMPRESSOR(zstd_library(), ZSTD_getErrorCode);
  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context_;
  bool has_text_ = false;  // the last call filled its room, so more may wait
};

}  // namespace

std::unique_ptr<Decompressor> zstd_decompressor() { return std::make_unique<ZstdDecompressor>(); }

}  // namespace regmax::detail
