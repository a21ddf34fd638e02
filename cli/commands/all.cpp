#include "commands/all.hpp"

namespace regmax::cli {

std::vector<Command> all_commands() {
  return {longest_command(), max_run_command(), shortest_command(), info_command(),
          compare_command(), audit_command(),   words_command(),    count_command(),
          convert_command(), draw_command(),    task_command(),     judge_command()};
}

}  // namespace regmax::cli
