// The python syntax on patterns that people wrote, read from the installed packages.

#include <gtest/gtest.h>

#include <iostream>

#include "engines.hpp"
#include "regmax/regmax.hpp"

namespace regmax::testing {
namespace {

void expect_regular_patterns_taken(const std::string& corpus, std::size_t at_least) {
  std::size_t taken = 0;
  std::size_t refused = 0;
  for (const std::string& line : run_python("installed_patterns.py", corpus)) {
    const bool is_regular = line.starts_with("regular ");
    const std::string source = from_hex(line.substr(line.find(' ') + 1));
    try {
      const Pattern pattern(source, {.syntax = Syntax::python});
      EXPECT_TRUE(is_regular) << source;
      ++taken;
    } catch (const Error& error) {
      EXPECT_FALSE(is_regular) << source << ": " << error.what();
      EXPECT_EQ(error.kind(), ErrorKind::unsupported) << source << ": " << error.what();
      ++refused;
    }
  }
  EXPECT_GE(taken, at_least);
  std::cout << corpus << ": " << taken << " taken, " << refused << " refused\n";
}

TEST(Corpus, PythonsStandardLibrary) { expect_regular_patterns_taken("stdlib", 200); }

TEST(Corpus, Pygments) { expect_regular_patterns_taken("pygments", 5000); }

}  // namespace
}  // namespace regmax::testing
