#include "help.hpp"

#include <fmt/format.h>

#include "options/arguments.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

constexpr std::size_t kWidth = 80;
constexpr std::size_t kOptionColumn = 26;
constexpr std::size_t kCommandColumn = 12;

// `label`, then `text` filled from `column` on.
std::string entry(std::string_view label, std::size_t column, std::string_view text) {
  std::string out(label);
  std::size_t used = utf8::length(label);
  bool line_has_words = false;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (line_has_words ? used + 1 + utf8::length(word) > kWidth : used > 0 && used + 2 > column) {
      out += '\n';
      used = 0;
      line_has_words = false;
    }
    const std::size_t gap = line_has_words ? 1 : column - used;
    out.append(gap, ' ') += word;
    used += gap + utf8::length(word);
    line_has_words = true;
  }
  return out + '\n';
}

std::string option_entry(const Option& option) {
  const std::string letter = option.letter != 0 ? fmt::format("-{},", option.letter) : "";
  return entry(fmt::format("  {:3} --{}{}{}", letter, option.name, option.value.empty() ? "" : " ",
                           option.value),
               kOptionColumn, option.help);
}

std::string example_entry(const Example& example) {
  return fmt::format("  {}\n{}", example.command, entry("", 6, example.outcome));
}

}  // namespace

std::string overview_help(std::span<const Command> commands) {
  std::string out =
      fmt::format("regmax: {}\n\nUsage: regmax COMMAND [OPTIONS] ...\n\nCommands:\n", kSummary);
  for (const Command& command : commands) {
    out += entry(fmt::format("  {}", command.name), kCommandColumn, command.summary);
  }
  out += "\nExamples:\n";
  for (const Command& command : commands) out += example_entry(command.examples.front());
  return out + fmt::format(
                   "\n{}\n'regmax COMMAND --help' lists a command's options; "
                   "'regmax --version' the version.\n",
                   kExitStatus);
}

std::string command_help(const Command& command) {
  std::string out = fmt::format("Usage: regmax {} [OPTIONS] {}\n", command.name, command.operands);
  for (std::string_view rest = command.description; !rest.empty();) {
    const std::string_view paragraph = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), paragraph.size() + 1));
    out += '\n' + entry("", 0, paragraph);
  }
  for (const Option& option : command.options) {
    const std::string_view heading = heading_before(option, command);
    if (!heading.empty()) out += fmt::format("\n{}:\n", heading);
    out += option_entry(option);
  }
  out += option_entry(kHelp) + "\nExamples:\n";
  for (const Example& example : command.examples) out += example_entry(example);
  return out;
}

}  // namespace regmax::cli
