// For any pattern and text, every mix of the fast paths gives what the plain engine gives.

#include <fuzzer/FuzzedDataProvider.h>

#include <optional>
#include <string>
#include <string_view>

#include "check.hpp"
#include "regmax/regmax.hpp"
#include "simd/kernels.hpp"
#include "support/scanning.hpp"

namespace {

// Arbitrary letters are seldom nucleotides, so each one that no backslash precedes is made one.
std::string with_nucleotides(std::string text) {
  constexpr std::string_view kCodes = "ACGTACGTacgtACGTACGTUNRYnB";
  for (std::size_t i = 0; i < text.size(); ++i) {
    const int letter = (text[i] | 0x20) - 'a';
    if (letter >= 0 && letter < 26 && (i == 0 || text[i - 1] != '\\')) text[i] = kCodes[letter];
  }
  return text;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace regmax;
  FuzzedDataProvider input(data, size);
  testing::Random random(input.ConsumeIntegral<std::uint16_t>());
  const SearchOptions options{static_cast<At>(input.ConsumeIntegralInRange(0, 3)),
                              static_cast<Of>(input.ConsumeIntegralInRange(0, 3)), std::nullopt,
                              input.PickValueInArray({0U, 0U, 0U, 0U, 1U, 1U, 2U, 3U})};
  const auto separator =
      input.ConsumeBool() ? detail::Separator::line_feed : detail::Separator::none;
  const bool is_dna = input.ConsumeBool();
  const Strand strand = is_dna && input.ConsumeBool() ? Strand::reverse : Strand::forward;
  const std::uint64_t min_length = input.ConsumeIntegralInRange(0, 80);
  std::string source = input.ConsumeBytesAsString(input.ConsumeIntegralInRange(0, 48));
  std::string text = input.ConsumeRemainingBytesAsString();
  if (is_dna) {
    source = with_nucleotides(source);
    text = with_nucleotides(text);
  }

  // Only compiling may fail. An error in the search escapes, and the fuzzer reports it.
  std::optional<detail::Program> program;
  try {
    const Pattern pattern(
        source, {.max_states = 600, .max_memory = 1 << 20, .dna = is_dna, .boolean = true});
    program.emplace(pattern, options, separator, strand);
  } catch (const Error&) {
    return 0;
  }
  simd::use_kernels(simd::supported_kernels()[random.below(simd::supported_kernels().size())]);
  const std::string difference = testing::difference_from_plain(
      *program, testing::random_tuning(random), text, min_length, random);
  testing::check(difference.empty(), difference);
  return 0;
}
