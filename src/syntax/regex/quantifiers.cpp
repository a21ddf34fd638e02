#include "syntax/regex/quantifiers.hpp"

#include <charconv>
#include <string_view>

namespace regmax::detail {
namespace {

// To RE2 a leading zero makes digits no number.
std::string_view take_number(Cursor& cursor, const Dialect& dialect) {
  const std::size_t start = cursor.offset();
  if (dialect.leading_zeros || !cursor.eat("0")) {
    while (cursor.sees_digit()) cursor.take();
  }
  return cursor.since(start);
}

std::optional<Count> braced_count(Cursor& cursor, const Dialect& dialect) {
  const std::size_t start = cursor.offset();
  Cursor ahead = cursor;
  ahead.take();
  const std::string_view min = take_number(ahead, dialect);
  const bool has_comma = ahead.eat(",");
  const std::string_view max = has_comma ? take_number(ahead, dialect) : min;
  if (min.empty() && !(has_comma && dialect.optional_minimum)) return std::nullopt;
  if (!ahead.eat("}")) return std::nullopt;
  cursor = ahead;

  const auto value_of = [&](std::string_view digits) {
    std::uint64_t value = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{}) {
      cursor.fail(start, "this count passes the limit of 64 bits", ErrorKind::limit);
    }
    return value;
  };
  Count count{.min = min.empty() ? 0 : value_of(min)};
  if (!max.empty()) count.max = value_of(max);
  if (count.max && *count.max < count.min) {
    cursor.fail(start, "this count's maximum is below its minimum");
  }
  return count;
}

}  // namespace

std::optional<Count> read_quantifier(Cursor& cursor, const Dialect& dialect) {
  if (cursor.eat("*")) return Count{0, std::nullopt};
  if (cursor.eat("+")) return Count{1, std::nullopt};
  if (cursor.eat("?")) return Count{0, 1};
  return cursor.sees("{") ? braced_count(cursor, dialect) : std::nullopt;
}

}  // namespace regmax::detail
