#include "regmax/rows.hpp"

#include <gtest/gtest.h>

#include <string>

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

TEST(Rows, LeaveTheTextAndAnUnnamedFileToTheCaller) {
  RowFormatter rows(
      {.unnamed_file = "-", .append_text = [](std::string& row, std::string_view text) {
         row += "<" + std::string(text) + ">";
       }});
  EXPECT_EQ(rows.row({.match = RecordMatch{0, 1, 1, "a"}, .line = 1}), "1\t0\t1\t<a>\t1\t-\n");
}

}  // namespace
}  // namespace regmax
