// What `task` and `judge` share: how a task is named, and how its answer is written.
#pragma once

#include <optional>
#include <string>

#include "command.hpp"
#include "options/arguments.hpp"
#include "regmax/regmax.hpp"

namespace regmax::cli {

inline constexpr Option kNoWord{
    .name = "none",
    .value = "TEXT",
    .help = "The answer where there is no such word; some courses want 0. Default: INF."};

Task take_task(Arguments& arguments);

// YES, NO, a number, INF, or the text of --none.
std::string answer_text(const TaskAnswer& answer, const Arguments& arguments);

// The witness, or else the pump as prefix(loop)*suffix.
std::optional<std::string> witness_text(const TaskAnswer& answer);

}  // namespace regmax::cli
