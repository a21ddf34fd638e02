#include "commands/all.hpp"

namespace regmax::cli {

std::vector<Command> all_commands() { return {}; }

}  // namespace regmax::cli
