#pragma once

#include <span>
#include <string>

#include "command.hpp"

namespace regmax::cli {

inline constexpr std::string_view kSummary =
    "longest matches and other extremal questions about regular expressions";
inline constexpr std::string_view kExitStatus =
    "Exit status: 0 if an answer was found, 1 if there is none, 2 on an error.";

std::string overview_help(std::span<const Command> commands);
std::string command_help(const Command& command);

}  // namespace regmax::cli
