#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <span>
#include <string>
#include <vector>

#include "commands/all.hpp"
#include "generate/generate.hpp"
#include "help.hpp"
#include "options/arguments.hpp"
#include "options/pattern_options.hpp"
#include "output/output.hpp"
#include "output/progress.hpp"
#include "regmax/regmax.hpp"

namespace regmax::cli {
namespace {

Exit fail_with_usage(std::string_view message, std::string_view command) {
  print_diagnostic("error", message);
  print_to_standard_error(fmt::format("Try '{} --help'.\n", command));
  return Exit::error;
}

Exit run_command(const Command& command, std::span<const std::string> words) {
  try {
    Arguments arguments(command, words);
    const ProgressLine progress;
    if (!arguments.has(kHelp)) return command.run(arguments);
    print(command_help(command));
    return Exit::found;
  } catch (const UsageError& error) {
    return fail_with_usage(error.what(), fmt::format("regmax {}", command.name));
  }
}

Exit dispatch(std::span<const std::string> words) {
  const std::vector<Command> commands = all_commands();
  if (words.empty()) {
    print_to_standard_error(overview_help(commands));
    return Exit::error;
  }
  const std::string& first = words.front();
  const bool wants_help = first == "--help" || first == "-h" || first == "help";
  const std::string& name = wants_help ? words.back() : first;
  const auto command = std::ranges::find(commands, name, &Command::name);
  if (wants_help) {
    print(command != commands.end() ? command_help(*command) : overview_help(commands));
  } else if (first == "--version") {
    print(fmt::format("regmax {}\n", version()));
  } else if (command != commands.end()) {
    return run_command(*command, words.subspan(1));
  } else if (first == "generate") {
    return run_command(generate_command(), words.subspan(1));
  } else {
    return fail_with_usage(
        fmt::format("unknown command '{}'; the command, such as 'longest', comes first", first),
        "regmax");
  }
  return Exit::found;
}

// A question's error may be about a place in one of its patterns.
void print_error_in_place(const Error& error) {
  print_error(error);
  if (!error.span() || error.source().empty()) return;
  const std::string description = describe_pattern_error(error, error.source());
  // Its first line is the message, which is out already, with the option that would help.
  print_to_standard_error(description.substr(description.find('\n') + 1) + '\n');
}

// Runs `action`, and turns whatever it throws into a message and an exit status.
template <typename Action>
Exit reporting_errors(Action action) {
  try {
    return action();
  } catch (const OutputClosed&) {
    return Exit::found;
  } catch (const Diagnostic& error) {
    print_to_standard_error(fmt::format("regmax: error: {}\n", error.what()));
  } catch (const Error& error) {
    print_error_in_place(error);
  } catch (const std::bad_alloc&) {
    print_diagnostic("error", "out of memory");
  } catch (const std::exception& error) {
    print_diagnostic("error", error.what());
  }
  return Exit::error;
}

Exit run(std::span<const std::string> words) {
  const Exit status = reporting_errors([&] { return dispatch(words); });
  const Exit flushed = reporting_errors([] {
    flush_output();
    return Exit::found;
  });
  return std::max(status, flushed);
}

}  // namespace
}  // namespace regmax::cli

int main(int argc, char** argv) {
  // A write to a closed pipe, or past a file size limit, is to fail rather than kill.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  const std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
  return static_cast<int>(regmax::cli::run(words));
}
