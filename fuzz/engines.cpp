// For any pattern and text, every mix of the fast paths gives what the plain engine gives.

#include <fuzzer/FuzzedDataProvider.h>

#include "check.hpp"
#include "regmax/regmax.hpp"
#include "simd/kernels.hpp"
#include "support/scanning.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
  using namespace regmax;
  FuzzedDataProvider input(data, size);
  testing::Random random(input.ConsumeIntegral<std::uint16_t>());
  const SearchOptions options{static_cast<At>(input.ConsumeIntegralInRange(0, 3)),
                              static_cast<Of>(input.ConsumeIntegralInRange(0, 3)), std::nullopt,
                              input.ConsumeIntegralInRange(0U, 5U) / 4};
  const auto separator =
      input.ConsumeBool() ? detail::Separator::line_feed : detail::Separator::none;
  const std::uint64_t min_length = input.ConsumeIntegralInRange(0, 80);
  const std::string source = input.ConsumeBytesAsString(input.ConsumeIntegralInRange(0, 48));
  const std::string text = input.ConsumeRemainingBytesAsString();

  const Pattern pattern(source, {.max_states = 600, .max_memory = 1 << 20, .boolean = true});
  const detail::Program program(pattern, options, separator);
  simd::use_kernels(simd::supported_kernels()[random.below(simd::supported_kernels().size())]);
  const std::string difference = testing::difference_from_plain(
      program, testing::random_tuning(random), text, min_length, random);
  testing::check(difference.empty(), difference);
  return 0;
} catch (const regmax::Error&) {
  return 0;
}
