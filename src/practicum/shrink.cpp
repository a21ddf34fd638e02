// Every step makes α or u shorter, or a number smaller, so shrinking ends.

#include <algorithm>
#include <unordered_set>

#include "practicum/table.hpp"
#include "practicum/task_input.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"

namespace regmax::detail {
namespace {

// The subexpression that ends just before `end`.
std::string_view operand_before(std::string_view rpn, std::size_t end) {
  std::size_t start = end;
  for (int missing = 1; missing > 0;) {
    const char symbol = rpn[--start];
    missing += symbol == '.' || symbol == '+' ? 1 : symbol == '*' ? 0 : -1;
  }
  return rpn.substr(start, end - start);
}

class Shrinker {
 public:
  Shrinker(const TaskRow& row, const TaskInput& input,
           const std::function<bool(std::string_view)>& fails)
      : row_(row), fails_(fails), fields_(input.fields) {
    const Expression& expression = expression_of(input.pattern);
    rpn_ = print(expression, expression.root(), Syntax::rpn);
  }

  std::string run() && {
    while (shrink_pattern(fields_) || shrink_numbers() || shrink_text() || shrink_both()) {
    }
    return format_task_input(row_, rpn_, fields_);
  }

 private:
  // Takes the step if the input still fails.
  bool attempt(std::string rpn, Fields fields) {
    std::string input = format_task_input(row_, rpn, fields);
    if (!tried_.insert(std::hash<std::string>()(input)).second || !fails_(input)) return false;
    rpn_ = std::move(rpn);
    fields_ = std::move(fields);
    return true;
  }

  // Replaces a subexpression by one of its operands or by a leaf, from the root down.
  bool shrink_pattern(const Fields& fields) {
    for (std::size_t end = rpn_.size(); end > 0; --end) {
      const std::string_view whole = operand_before(rpn_, end);
      if (whole.size() == 1) continue;
      const std::string_view right = operand_before(rpn_, end - 1);
      const std::string_view left = whole.substr(0, whole.size() - right.size() - 1);
      for (const std::string_view part :
           std::initializer_list<std::string_view>{left, right, "a", "b", "c", "1"}) {
        if (part.empty()) continue;
        if (attempt(std::string(rpn_).replace(end - whole.size(), whole.size(), part), fields))
          return true;
      }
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
      return shrink_pattern(with_numbers(fields_.k - 1, fields_.l - (fields_.l > 0 ? 1 : 0)));
    }
    const std::string u = fields_.u;
    return !u.empty() &&
           (shrink_pattern({.u = u.substr(1)}) || shrink_pattern({.u = u.substr(0, u.size() - 1)}));
  }

  const TaskRow& row_;
  const std::function<bool(std::string_view)>& fails_;
  std::string rpn_;
  Fields fields_;
  std::unordered_set<std::size_t> tried_;  // hashes of inputs
};

}  // namespace
}  // namespace regmax::detail

namespace regmax {

std::string shrink_task_input(const Task& task, std::string_view input,
                              const std::function<bool(std::string_view)>& fails) {
  const detail::TaskRow& row = detail::row_of(task);
  return detail::Shrinker(row, detail::parse_task_input(row, input), fails).run();
}

}  // namespace regmax
