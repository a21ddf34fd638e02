#include <gtest/gtest.h>

#include <tuple>

#include "compressors.hpp"
#include "files/encoding/converters.hpp"
#include "files/sniff.hpp"
#include "support/interval_table.hpp"
#include "support/plain_records.hpp"

namespace regmax::testing {
namespace {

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
  const std::size_t size = random.one_in(2) ? 1 + random.below(300) : 100'000;
  for (detail::Chunk next;; next = {}) {
    input.source->claim(next, size);
    if (next.loader == nullptr && next.text.size() == 0) break;
    if (next.loader != nullptr) next.loader->load(next);
    if (next.fault) return std::nullopt;
    text += next.text.view();
  }
  return text;
} catch (const Error&) {
  return std::nullopt;
}

TEST(Compressions, GiveEveryStreamWhereverReadsEnd) {
  Random random(8);
  for (int round = 0; round < 800; ++round) {
    const std::size_t format = random.below(kCompressors.size());
    std::string text;
    std::string stored;
    for (std::size_t members = 1 + random.below(4); members > 0; --members) {
      const std::size_t size = random.below(random.one_in(40)  ? 60'000
                                            : random.one_in(3) ? 3
                                                               : 400);
      const std::string part = random.text({"a", "b", "abc\n", "я"}, size);
      text += part;
      // BGZF and other gzip members may be mixed.
      stored += kCompressors[format < 2 ? random.below(2) : format].compress(part, random);
    }
    if (random.one_in(4)) stored.append(random.below(20), '\0');
    if (random.one_in(8)) stored = random.pick(kCompressors).compress(stored, random);
    ASSERT_EQ(read_all(stored, random), text) << "round " << round;
  }
}

TEST(Compressions, NoticeEveryTruncationAndCorruption) {
  Random random(9);
  for (int round = 0; round < 20; ++round) {
    const auto compress = std::array{gzip, xz, gzip, bzip2}[round % 4];
    const std::string text = random.text({"a", "b", "abc\n"}, 150);
    const std::string first = compress(text, random);
    const std::string stored = first + compress(text, random);
    for (std::size_t size = compress == gzip ? 2 : 10; size < stored.size(); ++size) {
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

std::string converted(detail::ConverterPtr converter, const std::string& bytes, Random& random) {
  const detail::SourcePtr source =
      detail::transcoded(dribbled(bytes, 1 + random.below(9), random), std::move(converter));
  std::string text;
  std::array<char, 64> chunk{};
  while (const std::size_t size = source->read(chunk)) text.append(chunk.data(), size);
  return text;
}

TEST(Encodings, ThoseBuiltInAgreeWithIcu) {
  using namespace std::string_literals;
  const Strings pieces{"\0"s, "\0\0"s, "a", "\x01", "\x10", "\x11", "\x80", "\xD8", "\xDC", "\xE9"};
  Random random(14);
  for (const char* name : {"UTF-16LE", "utf_16be", "utf16", "UTF-32le", "utf32BE", "UTF-32",
                           "Latin-1", "iso-8859-1", "ascii", "US-ASCII"}) {
    ASSERT_EQ(detail::built_in_converter(name)->name(), detail::icu_converter(name)->name());
    for (int round = 0; round < 300; ++round) {
      const std::string bytes = random.text(pieces, random.below(12));
      ASSERT_EQ(converted(detail::built_in_converter(name), bytes, random),
                converted(detail::icu_converter(name), bytes, random))
          << name << ' ' << ::testing::PrintToString(bytes);
    }
  }
}

TEST(Encodings, IconvStandsInForIcu) {
  Random random(15);
  for (int round = 0; round < 20; ++round) {
    EXPECT_EQ(converted(detail::iconv_converter("windows-1251"), "\xE4\xE0\x98!", random),
              "да\xFF!");
    EXPECT_EQ(converted(detail::iconv_converter("Shift_JIS"), "a\x8C\xEA\x8C", random), "a語\xFF");
  }
  EXPECT_EQ(detail::iconv_converter("klingon"), nullptr);
}

TEST(Encodings, ALeadSurrogateAtTheEndIsInvalid) {
  using namespace std::string_literals;
  Random random(16);
  EXPECT_EQ(read_all("a+2D0-", random, "utf-7"), "a\xFF");
  EXPECT_EQ(read_all("a\xED\xA0\xBD", random, "cesu-8"), "a\xFF");
  EXPECT_EQ(read_all("a\0\x3D\xD8"s, random, "utf-16le"), "a\xFF\xFF");
}

TEST(Signatures, AreCheckedWhole) {
  Random random(17);
  for (const char* text :
       {"xxxx1AY&SY a\n", "BZh01AY&SY\n", "BZh9 a\n", "a*M\x18\n", "CRAM it\n"}) {
    EXPECT_EQ(read_all(text, random), text);
  }
}

TEST(PatternFiles, KeepControlCharacters) {
  using namespace std::string_literals;
  std::string all;
  for (char byte = 0; byte < ' '; ++byte) all += byte;
  for (const std::string& source :
       {"[\0-\x1F]"s, "[\0-\x1F]+"s, "[^\0-\x08]"s, "[\0-\x08]+"s, "[\0-\x08\x0B\x0C\x0E-\x1F]"s,
        "a\0b"s, "]\0\0"s, '[' + all + ']'}) {
    for (const char* end : {"", "\n", "\r\n"}) {
      EXPECT_EQ(read_pattern({Input::Kind::text, source + end}), source);
      EXPECT_EQ(read_pattern({Input::Kind::text, source + end}, "utf-16le"), source);
    }
  }
  for (const std::string source : {"a+", "[а-я]+", "\\d+中文|abc"}) {
    const Input wide{Input::Kind::text, utf16le(source + "\n")};
    EXPECT_THROW(std::ignore = read_pattern(wide), Error) << source;
    EXPECT_EQ(read_pattern(wide, "utf-16"), source);
  }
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
