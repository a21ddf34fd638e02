#pragma once

#include <vector>

#include "command.hpp"

namespace regmax::cli {

// In the order that help lists them.
std::vector<Command> all_commands();

}  // namespace regmax::cli
