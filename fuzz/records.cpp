// Any bytes, however they are compressed, encoded and cut into reads, give the records that the
// plain reader gives, or an error.

#include <fuzzer/FuzzedDataProvider.h>

#include <array>

#include "check.hpp"
#include "input/sniff.hpp"
#include "support/plain_records.hpp"

namespace {

using namespace regmax;

// Nothing on an error, or if gzip makes too much of the bytes.
std::optional<std::string> decode_all(detail::SourcePtr source,
                                      const std::optional<std::string>& encoding) try {
  detail::SourceFacts facts;
  const detail::Decoded input =
      detail::decoded(detail::unpacked(std::move(source), facts), encoding);
  std::string text;
  std::array<char, 512> chunk{};
  while (const std::size_t size = input.source->read(chunk)) {
    if (text.append(chunk.data(), size).size() > 100'000) return std::nullopt;
  }
  return text;
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::array<std::optional<std::string>, 7> encodings{
      std::nullopt, "utf-8", "utf-16le", "utf-32be", "shift_jis", "iso-2022-jp", "utf-7"};
  FuzzedDataProvider input(data, size);
  testing::Random random(input.ConsumeIntegral<std::uint8_t>());
  const auto records = static_cast<Records>(input.ConsumeIntegralInRange(0, 3));
  const std::optional<std::string>& encoding = encodings[input.ConsumeIntegralInRange(0, 6)];
  const std::size_t largest_read = input.ConsumeIntegralInRange(1, 256);
  const std::size_t block_size = input.ConsumeIntegralInRange(1, 256);
  const std::string stored = input.ConsumeRemainingBytesAsString();

  const auto text = decode_all(testing::dribbled(stored, largest_read, random), encoding);
  if (!text) return 0;
  testing::check(testing::streamed_records(testing::dribbled(*text, largest_read, random), records,
                                           block_size) == testing::plain_records(*text, records),
                 "the readers differ");
  return 0;
}
