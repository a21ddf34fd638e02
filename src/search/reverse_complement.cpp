#include <array>

#include "base/nucleotides.hpp"
#include "base/utf8.hpp"
#include "regmax/search.hpp"

namespace regmax {

std::string reverse_complement(std::string_view sequence) {
  static constexpr auto kOpposites = [] {
    std::array<char, 0x80> opposites{};
    for (std::size_t byte = 0; byte < opposites.size(); ++byte) {
      opposites[byte] = detail::opposite_base(static_cast<char>(byte));
    }
    return opposites;
  }();
  std::string result(sequence.size(), '\0');
  for (std::size_t at = 0; at < sequence.size();) {
    const auto [value, size] = utf8::decode(sequence, at);
    char* const out = &result[sequence.size() - at - size];
    if (value < kOpposites.size()) {
      *out = kOpposites[value];
    } else {
      sequence.copy(out, size, at);
    }
    at += size;
  }
  return result;
}

}  // namespace regmax
