// The options that say how to read a pattern, and the errors that point into one.
#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "options/arguments.hpp"
#include "regmax/regmax.hpp"

namespace regmax::cli {

inline constexpr Option kSyntax{.name = "syntax",
                                .value = "regex|rpn|textbook",
                                .help =
                                    "RE2's syntax (the default), reverse Polish as in "
                                    "'ab+*c.', or textbook infix as in '(a+b)*c'."};
inline constexpr Option kRpn{.name = "rpn", .help = "The same as --syntax rpn."};
inline constexpr Option kIgnoreCase{
    .name = "ignore-case", .letter = 'i', .help = "Match letters in either case."};
inline constexpr Option kPatternFile{.name = "pattern-file",
                                     .letter = 'f',
                                     .value = "FILE",
                                     .help = "Read the pattern from FILE; PATTERN is left out."};
inline constexpr Option kEncoding{
    .name = "encoding",
    .value = "NAME",
    .help =
        "The encoding of files, such as windows-1251. Default: by byte-order mark, else UTF-8."};
inline constexpr Option kMaxStates{
    .name = "max-states",
    .value = "N",
    .help = "Allow an automaton of N states, with counts unrolled. Default: 10000000."};
inline constexpr std::array kPatternOptions{kSyntax,      kRpn,      kIgnoreCase,
                                            kPatternFile, kEncoding, kMaxStates};

// Parses `source` as the options say. Throws a Diagnostic with a caret if it is malformed.
Pattern parse_pattern(std::string_view source, const Arguments& arguments);

// A file on the command line, where "-" is standard input.
Input input_named(const std::string& file);

// One pattern for each name: first those of -f, then operands.
std::vector<Pattern> take_patterns(Arguments& arguments,
                                   std::initializer_list<std::string_view> names);
Pattern take_pattern(Arguments& arguments);

// The error's message, then the part of `source` that it is about with a caret under the place.
std::string describe_pattern_error(const Error& error, std::string_view source);

}  // namespace regmax::cli
