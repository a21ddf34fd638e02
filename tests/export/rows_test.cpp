#include "regmax/rows.hpp"

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "regmax/text.hpp"

namespace regmax {
namespace {

FileResult scored_site() {
  return {.match = RecordMatch{.start = 999,
                               .end = 1'000'000'002,
                               .length = 3,
                               .text = "A\\\t",
                               .strand = Strand::reverse,
                               .score = 1234,
                               .edits = 2},
          .record = "chr1",
          .file = "a\nb",
          .name = "x\\y"};
}

TEST(Rows, HaveTheColumnsThatAreAskedFor) {
  EXPECT_EQ(RowFormatter({}).row(scored_site()), "3\t999\t1000000002\tA\\\\\\t\tchr1\ta\\nb\n");
  RowFormatter rows({.strand = true, .mismatches = true, .score = true, .name = true});
  EXPECT_EQ(rows.row(scored_site()),
            "3\t999\t1000000002\tA\\\\\\t\tchr1\ta\\nb\t-\t0\t1234\t2\tx\\\\y\n");
  EXPECT_EQ(rows.row({.line = 7}), "none\t\t\t\t7\t\t\t\t\t\n");
}

TEST(Rows, InBedHoldTheScoreUpToItsLimit) {
  RowFormatter rows({.bed = true});
  EXPECT_EQ(rows.row(scored_site()), "chr1\t999\t1000000002\tx\\y\t1000\t-\n");
  EXPECT_EQ(rows.row({.line = 7}), "");
}

TEST(Rows, InBedCutTheNameAfterItsEscapes) {
  const auto name_for = [](const std::string& name) {
    const std::string row(RowFormatter({.bed = true}).row({.match = RecordMatch{}, .name = name}));
    return row.substr(6, row.size() - 11);
  };
  const std::string start(252, 'a');
  EXPECT_EQ(name_for(start + "\\bcd"), start + "\\bc");
  EXPECT_EQ(name_for(start + "\tbc"), start + "\\tb");
  EXPECT_EQ(name_for(start + "\t\t"), start + "\\t");
  EXPECT_EQ(name_for(start + "\x1B"), start);
  EXPECT_EQ(name_for(start + "яяяя"), start + "яяя");
}

TEST(Rows, InBedWarnOnceOfWhatToolsWouldMisread) {
  const auto warnings_for = [](const std::string& id, const char* name) {
    int count = 0;
    RowFormatter rows({.bed = true, .on_warning = [&](const Warning&) { ++count; }});
    for (int round = 0; round < 2; ++round) {
      EXPECT_EQ(rows.row({.match = RecordMatch{}, .record = id, .name = name}),
                id + "\t0\t0\t" + name + "\t0\t+\n");
    }
    return count;
  };
  for (const std::string& id :
       std::vector<std::string>{std::string(256, 'c'), "#1", "track", "хр1"}) {
    EXPECT_EQ(warnings_for(id, "a"), 1) << id;
  }
  EXPECT_EQ(warnings_for("chr1", "é"), 1);
  EXPECT_EQ(warnings_for("gi|1#2.3", "a\\b #"), 0);
}

TEST(Rows, LeaveTheTextAndAnUnnamedFileToTheCaller) {
  RowFormatter rows(
      {.unnamed_file = "-", .append_text = [](std::string& row, std::string_view text) {
         row += "<" + std::string(text) + ">";
       }});
  EXPECT_EQ(rows.row({.match = RecordMatch{0, 1, 1, "a"}, .line = 1}), "1\t0\t1\t<a>\t1\t-\n");
}

TEST(Rows, EscapeAnyByteAtAnyPlaceOfATextOfAnyLength) {
  RowFormatter rows({});
  for (std::size_t size = 1; size <= 20; ++size) {
    for (std::size_t place = 0; place < size; ++place) {
      for (const char byte : {'\0', '\x1F', ' ', '[', '\\', ']', '~', '\x7F', '\x80', '\xFF'}) {
        std::string text(size, 'a');
        text[place] = byte;
        ASSERT_EQ(rows.row({.match = RecordMatch{.text = text}}),
                  "0\t0\t0\t" + escaped(text) + '\n');
      }
    }
  }
}

}  // namespace
}  // namespace regmax
