#include <gtest/gtest.h>

#define ZLIB_CONST
#include <zlib.h>

#include "input/sniff.hpp"
#include "support/interval_table.hpp"
#include "support/plain_records.hpp"

namespace regmax::testing {
namespace {

// One member, by zlib, with any of the header's optional fields.
std::string gzip(std::string_view text, Random& random) {
  z_stream stream{};
  deflateInit2(&stream, int(random.below(10)), Z_DEFLATED, 31, 8, Z_DEFAULT_STRATEGY);
  std::array<Bytef, 6> field{'B', 'C', 2, 0, 9, 0};
  gz_header header{};
  header.extra = random.one_in(2) ? field.data() : nullptr;
  header.extra_len = field.size();
  header.name = random.one_in(2) ? field.data() : nullptr;
  header.comment = random.one_in(2) ? field.data() : nullptr;
  header.hcrc = int(random.below(2));
  deflateSetHeader(&stream, &header);
  std::string out(deflateBound(&stream, text.size()) + 64, '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = uInt(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(out.data());
  stream.avail_out = uInt(out.size());
  EXPECT_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  out.resize(stream.total_out);
  deflateEnd(&stream);
  return out;
}

std::string utf16le(std::string_view text) {
  std::string out;
  const auto put = [&](char32_t unit) { out.append({char(unit & 0xFF), char(unit >> 8)}); };
  for (const char32_t value : decode(text)) {
    if (value >= 0x10000) put(0xD800 + ((value - 0x10000) >> 10));
    put(value >= 0x10000 ? 0xDC00 + (value & 0x3FF) : value);
  }
  return out;
}

// Nothing on an error.
std::optional<std::string> read_all(const std::string& stored, Random& random,
                                    const std::optional<std::string>& encoding = std::nullopt) try {
  const std::size_t largest_read = random.pick(std::array<std::size_t, 4>{1, 7, 300, 100'000});
  detail::SourceFacts facts;
  const detail::Decoded input =
      detail::decoded(detail::unpacked(dribbled(stored, largest_read, random), facts), encoding);
  std::string text;
  std::string chunk(random.one_in(2) ? 1 + random.below(300) : 100'000, '\0');
  while (const std::size_t size = input.source->read(chunk)) text.append(chunk, 0, size);
  return text;
} catch (const Error&) {
  return std::nullopt;
}

TEST(Gzip, ReadsEveryMemberWhereverReadsEnd) {
  Random random(8);
  for (int round = 0; round < 400; ++round) {
    std::string text;
    std::string stored;
    for (std::size_t members = 1 + random.below(4); members > 0; --members) {
      const std::size_t size = random.below(random.one_in(40)  ? 60'000
                                            : random.one_in(3) ? 3
                                                               : 400);
      const std::string part = random.text({"a", "b", "abc\n", "я"}, size);
      text += part;
      stored += gzip(part, random);
    }
    if (random.one_in(4)) stored.append(random.below(20), '\0');
    ASSERT_EQ(read_all(stored, random), text) << "round " << round;
  }
}

TEST(Gzip, NoticesEveryTruncationAndCorruption) {
  Random random(9);
  for (int round = 0; round < 12; ++round) {
    const std::string text = random.text({"a", "b", "abc\n"}, 150);
    const std::string first = gzip(text, random);
    const std::string stored = first + gzip(text, random);
    for (std::size_t size = 2; size < stored.size(); ++size) {
      if (size != first.size()) {
        ASSERT_EQ(read_all(stored.substr(0, size), random), std::nullopt) << size;
      }
      std::string changed = stored;
      changed[size] = char(changed[size] ^ 1 << random.below(8));
      ASSERT_EQ(read_all(changed, random).value_or(text + text), text + text) << size;
    }
    EXPECT_EQ(read_all(stored + "more", random), std::nullopt);
  }
}

TEST(Encodings, SurviveReadsThatSplitCharacters) {
  Random random(10);
  for (int round = 0; round < 100; ++round) {
    const std::string text =
        "a" + random.text({"a", "я", "😀", "\n", "語"}, random.below(round < 3 ? 70'000 : 60));
    ASSERT_EQ(read_all("\xFF\xFE" + utf16le(text), random), text);
    ASSERT_EQ(read_all(utf16le(text), random, "utf-16le"), text);
    ASSERT_EQ(read_all(gzip("\xEF\xBB\xBF" + text, random), random, "koi8-r"), text);
  }
}

TEST(Encodings, MarkEachInvalidByte) {
  using namespace std::string_literals;
  Random random(11);
  EXPECT_EQ(read_all("a\0\x00\xD8z\0!"s, random, "utf-16le"), "a\xFF\xFFz\xFF");
  EXPECT_EQ(read_all("a\x80\x81z", random, "ascii"), "a\xFF\xFFz");
  EXPECT_EQ(read_all("\x8C\xEA\x8C", random, "shift_jis"), "語\xFF");
}

TEST(Encodings, UnmarkedUtf16IsRefusedAndOddTextIsNot) {
  using namespace std::string_literals;
  Random random(12);
  for (const char* text :
       {"plain text\n", "четыре", "один два\nтри\n", "नमस्ते दुनिया\n", "]x", "a\n"}) {
    EXPECT_EQ(read_all(utf16le(text), random), std::nullopt) << text;
    EXPECT_EQ(read_all(utf16le(text), random, "utf-16"), text);
  }
  for (const std::string& text :
       {"a\nb\nc\nd\n"s, "1\t2\t3\t4\n"s, "some\nab\0cd\n"s, std::string(40, '\0')}) {
    EXPECT_EQ(read_all(text, random), text);
  }
}

}  // namespace
}  // namespace regmax::testing
