#include "files/compression/decompressed_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "base/cancel.hpp"
#include "files/compression/bgzf.hpp"
#include "files/compression/decompressor.hpp"

namespace regmax::detail {
namespace {

std::unique_ptr<Decompressor> decompressor_for(Compression compression) {
  switch (compression) {
    case Compression::gzip: return gzip_decompressor();
    case Compression::xz: return xz_decompressor();
    case Compression::bzip2: return bzip2_decompressor();
    case Compression::zstd: break;
  }
  return zstd_decompressor();
}

// The compressed bytes that have been read and not yet decoded.
class StoredBytes {
 public:
  explicit StoredBytes(SourcePtr source) : source_(std::move(source)) {}

  std::string_view& at_hand() { return at_hand_; }

  // Waits for more. False at the end, or before a fault.
  bool extend() {
    constexpr std::size_t kReadSize = std::size_t{128} << 10;
    if (fault_) return false;
    if (!at_hand_.empty()) std::memmove(buffer_.data(), at_hand_.data(), at_hand_.size());
    buffer_.resize(at_hand_.size());
    std::size_t size = 0;
    keeping_fault(fault_, [&] { size = source_->read(buffer_.room(kReadSize)); });
    buffer_.resize(buffer_.size() + size);
    at_hand_ = buffer_.view();
    poll_cancel_after(size);
    return size > 0;
  }

  // Whether `size` bytes are at hand, once it has waited for them.
  bool extend_to(std::size_t size) {
    while (at_hand_.size() < size && extend()) {
    }
    return at_hand_.size() >= size;
  }

  void throw_fault() const {
    if (fault_) throw Error(*fault_);
  }

 private:
  SourcePtr source_;
  Buffer buffer_;
  std::string_view at_hand_;
  std::optional<Error> fault_;
};

class DecompressedSource final : public Source {
 public:
  DecompressedSource(SourcePtr source, Compression compression, SourceFacts& facts)
      : stored_(std::move(source)),
        compression_(compression),
        decompressor_(decompressor_for(compression)),
        facts_(&facts) {}

  std::size_t read(std::span<char> out) override {
    std::span<char> room = out;
    if (!fault_) keeping_fault(fault_, [&] { decode(room); });
    if (fault_ && room.size() == out.size()) throw Error(*fault_);
    return out.size() - room.size();
  }

  // Takes whole BGZF members, and leaves their decoding to `load`.
  void claim(Chunk& chunk, std::size_t size) override {
    chunk.stored.clear();
    chunk.size = 0;
    std::optional<std::string_view> member;
    if (!in_stream_ && !fault_) member = await_bgzf_member();
    if (!member) return Source::claim(chunk, size);
    chunk.loader = this;
    do {
      chunk.stored.append(*member);
      chunk.size += bgzf_text_size(*member);
      facts_->lacks_bgzip_end = bgzf_text_size(*member) > 0;
      stored_.at_hand().remove_prefix(member->size());
      member = bgzf_member_at_hand();
    } while (member && std::max(chunk.size, chunk.stored.size()) + bgzf_text_size(*member) <= size);
  }

  void load(Chunk& chunk) const override { load_bgzf(chunk); }
  [[nodiscard]] bool has_failed() const override { return fault_.has_value(); }

 private:
  // Waits for input only while it has no text to give.
  void decode(std::span<char>& room) {
    const std::size_t whole = room.size();
    std::string_view& in = stored_.at_hand();
    while (!room.empty()) {
      const bool may_wait = room.size() == whole;
      // Small streams are joined, but BGZF's are left for `claim`.
      if (!in_stream_ && !may_wait && (!stream_is_at_hand() || bgzf_member_size(in))) return;
      if (!in_stream_ && !start_stream()) return;
      const std::size_t before = in.size() + room.size();
      const std::size_t room_before = room.size();
      in_stream_ = decompressor_->step(in, room) == Decompressor::Progress::within_stream;
      if (is_bgzf_ && room.size() < room_before) facts_->lacks_bgzip_end = true;
      const std::size_t moved = before - in.size() - room.size();
      poll_cancel_after(moved);
      if (!in_stream_ || moved > 0) continue;
      if (!may_wait) return;
      if (!stored_.extend()) fail("the {} data is truncated");
    }
  }

  bool stream_is_at_hand() {
    const std::string_view in = stored_.at_hand();
    return compression_of(in) == compression_ && in.size() >= bgzf_header_size(in);
  }

  // False at the end of the input.
  bool start_stream() {
    std::string_view& in = stored_.at_hand();
    // Tape and block devices pad a file with zeros, and xz may pad between its streams.
    do {
      in.remove_prefix(std::min(in.find_first_not_of('\0'), in.size()));
    } while (in.empty() && stored_.extend());
    if (in.empty()) {
      stored_.throw_fault();
      return false;
    }
    while (compression_of(in) != compression_) {
      if (!may_start(compression_, in)) fail("other data follows the {} data");
      if (!stored_.extend()) fail("the {} data is truncated");
    }
    is_bgzf_ = await_bgzf_header().has_value();
    facts_->lacks_bgzip_end = false;
    decompressor_->start();
    in_stream_ = true;
    return true;
  }

  // The size of the BGZF member that starts here, if one does.
  std::optional<std::size_t> await_bgzf_header() {
    const std::string_view& in = stored_.at_hand();
    if (compression_ != Compression::gzip) return std::nullopt;
    while (in.size() < bgzf_header_size(in) && may_start(compression_, in) && stored_.extend()) {
    }
    return bgzf_member_size(in);
  }

  std::optional<std::string_view> await_bgzf_member() {
    const std::optional<std::size_t> size = await_bgzf_header();
    return size && stored_.extend_to(*size) ? bgzf_member_at_hand() : std::nullopt;
  }

  // One that is cut short or states too much text is left for `read`, which finds its fault.
  std::optional<std::string_view> bgzf_member_at_hand() {
    const std::string_view in = stored_.at_hand();
    const std::optional<std::size_t> size = bgzf_member_size(in);
    if (!size || *size > in.size()) return std::nullopt;
    const std::string_view member = in.substr(0, *size);
    return bgzf_text_size(member) <= kMaxBgzfSize ? std::optional(member) : std::nullopt;
  }

  // A fault of the stage before is the cause, if there is one.
  [[noreturn]] void fail(fmt::format_string<std::string_view> message) const {
    stored_.throw_fault();
    throw Error(ErrorKind::input, fmt::format(message, command_of(compression_)));
  }

  StoredBytes stored_;
  Compression compression_;
  std::unique_ptr<Decompressor> decompressor_;
  SourceFacts* facts_;
  std::optional<Error> fault_;  // met after text that has yet to be given
  bool in_stream_ = false;
  bool is_bgzf_ = false;  // the stream
};

}  // namespace

SourcePtr decompressed(SourcePtr source, Compression compression, SourceFacts& facts) {
  return std::make_unique<DecompressedSource>(std::move(source), compression, facts);
}

}  // namespace regmax::detail
