// The options that say how to read a pattern, and the errors that point into one.
#pragma once

#include <array>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "options/arguments.hpp"
#include "regmax/regmax.hpp"

namespace regmax::cli {

inline constexpr Option kSyntax{
    .name = "syntax",
    .value = kChoices<Syntax>,
    .help =
        "RE2's syntax (the default), reverse Polish as in 'ab+*c.', textbook infix as in "
        "'(a+b)*c', the dialect of another engine, an automaton, plain text, or PROSITE's patterns "
        "of proteins."};
inline constexpr Option kRpn{.name = "rpn", .help = "The same as --syntax rpn."};
inline constexpr Option kFixedStrings{
    .name = "fixed-strings",
    .letter = 'F',
    .help = "Read the pattern as plain text, as --syntax literal does."};
inline constexpr Option kIgnoreCase{
    .name = "ignore-case", .letter = 'i', .help = "Match letters in either case."};
inline constexpr Option kPatternFile{
    .name = "pattern-file",
    .letter = 'f',
    .value = "FILE",
    .help = "Read the pattern, or a JFLAP or DOA automaton, from FILE in place of PATTERN."};
inline constexpr Option kPatternList{.name = "patterns",
                                     .value = "FILE",
                                     .help =
                                         "Read a list from FILE in place of PATTERN. Each line is "
                                         "a pattern, or a name, a tab and a pattern."};
inline constexpr Option kEncoding{
    .name = "encoding",
    .value = "NAME",
    .help =
        "The encoding of files, such as windows-1251. Default: by byte-order mark, else UTF-8."};
inline constexpr Option kMaxStates{
    .name = "max-states",
    .value = "N",
    .help = "Allow an automaton of N states, with counts unrolled. Default: 10000000."};
inline constexpr Option kUnicode{
    .name = "unicode",
    .letter = 'u',
    .help = R"(Let \w, \d, \s, \b and the POSIX classes follow Unicode.)"};
inline constexpr Option kBoolean{
    .name = "boolean", .help = "Read A&B as the intersection and ~(A) as the complement."};
inline constexpr Option kAlphabet{
    .name = "alphabet",
    .value = "CHARS",
    .help = "Words have only these characters: '.', negated classes and '~' range over them."};
inline constexpr std::array kPatternOptions{kSyntax,      kRpn,      kFixedStrings, kIgnoreCase,
                                            kUnicode,     kBoolean,  kAlphabet,     kPatternFile,
                                            kPatternList, kEncoding, kMaxStates};

// `parse_pattern` also heeds the options below, and --max-memory, in a command that lists them.
inline constexpr Option kRecords{
    .name = "records",
    .value = kChoices<Records>,
    .help =
        "How to divide the input into records, which no match crosses. "
        "Default: by file extension, or with --dna by content; else lines."};
inline constexpr Option kUnanchored{.name = "unanchored",
                                    .help =
                                        "Ask about the texts that contain a match, as grep and "
                                        "JSON Schema do, rather than those matched whole."};
inline constexpr std::array kLanguageOptions{kUnanchored};
inline constexpr Option kDna{.name = "dna",
                             .help =
                                 "Letters are nucleotides: case is ignored, U is T, and IUPAC "
                                 "codes and classes stand for sets of bases."};

// Writes "regmax: warning: MESSAGE (REMEDY)" to standard error.
void print_warning(const Warning& warning);
void print_warnings(std::span<const Warning> warnings);

bool names_syntax(const Arguments& arguments);

// Parses `source` as the options say, and prints its warnings. Throws a Diagnostic with a caret if
// it is malformed. `place`, such as "a.jff: ", goes before those messages.
Pattern parse_pattern(std::string_view source, const Arguments& arguments,
                      const std::string& place = "");

// The same for a list.
Pattern parse_patterns(PatternList list, const Arguments& arguments);

// Reads the file of a list as the options say.
PatternList read_patterns(const std::string& file, const Arguments& arguments);

// A file on the command line, where "-" is standard input.
Input input_named(const std::string& file);

// One pattern for each name: first those of -f, then operands. With --patterns, in the order typed.
std::vector<Pattern> take_patterns(Arguments& arguments,
                                   std::initializer_list<std::string_view> names);
Pattern take_pattern(Arguments& arguments);

// The error's message, then the part of `source` that it is about with a caret under the place.
std::string describe_pattern_error(const Error& error, std::string_view source);

}  // namespace regmax::cli
