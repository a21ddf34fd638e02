#pragma once

#include <cstddef>
#include <string_view>

namespace regmax::detail {

// The letter opposite a nucleotide or IUPAC code on the other strand, in the same case. Any other
// byte is its own.
constexpr char opposite_base(char base) {
  constexpr std::string_view kBases = "ACGTURYKMBVDHacgturykmbvdh";
  constexpr std::string_view kOpposites = "TGCAAYRMKVBHDtgcaayrmkvbhd";
  const std::size_t index = kBases.find(base);
  return index == std::string_view::npos ? base : kOpposites[index];
}

}  // namespace regmax::detail
