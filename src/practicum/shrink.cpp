// Every step makes α or u shorter, a number smaller or the letters fewer, so shrinking ends.

#include <algorithm>
#include <unordered_set>

#include "base/cancel.hpp"
#include "practicum/rpn.hpp"
#include "practicum/table.hpp"
#include "practicum/task_input.hpp"

namespace regmax::detail {
namespace {

class Shrinker {
 public:
  Shrinker(const TaskRow& row, const TaskInput& input,
           const std::function<bool(std::string_view)>& fails, const TaskInputOptions& options)
      : row_(row),
        fails_(fails),
        options_(options),
        rpn_(plain_rpn(input)),
        fields_(input.fields) {}

  std::string run() && {
    while (shrink_pattern() || shrink_numbers() || shrink_text() || shrink_both() ||
           merge_letters()) {
    }
    return format_task_input(row_, rpn_, fields_);
  }

 private:
  // Takes the step if the input still fails.
  bool attempt(std::string rpn, Fields fields) {
    poll_cancel_after(rpn.size() + fields.u.size());
    if (!is_allowed(row_, rpn, fields, options_)) return false;
    std::string input = format_task_input(row_, rpn, fields);
    if (!tried_.insert(std::hash<std::string>()(input)).second || !fails_(input)) return false;
    rpn_ = std::move(rpn);
    fields_ = std::move(fields);
    return true;
  }

  // Replaces subexpressions by an operand or a leaf, from the root down. A run of the solution is
  // dear, so a success does not start the pass again.
  bool shrink_pattern() {
    bool shrunk = false;
    for (std::size_t tail = 0; tail < rpn_.size();) {
      if (shrink_operand(rpn_.size() - tail, fields_)) {
        shrunk = true;
      } else {
        ++tail;
      }
    }
    return shrunk;
  }

  bool shrink_operand(std::size_t end, const Fields& fields) {
    const std::string_view whole = operand_before(rpn_, end);
    if (whole.size() == 1) return false;
    const auto [left, right] = operands_of(whole);
    const auto replaced_by = [&](std::string_view part) {
      return !part.empty() &&
             attempt(std::string(rpn_).replace(end - whole.size(), whole.size(), part), fields);
    };
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{left, right, "a", "b", "c", "1"}, replaced_by);
  }

  bool shrink_pattern_with(const Fields& fields) {
    for (std::size_t end = rpn_.size(); end > 0; --end) {
      if (shrink_operand(end, fields)) return true;
    }
    return false;
  }

  [[nodiscard]] Fields with_numbers(std::uint64_t k, std::uint64_t l) const {
    return {.x = fields_.x, .k = k, .l = row_.has('l') ? std::min(l, k - 1) : 0};
  }

  bool shrink_numbers() {
    for (std::uint64_t cut = fields_.k - row_.least_k(); cut > 0; cut /= 2) {
      if (attempt(rpn_, with_numbers(fields_.k - cut, fields_.l))) return true;
    }
    for (std::uint64_t cut = fields_.l; cut > 0; cut /= 2) {
      if (attempt(rpn_, with_numbers(fields_.k, fields_.l - cut))) return true;
    }
    return false;
  }

  bool shrink_text() {
    const std::string u = fields_.u;
    for (std::size_t cut = u.size(); cut > 0; cut /= 2) {
      for (std::size_t start = 0; start < u.size(); start += cut) {
        if (attempt(rpn_, {.u = std::string(u).erase(start, cut)})) return true;
      }
    }
    return false;
  }

  // Often a letter can leave α only together with one of u, or with 1 of k.
  bool shrink_both() {
    if (fields_.k > row_.least_k()) {
      return shrink_pattern_with(with_numbers(fields_.k - 1, fields_.l - (fields_.l > 0 ? 1 : 0)));
    }
    const std::string u = fields_.u;
    return !u.empty() && (shrink_pattern_with({.u = u.substr(1)}) ||
                          shrink_pattern_with({.u = u.substr(0, u.size() - 1)}));
  }

  // Where u must stay long, no word of α can go while u needs it. Once two letters are the same
  // throughout, one word can do the work of another.
  bool merge_letters() {
    const std::string used = rpn_ + fields_.u + (row_.has('x') ? fields_.x : ' ');
    const auto merged = [&](std::string_view pair) {
      if (used.find(pair[0]) == std::string::npos || used.find(pair[1]) == std::string::npos)
        return false;
      std::string rpn = rpn_;
      Fields fields = fields_;
      std::ranges::replace(rpn, pair[1], pair[0]);
      std::ranges::replace(fields.u, pair[1], pair[0]);
      if (fields.x == pair[1]) fields.x = pair[0];
      return attempt(std::move(rpn), std::move(fields));
    };
    return std::ranges::any_of(std::initializer_list<std::string_view>{"bc", "ac", "ab"}, merged);
  }

  const TaskRow& row_;
  const std::function<bool(std::string_view)>& fails_;
  TaskInputOptions options_;
  std::string rpn_;
  Fields fields_;
  std::unordered_set<std::size_t> tried_;  // hashes of inputs
};

}  // namespace
}  // namespace regmax::detail

namespace regmax {

std::string shrink_task_input(const Task& task, std::string_view input,
                              const std::function<bool(std::string_view)>& fails) {
  return shrink_task_input(task, input, fails, {});
}

std::string shrink_task_input(const Task& task, std::string_view input,
                              const std::function<bool(std::string_view)>& fails,
                              const TaskInputOptions& options) {
  const detail::TaskRow& row = detail::row_of(task);
  return detail::Shrinker(row, detail::parse_task_input(row, input), fails, options).run();
}

}  // namespace regmax
