#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "practicum/table.hpp"
#include "regmax/pattern.hpp"

namespace regmax::detail {

inline constexpr std::string_view kTaskLetters = "abc";

// A task uses only the fields that its row names.
struct Fields {
  char x = 'a';
  std::uint64_t k = 0;
  std::uint64_t l = 0;
  std::string u;
};

struct TaskInput {
  Pattern pattern;
  Fields fields;
};

// Reads an input as students paste it. Errors carry their place in `text`.
TaskInput parse_task_input(const TaskRow& row, std::string_view text);

// α as a string over "abc1.+*".
std::string plain_rpn(const TaskInput& input);

// Whether the input has nothing that `options` leave out.
bool is_allowed(const TaskRow& row, std::string_view rpn, const Fields& fields,
                const TaskInputOptions& options);

// The plainest form, which any solution must read: single spaces, and no line end.
std::string format_task_input(const TaskRow& row, std::string_view rpn, const Fields& fields);

}  // namespace regmax::detail
