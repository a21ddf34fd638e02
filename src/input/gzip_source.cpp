// ISA-L rather than zlib, since it inflates genomes and text three to four times as fast.

#include <isa-l/igzip_lib.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "input/source.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kInputSize = std::size_t{128} << 10;
constexpr std::uint8_t kFirstMagicByte = 0x1F;

[[noreturn]] void fail(const char* reason) { throw Error(ErrorKind::input, reason); }

class GzipSource final : public Source {
 public:
  GzipSource(SourcePtr source, std::shared_ptr<bool> lacks_end)
      : source_(std::move(source)), lacks_end_(std::move(lacks_end)), input_(kInputSize) {
    isal_inflate_init(&state_);
  }

  std::size_t read(std::span<char> out) override {
    std::size_t size = 0;
    // Small members, as bgzip writes them, are joined while their input is at hand.
    while (size == 0 || (size < out.size() && state_.avail_in > 0)) {
      if (!in_member_ && !start_member()) break;
      const std::size_t inflated = inflate(out.subspan(size));
      size += inflated;
      if (size == 0 && in_member_ && state_.avail_in == 0) need_input();
    }
    return size;
  }

 private:
  bool fill() {
    state_.next_in = reinterpret_cast<std::uint8_t*>(input_.data());
    state_.avail_in = static_cast<std::uint32_t>(source_->read(input_));
    return state_.avail_in > 0;
  }

  void need_input() {
    if (!fill()) fail("the gzip data is truncated");
  }

  bool start_member() {
    // Tape and block devices pad a file with zeros.
    for (;; ++state_.next_in, --state_.avail_in) {
      if (state_.avail_in == 0 && !fill()) {
        if (is_bgzip_ && has_text_) *lacks_end_ = true;
        return false;
      }
      if (*state_.next_in != 0) break;
    }
    if (*state_.next_in != kFirstMagicByte) fail("other data follows the gzip data");

    isal_inflate_reset(&state_);
    state_.crc_flag = ISAL_GZIP_NO_HDR_VER;
    is_bgzip_ = has_text_ = false;
    skip_header();
    in_member_ = true;
    return true;
  }

  std::uint8_t take() {
    if (state_.avail_in == 0) need_input();
    --state_.avail_in;
    return *state_.next_in++;
  }

  void skip(std::size_t count) {
    for (; count > 0; --count) take();
  }

  // RFC 1952, section 2.3. ISA-L's own reader loses its place in a header that a read has split.
  void skip_header() {
    constexpr unsigned kHasChecksum = 2, kHasExtra = 4, kHasName = 8, kHasComment = 16;
    constexpr unsigned kReserved = 0xE0;
    const bool is_deflate = take() == kFirstMagicByte && take() == 0x8B && take() == 8;
    const unsigned flags = take();
    if (!is_deflate || (flags & kReserved) != 0) fail("the gzip header is corrupt");
    skip(6);
    if ((flags & kHasExtra) != 0) {
      const unsigned low = take();
      std::string extra(low | take() << 8U, '\0');
      for (char& byte : extra) byte = static_cast<char>(take());
      is_bgzip_ = extra.starts_with("BC");
    }
    for (const unsigned has_string : {kHasName, kHasComment}) {
      while ((flags & has_string) != 0 && take() != 0) {
      }
    }
    if ((flags & kHasChecksum) != 0) skip(2);
  }

  std::size_t inflate(std::span<char> out) {
    const auto room = static_cast<std::uint32_t>(std::min<std::size_t>(out.size(), 1U << 30));
    state_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    state_.avail_out = room;
    const int status = isal_inflate(&state_);
    if (status == ISAL_INCORRECT_CHECKSUM) fail("the gzip data is corrupt: its checksum differs");
    if (status != ISAL_DECOMP_OK) fail("the gzip data is corrupt");
    in_member_ = state_.block_state != ISAL_BLOCK_FINISH;
    has_text_ = has_text_ || state_.avail_out < room;
    return room - state_.avail_out;
  }

  SourcePtr source_;
  std::shared_ptr<bool> lacks_end_;
  std::vector<char> input_;
  inflate_state state_{};
  bool in_member_ = false;
  bool is_bgzip_ = false;  // These describe the latest member.
  bool has_text_ = false;
};

}  // namespace

SourcePtr gunzipped(SourcePtr source, std::shared_ptr<bool> lacks_end) {
  return std::make_unique<GzipSource>(std::move(source), std::move(lacks_end));
}

}  // namespace regmax::detail
