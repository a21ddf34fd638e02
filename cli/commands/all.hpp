#pragma once

#include <vector>

#include "command.hpp"

namespace regmax::cli {

Command convert_command();
Command draw_command();
Command task_command();
Command judge_command();

// In the order that help lists them.
std::vector<Command> all_commands();

Command longest_command();
Command max_run_command();
Command shortest_command();
Command info_command();
Command compare_command();
Command audit_command();
Command words_command();
Command count_command();

}  // namespace regmax::cli
