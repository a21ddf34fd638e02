// The vector code, written once with Highway and compiled for each instruction set.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace regmax::simd {

// Puts a byte in up to eight buckets with two 16-entry look-ups, which one instruction each can
// do for a whole vector. So a bucket holds every pairing of its low and its high nibbles.
struct NibbleTable {
  alignas(16) std::array<std::uint8_t, 16> low{};
  alignas(16) std::array<std::uint8_t, 16> high{};

  [[nodiscard]] std::uint8_t buckets(char byte) const {
    const auto value = static_cast<std::uint8_t>(byte);
    return low[value & 15] & high[value >> 4];
  }
};

// Holds the sequences of N bytes that are all in one bucket, each by its own table.
template <std::size_t N>
using GramTable = std::array<NibbleTable, N>;

inline constexpr std::size_t kGramSize = 4;

// Holds a place if the byte `offset` after it has `value` in the bits of `mask`.
struct Probe {
  std::size_t offset = 0;
  std::uint8_t mask = 0;
  std::uint8_t value = 0;
};

// Up to kFewProbes cost the same, and so do the rest. Offsets are below kMaxProbeSpan.
inline constexpr std::size_t kFewProbes = 3;
inline constexpr std::size_t kMaxProbes = 6;
inline constexpr std::size_t kMaxProbeSpan = 32;

// Holds two adjacent bytes if they are in `pairs` and the first is in `bytes`.
struct PairTable {
  NibbleTable bytes;
  GramTable<2> pairs;
};

// Any set of ASCII bytes, with either all of the other bytes or none.
struct ByteClass {
  NibbleTable ascii{.high = {1, 2, 4, 8, 16, 32, 64, 128}};
  bool has_non_ascii = false;

  void add(std::size_t byte) { ascii.low[byte & 15] |= ascii.high[byte >> 4]; }
};

struct Survey {
  std::size_t newlines = 0;
  bool has_carriage_return = false;
  bool is_ascii = true;
};

// The copying kernels may write this far past what they produce.
inline constexpr std::size_t kOutputSlack = 64;

struct Kernels {
  std::string_view name;

  // The first place that all the probes hold; failing that, where they no longer fit. There is at
  // least one, and the last has the greatest offset.
  std::size_t (*find_probes)(std::string_view text, std::span<const Probe> probes);
  // Where the first gram of the table starts; failing that, where one no longer fits.
  std::size_t (*find_gram)(std::string_view text, const GramTable<kGramSize>& table);
  // Where the first run of `count` > 0 pairs of the table starts; failing that, the run, perhaps of
  // no pairs, that ends with the text.
  std::size_t (*find_pair_run)(std::string_view text, const PairTable& table, std::size_t count);
  // The size of the longest prefix of members.
  std::size_t (*span)(std::string_view text, const ByteClass& members);

  Survey (*survey)(std::string_view text);
  // The number of bytes that do not continue a UTF-8 character.
  std::size_t (*count_characters)(std::string_view text);
  // The size of the longest prefix that is valid UTF-8.
  std::size_t (*valid_prefix)(std::string_view text);

  // These copy `text` to `out`, which is apart from it, and return the size of the copy.
  // Leaves out spaces and the bytes from tab to carriage return.
  std::size_t (*copy_without_space)(std::string_view text, char* out);
  // Writes CRLF and CR as LF.
  std::size_t (*copy_with_line_feeds)(std::string_view text, char* out);
};

// The kernels that this processor can run, fastest first. The last are plain scalar code.
std::span<const Kernels> supported_kernels();

// The fastest, or those that the environment variable REGMAX_VECTOR names.
const Kernels& kernels();

// For tests; no search may be running.
void use_kernels(const Kernels& chosen);

// Every set in the build, whether or not this processor can run it.
std::vector<Kernels> compiled_kernels();

}  // namespace regmax::simd
