#include <fmt/format.h>

#include <algorithm>

#include "generate/generate.hpp"

namespace regmax::cli {
namespace {

// It uses bash alone, so it works without the bash-completion package too.
constexpr std::string_view kBashScript = R"(# Completions for regmax, from `regmax generate bash`.
_regmax() {{
  local word=$2 previous=${{COMP_WORDS[COMP_CWORD - 1]}} options='' operands='' offer='' i dashes=0
  # Bash splits --option=value into three words.
  [[ $previous != = ]] || previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  for ((i = COMP_CWORD - 1; i > 1; i--)); do
    [[ ${{COMP_WORDS[i]}} != -- ]] || dashes=$i
  done

  case $COMP_CWORD:${{COMP_WORDS[1]}} in
    1:* | 2:help) offer='{names}--help --version' ;;
{cases}  esac

  if ((dashes > 0)); then
    offer=${{operands:+files}}
    [[ $operands != program ]] || ((COMP_CWORD > dashes + 1)) || offer=program
  elif [[ -z $offer && $word == -* ]]; then
    offer=$options
  elif [[ -z $offer && $operands == files ]]; then
    offer=files
  fi

  COMPREPLY=()
  case $offer in
    nothing) ;;
    files) compopt -o default ;;
    program) compopt -o filenames; mapfile -t COMPREPLY < <(compgen -c -- "$word") ;;
    *) mapfile -t COMPREPLY < <(compgen -W "$offer" -- "$word") ;;
  esac
}}
complete -F _regmax regmax
)";

std::string offer(const Option& option) {
  if (option.choices().empty()) return option.value == "FILE" ? "files" : "nothing";
  std::string words = fmt::format("'{}'", option.value);
  std::ranges::replace(words, '|', ' ');
  return words;
}

std::string bash_case(const Command& command) {
  std::string names;
  std::string values;
  for (const Option& option : command.options) {
    names += fmt::format("{}--{}", names.empty() ? "" : " ", option.name);
    if (option.value.empty()) continue;
    const std::string letter = option.letter != 0 ? fmt::format(" | -{}", option.letter) : "";
    values += fmt::format("        --{}{}) offer={} ;;\n", option.name, letter, offer(option));
  }
  std::string out = fmt::format("    *:{})\n      options='{}'\n", command.name, names);
  if (operands_of(command) == Operands::files) out += "      operands=files\n";
  if (operands_of(command) == Operands::program) out += "      operands=program\n";
  return out + fmt::format("      case $previous in\n{}      esac\n      ;;\n", values);
}

}  // namespace

std::string bash_completion(std::span<const Command> commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names += fmt::format("{} ", command.name);
    cases += bash_case(command);
  }
  return fmt::format(kBashScript, fmt::arg("names", names), fmt::arg("cases", cases));
}

}  // namespace regmax::cli
