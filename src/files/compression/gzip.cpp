// ISA-L rather than zlib, since it inflates genomes and text three to four times as fast.

#include <isa-l/igzip_lib.h>

#include <algorithm>
#include <array>
#include <string>

#include "files/compression/decompressor.hpp"
#include "files/system/shared_library.hpp"

namespace regmax::detail {
namespace {

[[maybe_unused]] const SharedLibrary& isal_library() {
  static const SharedLibrary library("gzip", {REGMAX_ISAL_FILE, REGMAX_LIBRARY_FILE("isal", "2")});
  return library;
}

struct Isal {
  decltype(&isal_inflate_init) init = REGMAX_FIND_DECOMPRESSOR(isal_library(), isal_inflate_init);
  decltype(&isal_inflate) inflate = REGMAX_FIND_DECOMPRESSOR(isal_library(), isal_inflate);
};

const Isal& isal() {
  static const Isal functions;
  return functions;
}

// Passes over a member's header (RFC 1952, section 2.3), which may come in parts. ISA-L's own
// reader loses its place in a header that a read has split.
class GzipHeader {
 public:
  // Takes what belongs to the header from the front of `in`. True once it has had all of it.
  bool skip(std::string_view& in) {
    for (; part_ < kEnd && !in.empty(); in.remove_prefix(1)) {
      take(static_cast<std::uint8_t>(in.front()));
    }
    return part_ == kEnd;
  }

 private:
  enum Part : std::uint8_t { kFixed, kExtra, kName, kComment, kChecksum, kEnd };
  // The flag that says that a part is there.
  static constexpr std::array<std::uint8_t, kEnd> kFlagOf{0, 4, 8, 16, 2};

  void take(std::uint8_t byte) {
    constexpr std::array<std::uint8_t, 3> kMagicAndMethod{0x1F, 0x8B, 8};
    constexpr std::uint8_t kReservedFlags = 0xE0;
    constexpr std::size_t kFixedSize = 10;
    const std::size_t at = taken_++;
    bool is_complete = byte == 0;
    if (part_ == kFixed) {
      if (at == kMagicAndMethod.size()) flags_ = byte;
      if (at < kMagicAndMethod.size() ? byte != kMagicAndMethod[at] : flags_ & kReservedFlags) {
        fail_corrupt("gzip", "a header is invalid");
      }
      is_complete = taken_ == kFixedSize;
    } else if (part_ == kExtra) {
      if (at < 2) extra_size_ |= std::size_t{byte} << 8 * at;
      is_complete = taken_ == 2 + extra_size_;
    } else if (part_ == kChecksum) {
      is_complete = taken_ == 2;
    }
    if (!is_complete) return;
    taken_ = 0;
    do {
      part_ = static_cast<Part>(part_ + 1);
    } while (part_ < kEnd && (flags_ & kFlagOf[part_]) == 0);
  }

  Part part_ = kFixed;
  std::size_t taken_ = 0;  // of the part
  std::uint8_t flags_ = 0;
  std::size_t extra_size_ = 0;
};

class GzipDecompressor final : public Decompressor {
 public:
  void start() override {
    isal().init(&state_);
    state_.crc_flag = ISAL_GZIP_NO_HDR_VER;
    header_ = {};
    status_ = ISAL_DECOMP_OK;
  }

  Progress step(std::string_view& in, std::span<char>& out) override {
    if (!header_.skip(in)) return Progress::within_stream;
    if (status_ == ISAL_DECOMP_OK) {
      inflate(in, out);
    } else {
      give_rest_and_fail(out);
    }
    const bool has_ended = status_ == ISAL_DECOMP_OK && state_.block_state == ISAL_BLOCK_FINISH;
    return has_ended ? Progress::stream_ended : Progress::within_stream;
  }

 private:
  void inflate(std::string_view& in, std::span<char>& out) {
    constexpr std::size_t kMaxRoom = std::size_t{1} << 30;
    const auto room = static_cast<std::uint32_t>(std::min(out.size(), kMaxRoom));
    state_.next_in = reinterpret_cast<std::uint8_t*>(const_cast<char*>(in.data()));
    state_.avail_in = static_cast<std::uint32_t>(in.size());
    state_.next_out = reinterpret_cast<std::uint8_t*>(out.data());
    state_.avail_out = room;
    status_ = isal().inflate(&state_);
    in.remove_prefix(in.size() - std::min<std::size_t>(state_.avail_in, in.size()));
    out = out.subspan(room - std::min(state_.avail_out, room));
    if (status_ != ISAL_DECOMP_OK) give_rest_and_fail(out);
  }

  // ISA-L reports a fault while its own buffer may still hold text from before it.
  void give_rest_and_fail(std::span<char>& out) {
    const std::size_t held = std::max(state_.tmp_out_valid - state_.tmp_out_processed, 0);
    const std::size_t size = std::min(held, out.size());
    std::copy_n(state_.tmp_out_buffer + state_.tmp_out_processed, size, out.begin());
    state_.tmp_out_processed += static_cast<std::int32_t>(size);
    out = out.subspan(size);
    if (size < held) return;
    fail_corrupt("gzip", status_ == ISAL_INCORRECT_CHECKSUM ? "its checksum differs" : "");
  }

  inflate_state state_{};
  GzipHeader header_;
  int status_ = ISAL_DECOMP_OK;
};

}  // namespace

std::unique_ptr<Decompressor> gzip_decompressor() { return std::make_unique<GzipDecompressor>(); }

}  // namespace regmax::detail
