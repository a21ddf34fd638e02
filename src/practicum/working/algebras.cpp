#include "practicum/working/algebras.hpp"

#include <bit>
#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint64_t bit_at(std::size_t place) { return std::uint64_t{1} << place; }

// The ends of the pieces that start at `start` and lie at `at`.
std::uint64_t ends_at(const PieceAlgebra::Value& pieces, std::size_t start, At at) {
  if (at == At::start && start > 0) return 0;
  return at == At::end ? pieces[start] & bit_at(pieces.size() - 1) : pieces[start];
}

}  // namespace

CounterAlgebra::CounterAlgebra(Question question, char x, std::size_t k)
    : question_(question),
      x_(x),
      wraps_(question == Question::length_mod || question == Question::count_multiple),
      size_(wraps_ ? k : k + 1) {}

CounterAlgebra::Value CounterAlgebra::empty_word() const {
  Value value(size_, kNone);
  value[0] = 0;
  return value;
}

CounterAlgebra::Value CounterAlgebra::letter(char symbol) const {
  Value value(size_, kNone);
  if (symbol == x_ || question_ == Question::length_mod) {
    if (wraps_ || size_ > 1) value[1 % size_] = 1;
  } else if (question_ != Question::shortest_run) {
    value[0] = 1;
  }
  return value;
}

CounterAlgebra::Value CounterAlgebra::either(Value left, const Value& right) {
  for (std::size_t i = 0; i < left.size(); ++i) left[i] = std::min(left[i], right[i]);
  return left;
}

void CounterAlgebra::extend(Value& out, std::size_t counter, std::int32_t length,
                            const Value& right) const {
  poll_cancel_after(size_);
  const std::size_t room = size_ - counter;
  for (std::size_t i = 0; i < room; ++i)
    out[counter + i] = std::min(out[counter + i], length + right[i]);
  for (std::size_t i = 0; wraps_ && i < counter; ++i)
    out[i] = std::min(out[i], length + right[room + i]);
}

CounterAlgebra::Value CounterAlgebra::join(const Value& left, const Value& right) const {
  Value out(size_, kNone);
  for (std::size_t i = 0; i < size_; ++i) {
    if (right[i] != kNone) extend(out, i, right[i], left);
  }
  return out;
}

// A counter that cannot wrap only grows, so one sweep settles it.
CounterAlgebra::Value CounterAlgebra::repeat(const Value& body) const {
  Value out = empty_word();
  Value extended(size_, kNone);
  while (out != extended) {
    for (std::size_t i = 0; i < size_; ++i) {
      if (std::exchange(extended[i], out[i]) != out[i]) extend(out, i, out[i], body);
    }
  }
  return out;
}

CounterAlgebra::Value CounterAlgebra::padded(Value value, std::int32_t letters) {
  for (std::int32_t& length : value) length = std::min(length + letters, kNone);
  return value;
}

PieceAlgebra::Value PieceAlgebra::empty_word() const {
  Value value(u_.size() + 1);
  for (std::size_t i = 0; i < value.size(); ++i) value[i] = bit_at(i);
  return value;
}

PieceAlgebra::Value PieceAlgebra::letter(char symbol) const {
  Value value(u_.size() + 1);
  for (std::size_t i = 0; i < u_.size(); ++i) value[i] = u_[i] == symbol ? bit_at(i + 1) : 0;
  return value;
}

PieceAlgebra::Value PieceAlgebra::either(Value left, const Value& right) {
  for (std::size_t i = 0; i < left.size(); ++i) left[i] |= right[i];
  return left;
}

PieceAlgebra::Value PieceAlgebra::join(const Value& left, const Value& right) {
  Value out(left.size());
  for (std::size_t i = 0; i < out.size(); ++i) {
    for (std::uint64_t ends = left[i]; ends != 0; ends &= ends - 1)
      out[i] |= right[std::countr_zero(ends)];
  }
  return out;
}

PieceAlgebra::Value PieceAlgebra::repeat(const Value& body) {
  Value out(body.size());
  for (std::size_t i = out.size(); i-- > 0;) {
    out[i] = bit_at(i);
    for (std::uint64_t ends = body[i]; ends != 0; ends &= ends - 1)
      out[i] |= out[std::countr_zero(ends)];
  }
  return out;
}

std::vector<std::string_view> PieceAlgebra::list(const Value& pieces, At at) const {
  std::vector<std::string_view> found;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (std::uint64_t ends = ends_at(pieces, i, at); ends != 0; ends &= ends - 1)
      found.push_back(u_.substr(i, std::countr_zero(ends) - i));
  }
  poll_cancel_after(16 * found.size());
  std::ranges::sort(found, {}, [](std::string_view text) { return std::pair(text.size(), text); });
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

int PieceAlgebra::longest(const Value& pieces, At at) {
  int best = -1;
  for (std::size_t i = 0; i < pieces.size(); ++i)
    best = std::max(best, 63 - std::countl_zero(ends_at(pieces, i, at) >> i));
  return best;
}

At deciding_value(const TaskRow& row) {
  switch (row.question) {
    case Question::length_mod:
    case Question::count_multiple:
    case Question::count: return At::whole;
    case Question::longest: return row.of == Of::word ? At::whole : row.at;
    case Question::shortest_run:
    case Question::has_run:
    case Question::max_run: break;
  }
  return row.at;
}

}  // namespace regmax::detail
