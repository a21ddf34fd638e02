// An input that is cut or damaged anywhere gives all the text before the fault, and then the error,
// whatever the blocks and threads.

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

#include "compressors.hpp"
#include "files/pipeline.hpp"
#include "scratch_folder.hpp"

namespace regmax::testing {
namespace {

struct Told {
  Strings events;  // results, then "error" if there is one
  std::string error;

  friend bool operator==(const Told&, const Told&) = default;
};

Told told_of(const Input& input, const char* pattern, const FileSearchOptions& options,
             std::size_t block_size) {
  Told told;
  const FileSearchHandlers handlers{
      .on_result =
          [&](const FileResult& result) {
            told.events.emplace_back(result.match ? *result.match->text : "none");
          },
      .on_error =
          [&](const Error& error) {
            told.events.emplace_back("error");
            told.error = error.what();
          }};
  detail::Pipeline(Pattern(pattern), {&input, 1}, options, handlers,
                   {.block_size = block_size, .time_before_threads = {}})
      .run();
  return told;
}

// What the format's own library gives of one stream before it fails.
std::string text_by_zlib(std::string_view stored) {
  z_stream stream{};
  inflateInit2(&stream, 31);
  stream.next_in = reinterpret_cast<const Bytef*>(stored.data());
  stream.avail_in = uInt(stored.size());
  std::string text(1 << 20, '\0');
  stream.next_out = reinterpret_cast<Bytef*>(text.data());
  stream.avail_out = uInt(text.size());
  while (inflate(&stream, Z_SYNC_FLUSH) == Z_STREAM_END) inflateReset(&stream);
  text.resize(text.size() - stream.avail_out);
  inflateEnd(&stream);
  return text;
}

std::string text_by_liblzma(std::string_view stored) {
  lzma_stream stream{};
  EXPECT_EQ(lzma_stream_decoder(&stream, 1 << 27, 0), LZMA_OK);
  stream.next_in = reinterpret_cast<const std::uint8_t*>(stored.data());
  stream.avail_in = stored.size();
  std::string text(1 << 20, '\0');
  stream.next_out = reinterpret_cast<std::uint8_t*>(text.data());
  stream.avail_out = text.size();
  std::ignore = lzma_code(&stream, LZMA_RUN);
  text.resize(stream.total_out);
  lzma_end(&stream);
  return text;
}

std::string text_by_libbz2(std::string_view stored) {
  bz_stream stream{};
  BZ2_bzDecompressInit(&stream, 0, 0);
  stream.next_in = const_cast<char*>(stored.data());
  stream.avail_in = unsigned(stored.size());
  std::string text(1 << 20, '\0');
  stream.next_out = text.data();
  stream.avail_out = unsigned(text.size());
  BZ2_bzDecompress(&stream);
  text.resize(stream.total_out_lo32);
  BZ2_bzDecompressEnd(&stream);
  return text;
}

// A call that fails forgets what it wrote, so each gets one byte.
std::string text_by_libzstd(std::string_view stored) {
  ZSTD_DCtx* context = ZSTD_createDCtx();
  std::string text(1 << 20, '\0');
  ZSTD_outBuffer out{text.data(), text.size(), 0};
  for (const char& byte : stored) {
    ZSTD_inBuffer in{&byte, 1, 0};
    if (ZSTD_isError(ZSTD_decompressStream(context, &out, &in)) != 0) break;
  }
  ZSTD_freeDCtx(context);
  return text.substr(0, out.pos);
}

// In the order of kCompressors.
constexpr std::array kOwnLibraries{text_by_zlib, text_by_zlib, text_by_liblzma, text_by_libbz2,
                                   text_by_libzstd};

TEST(Damage, LosesNoTextThatWasDecodedOnAnyNumberOfThreads) {
  Random random(21);
  ScratchFolder folder;
  for (std::size_t round = 0; round < 400; ++round) {
    const std::size_t format = round % kCompressors.size();
    std::string text;
    for (std::size_t lines = 20 + random.below(random.one_in(12) ? 25'000 : 600); lines > 0;
         --lines) {
      text += std::to_string(random.below(100'000)) + '\n';
    }
    std::string stored = kCompressors[format].compress(text, random);
    const std::size_t place = 10 + random.below(stored.size() - 10);
    const std::size_t harm = random.below(3);
    if (harm == 0) stored.resize(place);
    if (harm == 1) stored[place] = char(stored[place] ^ 1 << random.below(8));
    if (harm == 2) stored += "junk";
    SCOPED_TRACE(fmt::format("round {}: {}, harm {}", round, kCompressors[format].name, harm));

    const Input input = folder.write("damaged", stored);
    const Report report = random.one_in(2) ? Report::each : Report::all;
    const Told alone = told_of(input, "\\d+", {.report = report, .threads = 1}, 1 << 18);
    const Told shared = told_of(input, "\\d+", {.report = report, .threads = 2 + random.below(3)},
                                400 + random.below(20'000));
    ASSERT_TRUE(alone == shared) << alone.events.size() << " and " << shared.events.size() << ": "
                                 << alone.error << " and " << shared.error;

    // The lines that came out whole and unharmed.
    const std::string decoded = kOwnLibraries[format](stored);
    const auto good_end = std::ranges::mismatch(text, decoded).in1;
    Strings expected;
    for (auto start = text.begin(), end = start;
         (end = std::find(start, good_end, '\n')) != good_end; start = end + 1) {
      expected.emplace_back(start, end);
    }
    // zlib does not check the size that a BGZF member states.
    if (format == 1 && harm == 1 && decoded == text) continue;
    const auto first_lost = std::ranges::mismatch(expected, alone.events).in1;
    ASSERT_EQ(expected.end() - first_lost, 0) << "of " << expected.size() << "; " << alone.error;
    // BGZF may be cut between members.
    if (harm == 2 || (decoded != text && (format != 1 || harm != 0))) {
      ASSERT_EQ(alone.events.back(), "error");
    }
  }
}

TEST(Damage, KeepsTheReadsBeforeAMalformedOne) {
  Random random(22);
  for (const char* bad :
       {"stray\n", "@x\nCAAAG\nAAAAC\n@y\n", "@x\nCAAAG\n+\nII", "@x\nAC\n+\nIII\n"}) {
    for (int round = 0; round < 50; ++round) {
      Strings expected;
      std::string text;
      for (std::size_t count = random.below(40); count > 0; --count) {
        const std::string& run = expected.emplace_back(1 + random.below(9), 'A');
        text += fmt::format("@r\nC{}G\n+\nI{}I\n", run, run);
      }
      expected.emplace_back("error");
      const FileSearchOptions options{.report = random.one_in(2) ? Report::each : Report::all,
                                      .records = Records::fastq,
                                      .threads = 1 + random.below(3)};
      ASSERT_EQ(
          told_of({Input::Kind::text, text + bad}, "A+", options, 1 + random.below(900)).events,
          expected);
    }
  }
}

TEST(Damage, KeepsTheTextBeforeAMisplacedHeader) {
  for (const std::size_t block_size : {4, 20, 4000}) {
    EXPECT_EQ(told_of({Input::Kind::text, ">a\nCAAG\n>b\nAAAC\nCA>c\nA\n"}, "A+",
                      {.report = Report::all, .records = Records::fasta}, block_size)
                  .events,
              (Strings{"AA", "AAA", "error"}));
  }
}

TEST(Damage, AFileThatIsTruncatedDuringTheSearchIsAnError) {
  ScratchFolder folder;
  for (const std::uintmax_t size_left : {0, 1'500'001}) {
    for (const std::uint64_t threads : {1, 3}) {
      const Input file = folder.write("log", "a\n" + std::string(2'000'000, 'a') + '\n');
      Strings events;
      const FileSearchHandlers handlers{
          .on_result =
              [&](const FileResult& result) {
                events.push_back(std::to_string(result.match->length));
                std::filesystem::resize_file(file.value, size_left);
              },
          .on_error = [&](const Error& error) { events.emplace_back(error.what()); }};
      const FileSearchOptions options{.report = Report::all, .threads = threads};
      detail::Pipeline(Pattern("a+"), {&file, 1}, options, handlers,
                       {.block_size = 4096, .time_before_threads = {}})
          .run();
      EXPECT_EQ(events, (Strings{"1", file.value + ": it was truncated while it was being read"}));
    }
  }
}

}  // namespace
}  // namespace regmax::testing
