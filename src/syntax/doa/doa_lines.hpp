#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "regmax/error.hpp"

namespace regmax::detail {

// The lines of a DOA file, and the words of the current one. LF, CRLF and CR end a line; blank
// lines, and white space around words, do not count. Every view points into the source.
class DoaLines {
 public:
  explicit DoaLines(std::string_view source)
      : source_(source), unread_(source), line_(source.substr(0, 0)), rest_(line_) {}

  // Moves to the next line. If there is none, it stays at the end of the last.
  bool next();

  [[nodiscard]] std::size_t number() const { return number_; }
  [[nodiscard]] std::string_view line() const { return line_; }
  // What is left of the line.
  [[nodiscard]] std::string_view rest() const { return rest_; }

  // Moves past `text` if it comes next.
  bool eat(std::string_view text);
  // Up to white space or `separator`; it may be empty.
  std::string_view take_word(std::optional<char32_t> separator = std::nullopt);
  void expect_end(std::string_view complaint) const;

  [[nodiscard]] Span span_of(std::string_view part) const;
  // Throws an error about a part of the line.
  [[noreturn]] void fail(std::string_view part, std::string_view reason) const;

 private:
  std::string_view source_;
  std::string_view unread_;
  std::string_view line_;
  std::string_view rest_;
  std::size_t lines_read_ = 0;
  std::size_t number_ = 1;
};

}  // namespace regmax::detail
