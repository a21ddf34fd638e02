// The three kinds of value that a `Fold` can keep for a subexpression.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "practicum/table.hpp"

namespace regmax::detail {

// The longest run of x.
struct RunAlgebra {
  using Value = std::int32_t;
  static constexpr Value kNone = -1;
  static constexpr Value kUnbounded = 1 << 29;

  static Value empty_word() { return 0; }
  [[nodiscard]] Value letter(char symbol) const { return symbol == x ? 1 : kNone; }
  static Value either(Value left, Value right) { return std::max(left, right); }
  static Value join(Value left, Value right) {
    return left == kNone || right == kNone ? kNone : std::min(left + right, kUnbounded);
  }
  static Value repeat(Value body) { return body > 0 ? kUnbounded : 0; }
  static Value padded(Value value, std::int32_t /*letters*/) { return value; }

  char x;
};

// For each value of the task's counter, the least length of a word that brings it there.
class CounterAlgebra {
 public:
  using Value = std::vector<std::int32_t>;
  static constexpr std::int32_t kNone = 1 << 29;

  // The counter runs modulo k, or from 0 to k, as `question` has it.
  CounterAlgebra(Question question, char x, std::size_t k);

  [[nodiscard]] Value empty_word() const;
  [[nodiscard]] Value letter(char symbol) const;
  static Value either(Value left, const Value& right);
  [[nodiscard]] Value join(const Value& left, const Value& right) const;
  [[nodiscard]] Value repeat(const Value& body) const;
  static Value padded(Value value, std::int32_t letters);

 private:
  // Lowers `out` by the words of `right`, put after one with this counter and length.
  void extend(Value& out, std::size_t counter, std::int32_t length, const Value& right) const;

  Question question_;
  char x_;
  bool wraps_;
  std::size_t size_;
};

// A set of pieces of u: bit j of element i stands for u[i, j).
class PieceAlgebra {
 public:
  using Value = std::vector<std::uint64_t>;
  static constexpr std::size_t kMaxSize = 63;

  explicit PieceAlgebra(std::string_view u) : u_(u) {}

  [[nodiscard]] Value empty_word() const;
  [[nodiscard]] Value letter(char symbol) const;
  static Value either(Value left, const Value& right);
  static Value join(const Value& left, const Value& right);
  static Value repeat(const Value& body);
  static Value padded(Value value, std::int32_t /*letters*/) { return value; }

  // The pieces that lie at `at` in u, each once, shortest first.
  [[nodiscard]] std::vector<std::string_view> list(const Value& pieces, At at) const;
  // The length of the last of those, or -1.
  static int longest(const Value& pieces, At at);

 private:
  std::string_view u_;
};

// Which value of α's behaviour holds the answer to a task.
At deciding_value(const TaskRow& row);

}  // namespace regmax::detail
