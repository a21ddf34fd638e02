#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

#include "files/pipeline.hpp"
#include "scratch_folder.hpp"

namespace regmax::testing {
namespace {

using Kinds = std::vector<Warning::Kind>;

// They must not depend on where blocks end.
Kinds warned(const Pattern& pattern, const std::string& text, std::optional<Records> records,
             const SearchOptions& search = {}) {
  ScratchFolder folder;
  const Input input = folder.write("text", text);
  std::optional<Kinds> first;
  for (const std::size_t block_size : {1 << 18, 1000, 7}) {
    Kinds kinds;
    const auto add = [&](const Warning& warning) {
      EXPECT_FALSE(warning.remedy.empty()) << warning.message;
      kinds.push_back(warning.kind);
    };
    const FileSearchHandlers handlers{.on_result = [](const FileResult&) {}, .on_warning = add};
    detail::Pipeline(pattern, {&input, 1}, {.search = search, .records = records}, handlers,
                     {.block_size = block_size})
        .run();
    EXPECT_EQ(kinds, first.value_or(kinds)) << "blocks of " << block_size;
    first = kinds;
  }
  return *first;
}

std::string many(std::string_view line) {
  std::string text;
  while (text.size() < 20'000) text += line;
  return text;
}

TEST(Hints, LetterCaseGoesByTheLettersThatThePatternNames) {
  const Kinds wrong{Warning::Kind::letter_case};
  for (const auto& [pattern, end, expected] :
       std::vector<std::tuple<const char*, const char*, Kinds>>{{"[^N]+", "nnnn", wrong},
                                                                {"[^N]+", "acgt", {}},
                                                                {"[^Nn]+", "nnnn", {}},
                                                                {"N[^P][ST][^P]|A", "MKPNGSAL", {}},
                                                                {"AC.*T", "acgt", wrong},
                                                                {"(?i)AC.*T", "acgt", {}},
                                                                {"[^acgt]+", "", wrong},
                                                                {".+", "acgt", {}}}) {
    EXPECT_EQ(warned(Pattern(pattern), ">s\n" + many("ACGT\n") + end, Records::fasta), expected)
        << pattern;
    EXPECT_EQ(warned(Pattern(pattern), many("ACGT\n") + end, Records::lines), expected) << pattern;
  }
}

TEST(Hints, StrayCharactersAreFoundAnywhereInASequence) {
  const std::string start = ">s 12 #\n;3\n" + many("ACGT-*.\n");
  for (const char* end : {"61 ACGT\n", "# note\nACGT", "AC\u00A0GT"}) {
    EXPECT_EQ(warned(Pattern("A"), start + end, Records::fasta),
              Kinds{Warning::Kind::stray_characters});
  }
  EXPECT_EQ(warned(Pattern("A"), start + ">t 4\nAC GT\r\n", Records::fasta), Kinds{});
  EXPECT_EQ(warned(Pattern("A|\\d+"), start + "61", Records::fasta), Kinds{});
}

TEST(Hints, ProteinIsNotTakenForNucleotides) {
  const Pattern dna("A", {.dna = true});
  EXPECT_EQ(warned(dna, ">p\nMKPNGSALEQFILK\n", Records::fasta),
            Kinds{Warning::Kind::looks_like_protein});
  EXPECT_EQ(warned(dna, ">s\nACGTRYKMSWBDHVNXXXX-acgu\n", Records::fasta), Kinds{});
}

std::string wrapped(std::size_t letters, std::size_t width) {
  std::string text;
  for (std::size_t i = 1; i <= letters; ++i) {
    text.append(1, "GATTACA"[i % 7]).append(i % width == 0 || i == letters ? "\n" : "");
  }
  return text;
}

TEST(Hints, SequencesThatAreReadByLines) {
  const Pattern dna("A", {.dna = true});
  const std::string features = "##gff-version 3\n" + many("c\t.\tgene\t1\t9\t.\t+\t.\tID=A\n");
  for (const std::string& text :
       {wrapped(100, 60), wrapped(35, 10), wrapped(7000, 70), wrapped(9001, 100),
        wrapped(130, 50) + '\n', wrapped(500, 60) + '\n' + wrapped(500, 60),
        "  >chr1\n" + wrapped(20, 10), "my genome\n>chr1\n" + wrapped(20, 10),
        features + "##FASTA\n>c\nACGT\n"}) {
    for (const Pattern& pattern : {dna, Pattern("A")}) {
      EXPECT_EQ(warned(pattern, text, {}), Kinds{Warning::Kind::looks_like_fasta}) << text;
    }
    EXPECT_EQ(warned(dna, text, Records::lines), Kinds{});
  }
  for (const std::string& text : {wrapped(60, 60), wrapped(9000, 150), wrapped(50, 20), features,
                                  wrapped(80, 40) + wrapped(45, 45), "# c\n>s\n" + wrapped(99, 60),
                                  wrapped(9000, 100) + '\n'}) {
    EXPECT_EQ(warned(dna, text, {}), Kinds{}) << text;
  }
}

TEST(Hints, IupacCodesAreNamedThoughSomethingMatches) {
  const std::string genome = ">s\n" + many("TTGTGCCAGCAGCCGCGGTAATTGAATTCNR\n");
  const Kinds codes{Warning::Kind::iupac_codes};
  const SearchOptions inexact{.mismatches = 2};
  EXPECT_EQ(warned(Pattern("GTGYCAGCMGCCGCGGTAA"), genome, Records::fasta, inexact), codes);
  EXPECT_EQ(warned(Pattern("GAATTC|GGWCC"), genome, Records::fasta), codes);
  EXPECT_EQ(warned(Pattern("GTGCCAGCAGCC"), genome, Records::fasta, inexact), Kinds{});
  for (const char* meant : {"N+", "R|Y", "[RYKM]", "C[^N]+"}) {
    EXPECT_EQ(warned(Pattern(meant), genome, Records::fasta), Kinds{}) << meant;
  }
}

TEST(Hints, AMatchThatIsMostlyAGap) {
  const Kinds gap{Warning::Kind::matches_gap};
  const std::string gapped = ">s\nATG" + std::string(30, 'N') + "TAA\n";
  EXPECT_EQ(warned(Pattern("ATG(NNN)*TAA", {.dna = true}), gapped, Records::fasta), gap);
  EXPECT_EQ(warned(Pattern("ATG.*TAA"), gapped, Records::fasta), gap);
  EXPECT_EQ(warned(Pattern("N+"), gapped, Records::fasta), Kinds{});
  EXPECT_EQ(warned(Pattern(".+"), gapped + ">t\n" + many("ACGT"), Records::fasta), Kinds{});
  EXPECT_EQ(warned(Pattern(".+"), ">p\nMKL" + std::string(30, 'N') + "EQF", Records::fasta),
            Kinds{});

  // These matches are too long to have a text.
  for (const auto& [unknown, expected] : {std::pair(700'000, gap), std::pair(400'000, Kinds{})}) {
    const Input input{Input::Kind::text,
                      ">s\nA" + std::string(unknown, 'N') + std::string(1'100'000 - unknown, 'C')};
    Kinds kinds;
    search_files(Pattern("A.*"), {&input, 1}, {.records = Records::fasta},
                 {.on_result = [](const FileResult& result) { EXPECT_FALSE(result.match->text); },
                  .on_warning = [&](const Warning& warning) { kinds.push_back(warning.kind); }});
    EXPECT_EQ(kinds, expected);
  }
}

TEST(Hints, TheReasonForNoMatchMayComeLate) {
  for (const char* line : {"plain text\n", "обычный текст\n"}) {
    EXPECT_EQ(warned(Pattern("caf\u00E9"), many(line) + "un cafe\u0301 noir", Records::lines),
              Kinds{Warning::Kind::normal_form});
    EXPECT_EQ(warned(Pattern("cafe\u0301"), many(line) + "un caf\u00E9 noir", Records::lines),
              Kinds{Warning::Kind::normal_form});
    EXPECT_EQ(warned(Pattern("caf\u00E9"), many(line) + "cafe\u0301 caf\u00E9", Records::lines),
              Kinds{});
    EXPECT_EQ(warned(Pattern("caf\u00E9"), many(line), Records::lines), Kinds{});
  }
}

}  // namespace
}  // namespace regmax::testing
