#include "generate/generate.hpp"

#include <fmt/format.h>

#include "commands/all.hpp"
#include "options/arguments.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

Exit run_generate(Arguments& arguments) {
  const std::string kind = arguments.take_operand("man, bash or zsh");
  arguments.expect_no_operands();

  std::vector<Command> commands = all_commands();
  for (Command& command : commands) command.options.push_back(kHelp);
  if (kind == "man") {
    print(man_page(commands));
  } else if (kind == "bash") {
    print(bash_completion(commands));
  } else if (kind == "zsh") {
    print(zsh_completion(commands));
  } else {
    throw UsageError(fmt::format("generate writes man, bash or zsh, not '{}'", kind));
  }
  return Exit::found;
}

}  // namespace

Command generate_command() {
  return {.name = "generate",
          .operands = "man|bash|zsh",
          .summary = "Print the man page, or a shell's completions.",
          .description = "Prints the man page, or the completions for bash or zsh.",
          .examples = {{"regmax generate man | man -l -", "the man page, without installing it"},
                       {"source <(regmax generate bash)", "completions for this shell"}},
          .run = run_generate};
}

}  // namespace regmax::cli
