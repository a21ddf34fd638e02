#pragma once

#include <optional>
#include <span>
#include <string>

#include "judge/trial.hpp"

namespace regmax::cli {

// The option that would help, if the first failure looks like a matter of format. It may run the
// solution once more.
std::optional<std::string> format_hint(const Trial& trial, std::span<const std::string> inputs,
                                       const Verdict& verdict);

}  // namespace regmax::cli
