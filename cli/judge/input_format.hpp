// How a solution wants its input.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "judge/subprocess.hpp"
#include "options/arguments.hpp"
#include "regmax/practicum.hpp"

namespace regmax::cli {

inline constexpr Option kInputTemplate{
    .name = "input",
    .value = "TEMPLATE",
    .help = "The solution's standard input, with {regex}, {x}, {k}, {l}, {u} and \\n filled in."};
inline constexpr Option kArgsTemplate{
    .name = "args",
    .value = "TEMPLATE",
    .help =
        "A template as for --input, which is split at spaces and added to COMMAND's arguments."};

// A generated input by the names that templates use: {regex}, then the task's fields.
struct Placeholder {
  std::string name;
  std::string_view value;
};
std::vector<Placeholder> placeholders(const Task& task, std::string_view input);

// A template with every placeholder of the task.
std::string full_template(const Task& task, std::string_view separator);

class InputFormat {
 public:
  // Throws UsageError if a template names a field that the task lacks.
  InputFormat(const Task& task, std::vector<std::string> command, const Arguments& arguments);

  [[nodiscard]] Invocation invocation(std::string_view input) const;

 private:
  Task task_;
  std::vector<std::string> command_;
  std::optional<std::string> input_template_;
  std::vector<std::string> argument_templates_;
};

}  // namespace regmax::cli
