// The options and operands that say what `longest` searches.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "command.hpp"
#include "options/arguments.hpp"
#include "regmax/files.hpp"

namespace regmax::cli {

inline constexpr Option kText{
    .name = "text", .letter = 't', .value = "TEXT", .help = "Search TEXT, as one record."};
inline constexpr Option kFilesFrom{.name = "files-from",
                                   .value = "FILE",
                                   .help =
                                       "Also search the paths listed in FILE, one a line or "
                                       "separated by NULs. Binary files are skipped."};

// Those of --text, or else `files` and those of --files-from, or else standard input.
std::vector<Input> inputs_of(const Arguments& arguments, std::span<const std::string> files);

// Says so if the search will wait for the user to type.
void announce_terminal_input(std::span<const Input> inputs);

// After a failure, notes what may have been meant by inputs that are not there.
void explain_missing_files(const Pattern& pattern, std::span<const Input> inputs);

}  // namespace regmax::cli
