#pragma once

/// The twenty tasks of the MIPT formal-languages practicum. An input is α, in reverse Polish over
/// `a b c 1 . + *`, and then the task's fields, split by white space.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/language.hpp"

namespace regmax {

/// A line of the table of tasks. The functions below go by `number`.
struct Task {
  int number = 0;
  std::string_view name;
  std::string_view fields;  ///< "k l", "x k", "u" or "x"
  std::string_view question;
};

/// Every task, in order.
[[nodiscard]] std::span<const Task> tasks();

/// The task with this name or number. Throws `ErrorKind::argument` if there is none.
[[nodiscard]] Task find_task(std::string_view name_or_number);

/// The answer to a task, and its evidence.
struct TaskAnswer {
  /// The practicum prints INF for both `unbounded` and `none` (no such word).
  enum class Kind { yes, no, number, unbounded, none };

  Kind kind = Kind::none;
  std::uint64_t number = 0;
  /// The word, or piece of u, behind `yes` or a `number`, unless it is over `kMaxTextLength`.
  std::optional<std::string> witness;
  /// Stands in for the witness where a run is `unbounded`, or too long to write out.
  std::optional<Pump> pump;
};

/// The budget of `solve_task`.
struct TaskOptions {
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// Answers `task` for `input`. Throws `Error`, with the place in `input`, if that is malformed.
[[nodiscard]] TaskAnswer solve_task(const Task& task, std::string_view input,
                                    const TaskOptions& options = {});

/// A task worked by hand, as one pass over α. All of it is plain text for people to read.
struct TaskWorking {
  /// What the columns mean and the rules that fill them, a line each.
  std::vector<std::string> method;
  /// The table's headings. The first column has the subexpression, written infix.
  std::vector<std::string> columns;
  /// A row for each different subexpression, operands first and α last.
  std::vector<std::vector<std::string>> rows;
  /// A sentence that reads the answer off the last row.
  std::string conclusion;
};

/// The working behind `solve_task`, which throws the same errors. Throws `ErrorKind::limit` past
/// 500 symbols of α, 63 letters of u, or k = 200 in a task whose table grows with k.
[[nodiscard]] TaskWorking explain_task(const Task& task, std::string_view input);

/// What a course leaves out of its inputs, so that a solution need not handle it.
struct TaskInputOptions {
  bool without_epsilon = false;     ///< α has no symbol `1`.
  bool without_zero = false;        ///< k is not 0.
  bool without_empty_word = false;  ///< u is not empty.
};

/// `count` different inputs that test a solution of `task`, shortest first, and the same for a
/// seed. Each is α and the fields, with one space before each field and no other; an empty u is
/// left out. Throws `ErrorKind::limit` past 100,000.
[[nodiscard]] std::vector<std::string> generate_task_inputs(const Task& task, std::size_t count,
                                                            std::uint64_t seed);
[[nodiscard]] std::vector<std::string> generate_task_inputs(const Task& task, std::size_t count,
                                                            std::uint64_t seed,
                                                            const TaskInputOptions& options);

/// Makes `input` smaller, step by step, for as long as `fails` holds of some valid next step.
/// Returns the smallest input reached.
[[nodiscard]] std::string shrink_task_input(const Task& task, std::string_view input,
                                            const std::function<bool(std::string_view)>& fails);
[[nodiscard]] std::string shrink_task_input(const Task& task, std::string_view input,
                                            const std::function<bool(std::string_view)>& fails,
                                            const TaskInputOptions& options);

}  // namespace regmax
