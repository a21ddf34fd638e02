#include "syntax/doa/doa_lines.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// Cuts off the front of `text` for as long as its characters are `wanted`, and returns that.
template <typename Predicate>
std::string_view cut_while(std::string_view& text, Predicate wanted) {
  std::size_t end = 0;
  while (end < text.size()) {
    const auto [value, size] = utf8::decode(text, end);
    if (!wanted(value)) break;
    end += size;
  }
  poll_cancel_after(1 + end);
  const std::string_view front = text.substr(0, end);
  text.remove_prefix(end);
  return front;
}

}  // namespace

bool DoaLines::next() {
  while (!unread_.empty()) {
    std::string_view line =
        cut_while(unread_, [](char32_t value) { return value != '\n' && value != '\r'; });
    unread_.remove_prefix(
        std::min<std::size_t>(unread_.starts_with("\r\n") ? 2 : 1, unread_.size()));
    ++lines_read_;
    cut_while(line, is_white_space);
    if (line.empty()) continue;
    line_ = rest_ = line;
    number_ = lines_read_;
    return true;
  }
  return false;
}

bool DoaLines::eat(std::string_view text) {
  if (!rest_.starts_with(text)) return false;
  rest_.remove_prefix(text.size());
  cut_while(rest_, is_white_space);
  return true;
}

std::string_view DoaLines::take_word(std::optional<char32_t> separator) {
  const std::string_view word = cut_while(
      rest_, [&](char32_t value) { return value != separator && !is_white_space(value); });
  cut_while(rest_, is_white_space);
  return word;
}

void DoaLines::expect_end(std::string_view complaint) const {
  if (!rest_.empty()) fail(rest_, complaint);
}

Span DoaLines::span_of(std::string_view part) const {
  const auto start = static_cast<std::size_t>(part.data() - source_.data());
  return {start, start + part.size()};
}

void DoaLines::fail(std::string_view part, std::string_view reason) const {
  throw Error(ErrorKind::syntax, fmt::format("line {}: {}", number_, reason), span_of(part));
}

}  // namespace regmax::detail
