#include "practicum/task_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "practicum/rpn.hpp"
#include "practicum/symbols.hpp"
#include "regmax/error.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// The tasks that search keep a counter from 0 to k beside each state of the automaton.
constexpr std::uint64_t kMaxCounter = 10'000'000;

constexpr std::string_view kByteOrderMark = "\uFEFF";

bool is_task_letter(char32_t value) { return value >= 'a' && value <= 'c'; }

// A bracket ends an infix α, which is refused later with better advice.
bool ends_pattern(char32_t value) { return arity(task_symbol(value)) > 0 || value == ')'; }

bool is_pattern_symbol(char32_t value) { return task_symbol(value) != 0 || is_white_space(value); }

// α may hold spaces, so the fields are taken from the end, and α is what is left.
class InputParser {
 public:
  InputParser(const TaskRow& row, std::string_view text) : row_(row), text_(text), rest_(text) {}

  TaskInput parse() && {
    if (const std::size_t valid = utf8::valid_prefix(text_); valid < text_.size()) {
      fail(text_.substr(valid, 1), "the input is not valid UTF-8");
    }
    if (rest_.starts_with(kByteOrderMark)) rest_.remove_prefix(kByteOrderMark.size());
    trim();
    if (rest_.empty()) throw Error(ErrorKind::argument, "the input is empty" + reminder());

    Fields fields;
    if (row_.has('u')) fields.u = take_u();
    const std::string_view l = row_.has('l') ? take_field() : "";
    const std::string_view k = row_.has('k') ? take_field() : "";
    if (row_.has('l')) fields.l = number(l, 'l');
    if (row_.has('k')) fields.k = checked_k(k);
    if (row_.has('l') && fields.l >= fields.k) fail(l, "l must be less than k");
    if (row_.has('x')) fields.x = letter(take_field());
    return {pattern(), std::move(fields)};
  }

