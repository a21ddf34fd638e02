// What each compression's file provides. A file may hold several streams, one after another, which
// gzip calls members and zstd frames.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "regmax/error.hpp"

namespace regmax::detail {

// The most that a stream may ask to have kept of its text. It is what the zstd command allows, and
// twice what `xz -9` needs.
inline constexpr std::uint64_t kMaxWindow = std::uint64_t{128} << 20;

class Decompressor {
 public:
  enum class Progress { within_stream, stream_ended };

  Decompressor() = default;
  Decompressor(const Decompressor&) = delete;
  Decompressor& operator=(const Decompressor&) = delete;
  virtual ~Decompressor() = default;

  // Comes before each stream.
  virtual void start() = 0;

  // Takes from the front of `in` and fills the front of `out`, which is not empty. It shortens
  // both, also if it throws, which it does only once it has given all that precedes the fault. If
  // it shortens neither, it needs more input.
  virtual Progress step(std::string_view& in, std::span<char>& out) = 0;
};

std::unique_ptr<Decompressor> gzip_decompressor();
std::unique_ptr<Decompressor> xz_decompressor();
std::unique_ptr<Decompressor> bzip2_decompressor();
std::unique_ptr<Decompressor> zstd_decompressor();

[[noreturn]] void fail_corrupt(std::string_view format, std::string_view detail = "");
[[noreturn]] void fail_window(std::string_view format);

}  // namespace regmax::detail
