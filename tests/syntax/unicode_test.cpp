// The generated tables, and the classes of -u, against ICU.

#include <gtest/gtest.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/uniset.h>

#include <map>

#include "regmax/regmax.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/unicode.hpp"
#include "syntax/unicode/normal_forms.hpp"

namespace regmax::testing {
namespace {

using detail::CharSet;

CharSet icu_members(UProperty property, std::int32_t value) {
  icu::UnicodeSet set;
  UErrorCode status = U_ZERO_ERROR;
  set.applyIntPropertyValue(property, value, status);
  std::vector<detail::CharRange> ranges;
  ranges.reserve(set.getRangeCount());
  for (std::int32_t i = 0; i < set.getRangeCount(); ++i) {
    ranges.push_back({char32_t(set.getRangeStart(i)), char32_t(set.getRangeEnd(i))});
  }
  return CharSet(std::move(ranges));
}

CharSet members_of(const std::string& source) {
  const Pattern pattern(source, {.unicode = true});
  const detail::Expression& expression = detail::expression_of(pattern);
  return expression.sets().empty() ? CharSet() : expression.set(0);
}

class Unicode : public ::testing::Test {
  void SetUp() override {
    if (detail::unicode_version() != U_UNICODE_VERSION) {
      GTEST_SKIP() << "the tables are of Unicode " << detail::unicode_version()
                   << ", and this ICU of " U_UNICODE_VERSION;
    }
  }
};

TEST_F(Unicode, EveryValueOfAPropertyByEachName) {
  const std::map<std::string, UProperty> keys{{"gc", UCHAR_GENERAL_CATEGORY},
                                              {"Script", UCHAR_SCRIPT},
                                              {"scx", UCHAR_SCRIPT_EXTENSIONS},
                                              {"Bidi_Class", UCHAR_BIDI_CLASS}};
  for (const auto& [key, property] : keys) {
    const UProperty named = property == UCHAR_SCRIPT_EXTENSIONS ? UCHAR_SCRIPT : property;
    for (std::int32_t value = 0; value <= u_getIntPropertyMaxValue(named); ++value) {
      const CharSet expected = icu_members(property, value);
      if (expected.empty()) continue;
      for (const auto choice : {U_SHORT_PROPERTY_NAME, U_LONG_PROPERTY_NAME}) {
        const std::string source =
            "\\p{" + key + "=" + u_getPropertyValueName(named, value, choice) + "}";
        EXPECT_TRUE(members_of(source) == expected) << source;
      }
    }
  }
}

TEST_F(Unicode, BinaryProperties) {
  int known = 0;
  for (int number = UCHAR_BINARY_START; number <= UCHAR_EXTENDED_PICTOGRAPHIC; ++number) {
    const auto property = static_cast<UProperty>(number);
    const char* name = u_getPropertyName(property, U_LONG_PROPERTY_NAME);
    const auto set = look_up(detail::UnicodeTable::binary_property, name, detail::NameMatch::exact);
    if (!set) continue;
    ++known;
    EXPECT_TRUE(*set == icu_members(property, 1)) << name;
  }
  EXPECT_EQ(known, 52);
}

TEST_F(Unicode, ClassesFollowAnnexC) {
  const auto category = [](std::uint32_t mask) {
    return icu_members(UCHAR_GENERAL_CATEGORY_MASK, static_cast<std::int32_t>(mask));
  };
  const auto binary = [](UProperty property) { return icu_members(property, 1); };
  const std::map<std::string, CharSet> classes{
      {"\\d", category(U_GC_ND_MASK)},
      {"\\s", binary(UCHAR_WHITE_SPACE)},
      {"\\w", binary(UCHAR_POSIX_ALNUM) | category(U_GC_M_MASK | U_GC_PC_MASK) |
                  binary(UCHAR_JOIN_CONTROL)},
      {"[[:alnum:]]", binary(UCHAR_POSIX_ALNUM)},
      {"[[:alpha:]]", binary(UCHAR_ALPHABETIC)},
      {"[[:blank:]]", binary(UCHAR_POSIX_BLANK)},
      {"[[:cntrl:]]", category(U_GC_CC_MASK)},
      {"[[:graph:]]", binary(UCHAR_POSIX_GRAPH)},
      {"[[:lower:]]", binary(UCHAR_LOWERCASE)},
      {"[[:print:]]", binary(UCHAR_POSIX_PRINT)},
      {"[[:punct:]]", category(U_GC_P_MASK)},
      {"[[:upper:]]", binary(UCHAR_UPPERCASE)},
      {"[[:xdigit:]]", binary(UCHAR_POSIX_XDIGIT)},
      {"\\p{Letter}", category(U_GC_L_MASK)},
      {"\\p{cased letter}", category(U_GC_LC_MASK)},
      {"\\pC", category(U_GC_C_MASK & ~U_GC_CN_MASK)}};
  for (const auto& [source, expected] : classes)
    EXPECT_TRUE(members_of(source) == expected) << source;
}

TEST_F(Unicode, CaseClosureIsSimpleFolding) {
  constexpr UChar32 kEnd = 0x20000;
  std::map<UChar32, CharSet> others;
  for (UChar32 value = 0; value < kEnd; ++value) {
    const UChar32 folded = u_foldCase(value, U_FOLD_CASE_DEFAULT);
    if (folded != value) others[folded] = others[folded] | CharSet(value);
  }
  for (UChar32 value = 0; value < kEnd; ++value) {
    const UChar32 folded = u_foldCase(value, U_FOLD_CASE_DEFAULT);
    const CharSet expected =
        CharSet(folded) | (others.contains(folded) ? others[folded] : CharSet());
    ASSERT_TRUE(case_closure(CharSet(value)) == expected) << value;
    ASSERT_EQ(detail::is_letter(value), u_isalpha(value) != 0) << value;
    ASSERT_EQ(detail::is_white_space(value), u_isUWhiteSpace(value) != 0) << value;
  }
}

TEST_F(Unicode, DecompositionsAreCanonical) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* nfd = icu::Normalizer2::getNFDInstance(status);
  for (UChar32 value = 0; value <= 0xFFFF; ++value) {
    if (u_hasBinaryProperty(value, UCHAR_IDEOGRAPHIC) != 0) continue;
    const icu::UnicodeString expected = nfd->normalize(icu::UnicodeString(value), status);
    const std::u32string parts = detail::decomposed(value);
    ASSERT_TRUE(parts ==
                std::u32string(expected.getBuffer(), expected.getBuffer() + expected.length()))
        << value;
    if (parts.size() != 2) continue;
    ASSERT_TRUE(detail::decomposed(detail::composed(parts[0], parts[1]).value()) == parts) << value;
  }
}

}  // namespace
}  // namespace regmax::testing
