// The vector code, written once with Highway and compiled for each instruction set.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "simd/record_dfa.hpp"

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

// Looks at the byte `offset` after a place in the text, and gives a byte for that place.
struct Probe {
  enum class Kind : std::uint8_t {
    low_nibble,   // gives the table's entry for these four bits
    high_nibble,  // likewise
    byte,         // gives 0xFF if the byte is the one that fills the table, and otherwise 0
  };

  static Probe of_byte(std::size_t offset, char byte) {
    Probe probe{.offset = offset, .kind = Kind::byte};
    probe.table.fill(static_cast<std::uint8_t>(byte));
    return probe;
  }

  alignas(16) std::array<std::uint8_t, 16> table{};
  std::size_t offset = 0;
  Kind kind = Kind::low_nibble;
};

inline constexpr std::size_t kMaxProbeWidth = 32;

// A test of places in a text, after Hyperscan's Teddy. Each bit of a probe's result is a bucket of
// byte sequences, and a place passes if some bucket is left by all the probes. With "cat" in bucket
// 1 and "dog" in bucket 2, a probe at offset 0 gives 1 for a c and 2 for a d, and so on.
struct Probes {
  std::vector<Probe> list;
  // The first so many are applied everywhere, and the rest only near a place that passes those.
  std::size_t screening = 0;
  // The bytes that a place needs in the text: more than any offset, and at most kMaxProbeWidth.
  std::size_t width = 1;
};

// Any set of ASCII bytes, with either all of the other bytes or none.
struct ByteClass {
  NibbleTable ascii{.high = {1, 2, 4, 8, 16, 32, 64, 128}};
  bool has_non_ascii = false;

  constexpr void add(std::size_t byte) { ascii.low[byte & 15] |= ascii.high[byte >> 4]; }
  constexpr void keep_only(const ByteClass& others) {
    for (std::size_t i = 0; i < ascii.low.size(); ++i) ascii.low[i] &= others.ascii.low[i];
    has_non_ascii = has_non_ascii && others.has_non_ascii;
  }
};

// What a reader must know of a text before it can divide it into lines and characters.
struct Census {
  std::size_t newlines = 0;
  bool has_carriage_return = false;
  std::uint8_t bits = 0;  // those that any byte has

  [[nodiscard]] bool is_ascii() const { return bits < 0x80; }
};

// Both count from 0, and a column counts characters.
struct Place {
  std::uint64_t line = 0;
  std::uint64_t column = 0;
};

struct Copied {
  std::size_t read = 0;
  std::size_t written = 0;
};

// The copying kernels may write this far past what they produce.
inline constexpr std::size_t kOutputSlack = 64;

struct ScoreLanes;
struct ScoreScratch;

struct Kernels {
  std::string_view name;

  // The first place that passes; failing that, where the probes no longer fit.
  std::size_t (*find_probes)(std::string_view text, const Probes& probes);
  // The same, but a place passes if the probes' results add up to at most `limit` < 255.
  std::size_t (*find_few_failures)(std::string_view text, const Probes& probes, std::size_t limit);
  // Where the first run of `count` > 0 places that pass starts; failing that, the run, perhaps of
  // no places, that ends where the probes no longer fit.
  std::size_t (*find_run)(std::string_view text, const Probes& probes, std::size_t count);
  // The size of the longest prefix of members.
  std::size_t (*span)(std::string_view text, const ByteClass& members);

  Census (*census)(std::string_view text);
  // The number of bytes that do not continue a UTF-8 character.
  std::size_t (*count_characters)(std::string_view text);
  // Where the first `count` bytes of `text` lead from `place`. It is quickest if more text follows.
  Place (*place_after)(std::string_view text, std::size_t count, Place place);
  // The size of the longest prefix that is valid UTF-8.
  std::size_t (*valid_prefix)(std::string_view text);

  // These copy `text` to `out`, which is apart from it, and return the size of the copy.
  // Leaves out spaces and the bytes from tab to carriage return.
  std::size_t (*copy_without_space)(std::string_view text, char* out);
  // Writes CRLF and CR as LF.
  std::size_t (*copy_with_line_feeds)(std::string_view text, char* out);
  // Copies `members`, which are ASCII, leaves out LF, and stops before any other byte.
  Copied (*join_lines)(std::string_view text, const ByteClass& members, char* out);

  // Runs the DFA over `size` bytes from each start, and writes a result for each of those bytes.
  void (*walk_records)(const char* text, RecordDfa::Starts starts, std::size_t size,
                       const RecordDfa& dfa, std::uint8_t* results);

  // Writes a result for each byte of `text`, which is at least a tile longer than the warm-up; see
  // score_lanes.hpp.
  void (*bound_scores)(std::string_view text, const ScoreLanes& automaton, ScoreScratch& scratch,
                       std::uint8_t* results);
  // The index of the first byte that is at least `least`, or the number of bytes.
  std::size_t (*find_at_least)(std::span<const std::uint8_t> bytes, std::uint8_t least);
  // The greatest byte, or 0 if there is none.
  std::uint8_t (*greatest)(std::span<const std::uint8_t> bytes);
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
