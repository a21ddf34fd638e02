#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "practicum/task_input.hpp"

namespace regmax::detail {

// The heading of the column that holds the value at `part`.
std::string_view column_name(const TaskRow& row, At part);

// What the columns of a task's working mean, and the rules that fill them.
std::vector<std::string> method_of(const TaskRow& row, const Fields& fields);

}  // namespace regmax::detail
