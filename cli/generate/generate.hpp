// The man page and the shells' completions, written from the commands' own descriptions.
#pragma once

#include <span>
#include <string>

#include "command.hpp"

namespace regmax::cli {

// For the build and for packagers, so the overview leaves it out.
Command generate_command();

std::string man_page(std::span<const Command> commands);
std::string bash_completion(std::span<const Command> commands);
std::string zsh_completion(std::span<const Command> commands);

}  // namespace regmax::cli
