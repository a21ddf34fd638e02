// Any bytes, however they are compressed, encoded and cut into reads, give the records that the
// plain reader gives, or an error.

#include <fuzzer/FuzzedDataProvider.h>

#include <array>

#include "check.hpp"
#include "files/sniff.hpp"
#include "hints/formats.hpp"
#include "input/records/kind.hpp"
#include "support/plain_records.hpp"

namespace {

using namespace regmax;
using namespace std::string_view_literals;

// Valid headers, which the fuzzer would be slow to find: none, gzip, BGZF, xz, bzip2 and zstd;
// and of GenBank and EMBL, a whole record and the start of the next.
constexpr std::array kStarts{
    ""sv,
    "\x1F\x8B\x08\0\0\0\0\0\0\xFF"sv,
    "\x1F\x8B\x08\x04\0\0\0\0\0\xFF\x06\0BC\x02\0"sv,
    "\xFD\x37zXZ\0\0\0\xFF\x12\xD9\x41\x02\0\x21\x01\x16\0\0\0\x74\x2F\xE5\xA3"sv,
    "BZh11AY&SY"sv,
    "\x28\xB5\x2F\xFD\0\0"sv,
    "LOCUS a\nACCESSION B\nVERSION B.1\nORIGIN\n 1 ac\nCONTIG\n//\nLOCUS b\nORIGIN\n"sv,
    "ID   a; SV 1; ; ; ; ; 2 BP.\nAC   B;\nSQ   2\n ac 2\n//\nID b\nSV "sv};

// Nothing on an error, or if a decompressor makes too much of the bytes.
std::optional<std::string> decode_all(detail::SourcePtr source,
                                      const std::optional<std::string>& encoding) try {
  detail::SourceFacts facts;
  const detail::Decoded input =
      detail::decoded(detail::unpacked(std::move(source), facts), encoding);
  std::string text;
  for (detail::Chunk chunk;; chunk = {}) {
    input.source->claim(chunk, 512);
    if (chunk.loader == nullptr && chunk.text.size() == 0) break;
    if (chunk.loader != nullptr) chunk.loader->load(chunk);
    text += chunk.text.view();
    if (chunk.fault || text.size() > 100'000) return std::nullopt;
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
  const auto records =
      static_cast<Records>(input.ConsumeIntegralInRange(0, static_cast<int>(Records::embl)));
  const std::optional<std::string>& encoding = encodings[input.ConsumeIntegralInRange(0, 6)];
  const std::size_t largest_read = input.ConsumeIntegralInRange(1, 256);
  const std::size_t block_size = input.ConsumeIntegralInRange(1, 256);
  std::string stored(kStarts[input.ConsumeIntegralInRange<std::size_t>(0, kStarts.size() - 1)]);
  stored += input.ConsumeRemainingBytesAsString();

  const auto text = decode_all(testing::dribbled(stored, largest_read, random), encoding);
  if (!text) return 0;
  // These must bear any text.
  detail::format_warning(*text, "");
  detail::records_by_content(*text);
  testing::check(testing::streamed_records(testing::dribbled(*text, largest_read, random), records,
                                           block_size) == testing::plain_records(*text, records),
                 "the readers differ");
  return 0;
}
