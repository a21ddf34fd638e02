// What each task asks, in the terms of the library's own questions.
#pragma once

#include <cstdint>

#include "regmax/practicum.hpp"
#include "regmax/search.hpp"

namespace regmax::detail {

enum class Question : std::uint8_t {
  length_mod,      // k l: `shortest`, with a length of l modulo k
  count_multiple,  // x k: `shortest`, with a count of x that k divides
  count,           // x k: `shortest`, with k letters x
  shortest_run,    // x k: `shortest`, with a run of k letters x
  has_run,         // x k: whether `max_run` reaches k
  max_run,         // x:   `max_run`
  longest,         // u:   `longest`
};

enum class Reply : std::uint8_t { yes_or_no, number };

struct TaskRow {
  Task task;
  Question question;
  Reply reply;
  At at = At::any;
  Of of = Of::word;

  // `field` is one of x, k, l and u.
  [[nodiscard]] bool has(char field) const {
    return task.fields.find(field) != std::string_view::npos;
  }

  // Whether a solution keeps a counter that k bounds.
  [[nodiscard]] bool counts() const { return has('k') && question != Question::has_run; }

  // A modulus is never 0.
  [[nodiscard]] std::uint64_t least_k() const {
    return question == Question::length_mod || question == Question::count_multiple ? 1 : 0;
  }
};

const TaskRow& row_of(const Task& task);

}  // namespace regmax::detail
