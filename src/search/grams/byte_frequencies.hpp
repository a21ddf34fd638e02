#pragma once

#include <array>
#include <string_view>

#include "search/grams/byte_grams.hpp"

namespace regmax::detail {

// How common each byte is in a text, by samples of it.
class ByteFrequencies {
 public:
  ByteFrequencies();
  explicit ByteFrequencies(std::string_view sample) : ByteFrequencies() { add(sample); }

  void add(std::string_view sample);

  // The chance that these stand at a given place, were bytes independent. That of several grams is
  // a sum, so it is too high where they overlap.
  [[nodiscard]] double chance(Nibbles bytes) const;
  [[nodiscard]] double chance(const Gram& gram) const;
  [[nodiscard]] double chance(const Grams& grams) const;

  // The share of one text's bytes that would have to change to give the other's frequencies.
  [[nodiscard]] double distance_to(const ByteFrequencies& other) const;

 private:
  std::array<double, 256> counts_{};
  std::array<double, 16> by_low_nibble_{};
  std::array<double, 16> by_high_nibble_{};
  double total_ = 0;
};

}  // namespace regmax::detail
