#include "search/grams/byte_frequencies.hpp"

#include <bit>
#include <cmath>
#include <cstdint>

namespace regmax::detail {
namespace {

constexpr std::size_t kBytesPerSample = 2048;

// A byte that the samples lack is rare, not impossible.
constexpr double kPriorCount = 0.1;

// The sum of the counts that `chosen` has a bit for.
double sum_of(const double* counts, unsigned chosen) {
  double sum = 0;
  for (; chosen != 0; chosen &= chosen - 1) sum += counts[std::countr_zero(chosen)];
  return sum;
}

}  // namespace

ByteFrequencies::ByteFrequencies() {
  counts_.fill(kPriorCount);
  add({});
}

void ByteFrequencies::add(std::string_view sample) {
  // An odd step does not fall in with two-byte characters.
  std::array<std::uint32_t, 256> counts{};
  for (std::size_t at = 0; at < sample.size(); at += sample.size() / kBytesPerSample | 1) {
    ++counts[static_cast<std::uint8_t>(sample[at])];
  }
  by_low_nibble_ = by_high_nibble_ = {};
  for (std::size_t byte = 0; byte < counts_.size(); ++byte) {
    counts_[byte] += counts[byte];
    by_low_nibble_[byte & 15] += counts_[byte];
    by_high_nibble_[byte >> 4] += counts_[byte];
  }
  total_ = sum_of(by_low_nibble_.data(), Nibbles::any().low);
}

double ByteFrequencies::chance(Nibbles bytes) const {
  if (bytes == Nibbles::any()) return 1;
  if (bytes.low == Nibbles::any().low) return sum_of(by_high_nibble_.data(), bytes.high) / total_;
  if (bytes.high == Nibbles::any().high) return sum_of(by_low_nibble_.data(), bytes.low) / total_;
  double sum = 0;
  for (unsigned high = bytes.high; high != 0; high &= high - 1) {
    sum += sum_of(&counts_[std::size_t{16} * std::countr_zero(high)], bytes.low);
  }
  return sum / total_;
}

double ByteFrequencies::chance(const Gram& gram) const {
  double product = 1;
  for (const Nibbles bytes : gram) product *= chance(bytes);
  return product;
}

double ByteFrequencies::chance(const Grams& grams) const {
  double sum = 0;
  for (const Gram& gram : grams) sum += chance(gram);
  return sum;
}

double ByteFrequencies::distance_to(const ByteFrequencies& other) const {
  double sum = 0;
  for (std::size_t byte = 0; byte < counts_.size(); ++byte) {
    sum += std::abs(counts_[byte] / total_ - other.counts_[byte] / other.total_);
  }
  return sum / 2;
}

}  // namespace regmax::detail
