// A FileStream, fed a byte at a time, says all that `search_files` says of the same file.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "regmax/regmax.hpp"
#include "scratch_folder.hpp"
#include "support/generators.hpp"

namespace regmax::testing {
namespace {

FileSearchHandlers handlers_that_log(Strings& log) {
  return {.on_result =
              [&](const FileResult& result) {
                log.push_back(fmt::format("{} {} {} {} {}", *result.file, result.line.value_or(0),
                                          result.record.value_or("-"), result.match->start,
                                          *result.match->text));
              },
          .on_warning = [&](const Warning& warning) { log.push_back(warning.message); },
          .on_error = [&](const Error& error) { log.emplace_back(error.what()); }};
}

TEST(FileStream, DecodesDividesAndWarnsAsASearchOfFilesDoes) {
  using namespace std::string_literals;
  const std::vector<std::pair<std::string, std::string>> files{
      {"empty.txt", ""},
      {"lines.txt", "xCAG\r\nCAGCAG\xFF\n"},
      {"wide.txt", "\xFF\xFE\x43\0\x41\0\x47\0\n\0\x4F\x04\x43\0\x41\0\x47\0"s},
      {"unmarked.txt", "C\0A\0G\0 \0C\0A\0G\0\n\0"s},
      {"marked.fa", "\xEF\xBB\xBF>one\nCAGC\nAG\n>two\ncag\n"},
      {"unnamed.txt", "\n; note\n>one\nCAGC\nAG\n"},
      {"broken.fq", "@a\nCAG\n+\nIII\n@b\nCAGCAG\n+\nII"},
      {"archive.zip", "PK\x03\x04 CAG"}};
  ScratchFolder folder;
  for (const auto& [name, bytes] : files) {
    const Input input = folder.write(name, bytes);
    for (const bool dna : {false, true}) {
      const Pattern pattern("(CAG)+", {.dna = dna});
      const FileSearchOptions options{.report = Report::all};
      Strings expected;
      search_files(pattern, {&input, 1}, options, handlers_that_log(expected));
      EXPECT_EQ(expected.empty(), bytes.empty()) << name;

      Strings actual;
      FileStream stream(pattern, input, options, handlers_that_log(actual));
      for (const char byte : bytes) stream.feed({&byte, 1});
      stream.finish();
      // A warning comes with the block that shows its cause.
      std::ranges::sort(expected);
      std::ranges::sort(actual);
      EXPECT_EQ(actual, expected) << name;
    }
  }
}

TEST(FileStream, TellsTheKindOfRecordAndRefusesCompressedBytes) {
  std::optional<Records> records;
  FileStream stream(Pattern("A", {.dna = true}), {Input::Kind::standard_input}, {},
                    {.on_records = [&](Records chosen) { records = chosen; }});
  EXPECT_EQ(records, std::nullopt);
  stream.feed(">id\nACGT\n");
  EXPECT_EQ(records, Records::fasta);

  FileStream packed(Pattern("A"), {Input::Kind::file, "a.gz"}, {}, {});
  EXPECT_THROW(packed.feed("\x1F\x8B\x08"), Error);
  EXPECT_THROW(FileStream(Pattern("A"), {}, {.encoding = "koi8-r"}, {}), Error);
}

}  // namespace
}  // namespace regmax::testing
