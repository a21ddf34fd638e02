#include "language/enumeration.hpp"

namespace regmax::testing {
namespace {

TEST(LanguageWarnings, ComeIfOnlyTheTextAroundIsMissing) {
  for (const char* source : {R"(\b!)", R"(a\B)", "(?<=a)b", "a(?=b)", R"(^(?=.*\d))"}) {
    const std::vector<Warning> warnings = language_warnings(Pattern(source));
    ASSERT_EQ(warnings.size(), 1) << source;
    EXPECT_EQ(warnings.front().kind, Warning::Kind::needs_context);
  }
  for (const char* source : {R"(\ba)", R"(\b!|a)", "a$b", R"([^\s\S])", "(?=a)b", "^a{99999999}"}) {
    EXPECT_TRUE(language_warnings(Pattern(source)).empty()) << source;
  }
}

}  // namespace
}  // namespace regmax::testing
