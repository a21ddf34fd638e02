// What the commands that ask about a language have in common.
#pragma once

#include <string>
#include <vector>

#include "command.hpp"
#include "options/arguments.hpp"
#include "regmax/language.hpp"

namespace regmax::cli {

inline constexpr Option kAtLeast{
    .name = "min-length", .value = "N", .help = "At least N characters."};
inline constexpr Option kAtMost{
    .name = "max-length", .value = "N", .help = "At most N characters."};
inline constexpr Option kAnd{
    .name = "and", .value = "PATTERN", .help = "PATTERN matches the word too."};
inline constexpr Option kNot{
    .name = "not", .value = "PATTERN", .help = "PATTERN does not match the word."};

// Those four conditions, each of which may repeat, and the budget.
WordOptions word_options(const Arguments& arguments);

// Prints the library's warnings about a question: about its patterns, those of its conditions, and
// the `letters` that it asks about.
void warn_about(const std::vector<Pattern>& patterns, const Arguments& arguments,
                const std::string& letters = {});
void warn_about(const Pattern& pattern, const WordOptions& options, const Arguments& arguments,
                const std::string& letters = {});

}  // namespace regmax::cli
