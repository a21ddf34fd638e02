#include <gtest/gtest.h>

#include "support/plain_records.hpp"

namespace regmax::testing {
namespace {

std::string random_fastq(Random& random) {
  const std::string line_end = random.pick(Strings{"\n", "\r\n"});
  const auto wrapped = [&](const Strings& letters, std::size_t length) {
    std::string text;
    for (std::size_t i = 0; i < length; ++i)
      text += random.pick(letters) + (random.one_in(30) ? line_end : "");
    return text + line_end;
  };
  std::string text;
  for (std::size_t count = random.below(5); count > 0; --count) {
    const std::size_t length = random.one_in(5) ? 0 : random.below(150);
    text.append("@r").append(random.text({"1", " ", "x"}, 3)).append(line_end);
    text.append(wrapped({"A", "C"}, length)).append("+").append(line_end);
    text.append(wrapped({"@", "+", "I"}, length));
  }
  return random.one_in(3) ? text.substr(0, random.below(text.size() + 1)) : text;
}

TEST(Records, AreTheSameWhereverReadsEnd) {
  const Strings pieces{"\n", "\n", "\r\n", "\r",       ">",    "\n>",
                       ";",  "#",  "@",    "+",        " ",    "\t",
                       "a",  "я",  "😀",   "\xE2\x82", "\x80", std::string(70, 'C')};
  Random random(7);
  for (int round = 0; round < 4000; ++round) {
    const auto records = static_cast<Records>(round % 4);
    std::string text = random.text(pieces, random.below(25));
    if (records == Records::fasta && !random.one_in(4)) text.insert(0, ">");
    if (records == Records::fastq && !random.one_in(4)) text = random_fastq(random);
    const std::size_t largest_read = random.one_in(2) ? 4 : 400;
    ASSERT_TRUE(streamed_records(dribbled(text, largest_read, random), records,
                                 1 + random.below(400)) == plain_records(text, records))
        << ::testing::PrintToString(text) << " as " << int(records);
  }
}

TEST(Records, OfFlatFilesAreTheSameWhereverReadsEnd) {
  const Strings records{"LOCUS  a 9 bp\nACCESSION B C\nVERSION B.2\nORIGIN\n  1 acg t\n10 я\n//\n",
                        "ID   d; SV 1; l; m; S; H; 2 BP.\r\nXX\r\nSQ   2 BP;\r\n  gc  2\r\n//\r\n",
                        "LOCUS e\nORIGIN\n 1 a\nCONTIG join(\n  x)\n//\n", "\n", "title\n"};
  const Strings damage{"",           "\n",  "//", "\nLOCUS ", "\nID ",
                       "\nORIGIN\n", "\nx", " ",  "\n>",      "\x80"};
  Random random(21);
  int valid = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string text = random.text(records, random.below(4));
    if (random.one_in(2)) {
      text.replace(random.below(text.size() + 1), random.below(9), random.pick(damage));
    }
    if (random.one_in(4)) text.resize(random.below(text.size() + 1));
    const RecordList expected = plain_records(text, Records::genbank);
    valid += expected ? 1 : 0;
    ASSERT_TRUE(streamed_records(dribbled(text, random.one_in(2) ? 4 : 400, random), Records::embl,
                                 1 + random.below(400)) == expected)
        << ::testing::PrintToString(text);
  }
  EXPECT_GT(valid, 1000);
  EXPECT_LT(valid, 2500);
}

TEST(Records, MayBeReadsTooLongToHoldBack) {
  Random random(6);
  const std::string letters = random.text({"A", "C"}, 150'000);
  const std::string text =
      "@a\nAC\n+\nII\n@long\n" + letters + "\n+\n" + letters + "\n@b\nG\n+b\nI\n";
  for (const std::size_t block_size : {1000, 70'000, 1'000'000}) {
    EXPECT_TRUE(streamed_records(detail::source_of(text), Records::fastq, block_size) ==
                plain_records(text, Records::fastq));
  }
}

TEST(Records, OfEachFormat) {
  const auto read = [](const char* text, Records records) {
    return streamed_records(detail::source_of(text), records, 64);
  };
  using List = std::vector<Record>;
  EXPECT_TRUE(read("a\r\n\rb", Records::lines) == (List{{{}, "a"}, {{}, ""}, {{}, "b"}}));
  EXPECT_TRUE(read("", Records::lines) == List(1));
  EXPECT_TRUE(read("a\r\nb\n", Records::file) == (List{{{}, "a\r\nb\n"}}));
  EXPECT_TRUE(read(">x y\nAC\n;z\nG T\n>e", Records::fasta) == (List{{"x", "ACGT"}, {"e", ""}}));
  EXPECT_TRUE(read("@x\nAC\n+\n@+\n", Records::fastq) == (List{{"x", "AC"}}));
  EXPECT_TRUE(read("# a\n\n!b\n>x\nA\n#", Records::fasta) == (List{{"x", "A#"}}));
  EXPECT_FALSE(read(">x\nAC>y\nGT\n", Records::fasta));
  EXPECT_FALSE(read("AC\n>x\n", Records::fasta));
  EXPECT_FALSE(read("@x\nAC\n+\nI", Records::fastq));
}

}  // namespace
}  // namespace regmax::testing