 private:
  [[nodiscard]] std::string reminder() const {
    return fmt::format("; task {} reads 'α {}'", row_.task.number, row_.task.fields);
  }

  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return part.data() - text_.data();
  }

  [[noreturn]] void fail(std::string_view part, const std::string& reason,
                         ErrorKind kind = ErrorKind::argument) const {
    throw Error(kind, reason, Span{offset_of(part), offset_of(part) + part.size()});
  }

  // Takes characters off the end of the input while `wanted` holds.
  template <typename Predicate>
  std::string_view take_while(Predicate wanted) {
    const std::string_view before = rest_;
    while (!rest_.empty()) {
      poll_cancel_after(1);
      const auto [value, size] = utf8::decode_before(rest_, rest_.size());
      if (!wanted(value)) break;
      rest_.remove_suffix(size);
    }
    return before.substr(rest_.size());
  }

  void trim() { take_while(is_white_space); }

  std::string_view take_token() {
    const std::string_view token =
        take_while([](char32_t value) { return !is_white_space(value); });
    trim();
    return token;
  }

  std::string_view take_field() {
    const std::string_view field = take_token();
    if (rest_.empty()) fail(field, "the input has too few fields" + reminder());
    return field;
  }

  // α is a single symbol or ends in an operator, and u has no operator: so it shows whether u is
  // there.
  std::string_view take_u() {
    if (ends_pattern(utf8::decode_before(rest_, rest_.size()).value)) return {};
    const std::string_view u = take_token();
    if (rest_.empty()) {
      rest_ = u;
      return {};
    }
    if (u == "ε" || u == "ϵ") return {};
    check_symbols(u, is_task_letter, "u has only a, b and c, and is left out if it is empty",
                  ErrorKind::argument);
    return u;
  }

  [[nodiscard]] char letter(std::string_view field) const {
    const std::string rule = "x must be a, b or c" + reminder();
    check_symbols(field, is_task_letter, rule, ErrorKind::argument);
    if (field.size() > 1) fail(field, rule);
    return field.front();
  }

  [[nodiscard]] std::uint64_t number(std::string_view field, char name) const {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), value);
    if (end != field.data() + field.size()) {
      fail(field, fmt::format("{} must be a whole number, 0 or more{}", name, reminder()));
    }
    if (error != std::errc{})
      fail(field, fmt::format("{} passes the limit of 64 bits", name), ErrorKind::limit);
    return value;
  }

  [[nodiscard]] std::uint64_t checked_k(std::string_view field) const {
    const std::uint64_t k = number(field, 'k');
    if (k < row_.least_k()) fail(field, "k must be 1 or more");
    if (k > kMaxCounter && row_.question != Question::has_run) {
      fail(field, fmt::format("k passes this task's limit of {}", kMaxCounter), ErrorKind::limit);
    }
    return k;
  }

  template <typename Predicate>
  void check_symbols(std::string_view part, Predicate allowed, std::string_view rule,
                     ErrorKind kind) const {
    while (!part.empty()) {
      poll_cancel_after(1);
      const auto [value, size] = utf8::decode(part, 0);
      if (!allowed(value)) {
        fail(part.substr(0, size),
             fmt::format("unexpected {}: {}", describe_character(value), rule), kind);
      }
      part.remove_prefix(size);
    }
  }

  [[nodiscard]] Pattern pattern() const {
    const std::string advice = infix_advice(rest_);
    check_symbols(rest_, is_pattern_symbol,
                  "α is reverse Polish over a, b, c, 1, '.', '+' and '*'" +
                      (advice.empty() ? reminder() : advice),
                  ErrorKind::syntax);
    check_operands(advice);
    // Without counts, the size limit of a pattern already bounds its automaton.
    return Pattern(rest_, {.syntax = Syntax::rpn, .max_states = kMaxPatternSize});
  }

  // `Pattern` would find the same faults, but knows neither the advice nor where α starts.
  void check_operands(const std::string& advice) const {
    std::size_t operands = 0;
    for (std::string_view rest = rest_; !rest.empty();) {
      poll_cancel_after(1);
      const auto [value, size] = utf8::decode(rest, 0);
      const std::string_view text = rest.substr(0, size);
      rest.remove_prefix(size);
      if (is_white_space(value)) continue;
      const auto needed = static_cast<std::size_t>(arity(task_symbol(value)));
      if (operands < needed) {
        fail(text,
             fmt::format("'{}' needs {} before it{}", text,
                         needed == 1 ? "an operand" : "two operands", advice),
             ErrorKind::syntax);
      }
      operands = operands - needed + 1;
    }
    if (operands == 1) return;
    fail(rest_.substr(rest_.size()),
         fmt::format("{} operands are left over; join them with '.' or '+'{}", operands, advice),
         ErrorKind::syntax);
  }

  const TaskRow& row_;
  std::string_view text_;
  std::string_view rest_;
};

}  // namespace

TaskInput parse_task_input(const TaskRow& row, std::string_view text) {
  return InputParser(row, text).parse();
}

std::string plain_rpn(const TaskInput& input) {
  std::string rpn;
  for (std::string_view rest = input.pattern.source(); !rest.empty();) {
    poll_cancel_after(1);
    const auto [value, size] = utf8::decode(rest, 0);
    if (const char symbol = task_symbol(value)) rpn += symbol;
    rest.remove_prefix(size);
  }
  return rpn;
}

bool is_allowed(const TaskRow& row, std::string_view rpn, const Fields& fields,
                const TaskInputOptions& options) {
  if (options.without_epsilon && rpn.find('1') != std::string_view::npos) return false;
  if (options.without_zero && row.has('k') && fields.k == 0) return false;
  return !options.without_empty_word || !row.has('u') || !fields.u.empty();
}

std::string format_task_input(const TaskRow& row, std::string_view rpn, const Fields& fields) {
  std::string text(rpn);
  if (row.has('x')) text += {' ', fields.x};
  if (row.has('k')) text += ' ' + std::to_string(fields.k);
  if (row.has('l')) text += ' ' + std::to_string(fields.l);
  if (row.has('u') && !fields.u.empty()) text += ' ' + fields.u;
  return text;
}

}  // namespace regmax::detail
