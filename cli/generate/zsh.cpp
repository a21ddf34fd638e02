#include <fmt/format.h>

#include <algorithm>

#include "generate/generate.hpp"

namespace regmax::cli {
namespace {

// The last lines let it be sourced as well as autoloaded.
constexpr std::string_view kZshScript = R"(#compdef regmax
# Completions for regmax, from `regmax generate zsh`.
_regmax() {{
  local -a subcommands=(
{summaries}  )
  if ((CURRENT == 2)) && [[ $PREFIX == -* ]]; then
    compadd -- --help --version
    return
  elif ((CURRENT == 2)) || [[ $CURRENT:$words[2] == 3:help ]]; then
    _describe command subcommands
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
{cases}  esac
}}

if [[ $funcstack[1] == _regmax ]]; then
  _regmax "$@"
else
  compdef _regmax regmax
fi
)";

// For a part of an _arguments specification, which stands in single quotes.
std::string zsh_escaped(std::string_view text) {
  std::string out;
  for (const char byte : text) {
    if (std::string_view("\\[]:").find(byte) != std::string_view::npos) out += '\\';
    out += byte == '\'' ? "'\\''" : std::string(1, byte);
  }
  return out;
}

std::string value_specification(const Option& option) {
  if (option.value.empty()) return "";
  if (option.choices().empty()) {
    return fmt::format(":{}:{}", zsh_escaped(option.value),
                       option.value == "FILE" ? "_files" : " ");
  }
  std::string choices(option.value);
  std::ranges::replace(choices, '|', ' ');
  return fmt::format(":{}:({})", option.name, choices);
}

// The star lets an option be given again, as the parser does.
std::string option_specification(const Option& option) {
  const bool has_value = !option.value.empty();
  std::string names = fmt::format("--{}{}", option.name, has_value ? "=" : "");
  if (option.letter != 0) {
    names = fmt::format("'{{-{}{},{}}}'", option.letter, has_value ? "+" : "", names);
  }
  return fmt::format("'*{}[{}]{}'", names, zsh_escaped(option.help), value_specification(option));
}

std::string operand_specification(const Command& command) {
  switch (operands_of(command)) {
    case Operands::files: return "'*:pattern or file:_files'";
    case Operands::program: return "'1:task: ' '2:program:_command_names -e' '*:argument:_files'";
    case Operands::free_text: break;
  }
  return fmt::format("'*:{}: '", zsh_escaped(command.operands));
}

std::string zsh_case(const Command& command) {
  std::string out = fmt::format("    {})\n      _arguments -s -S \\\n", command.name);
  for (const Option& option : command.options) {
    out += fmt::format("        {} \\\n", option_specification(option));
  }
  return out + fmt::format("        {}\n      ;;\n", operand_specification(command));
}

}  // namespace

std::string zsh_completion(std::span<const Command> commands) {
  std::string summaries;
  std::string cases;
  for (const Command& command : commands) {
    summaries += fmt::format("    '{}:{}'\n", command.name, zsh_escaped(command.summary));
    cases += zsh_case(command);
  }
  return fmt::format(kZshScript, fmt::arg("summaries", summaries), fmt::arg("cases", cases));
}

}  // namespace regmax::cli
