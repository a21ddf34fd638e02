#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

#include "files/pipeline.hpp"

namespace regmax::testing {
namespace {

using Kinds = std::vector<Warning::Kind>;

// They must not depend on where blocks end.
Kinds warned(const Pattern& pattern, const std::string& text, Records records) {
  const Input input{Input::Kind::text, text};
  std::optional<Kinds> first;
  for (const std::size_t block_size : {1 << 18, 1000, 7}) {
    Kinds kinds;
    const auto add = [&](const Warning& warning) {
      EXPECT_FALSE(warning.remedy.empty()) << warning.message;
      kinds.push_back(warning.kind);
    };
    const FileSearchHandlers handlers{.on_warning = add};
    detail::Pipeline(pattern, {&input, 1}, {.records = records}, handlers,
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
