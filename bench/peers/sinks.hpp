// Where engines put their matches. A sink has add(span), and min_length(): the fewest bytes that a
// match needs to be of any use to it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "options.hpp"

namespace peers {

// Byte offsets into the text being searched.
struct Span {
  std::size_t begin;
  std::size_t end;

  std::size_t size() const { return end - begin; }
  bool contains(Span other) const { return begin <= other.begin && other.end <= end; }
  std::string_view of(std::string_view text) const { return text.substr(begin, size()); }
};

inline std::size_t count_characters(std::string_view text, Encoding encoding) {
  if (encoding == Encoding::kBytes) return text.size();
  const auto starts_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  return static_cast<std::size_t>(std::ranges::count_if(text, starts_character));
}

// Keeps the longest match that is not empty; of equals, the one added first.
class Longest {
 public:
  explicit Longest(Encoding encoding) : encoding_(encoding) {}

  // Spans added from now on refer to `text`, which lies at `offset`.
  void enter(std::string_view text, std::size_t offset) {
    text_ = text;
    text_offset_ = offset;
  }

  void add(Span span) {
    if (span.size() <= length_) return;
    const std::size_t length =
        encoding_ == Encoding::kBytes ? span.size() : count_characters(span.of(text_), encoding_);
    if (length <= length_) return;
    length_ = length;
    offset_ = text_offset_ + span.begin;
  }

  std::size_t min_length() const { return length_ + 1; }
  std::size_t length() const { return length_; }
  std::optional<std::size_t> offset() const { return offset_; }

 private:
  Encoding encoding_;
  std::string_view text_;
  std::size_t text_offset_ = 0;
  std::size_t length_ = 0;
  std::optional<std::size_t> offset_;
};

// Keeps the matches that lie inside no other. They must come ordered by start or by end.
class Maximal {
 public:
  void add(Span span) {
    if (!spans_.empty() && spans_.back().contains(span)) return;
    while (!spans_.empty() && span.contains(spans_.back())) spans_.pop_back();
    spans_.push_back(span);
  }

  std::size_t min_length() const { return 1; }
  const std::vector<Span>& spans() const { return spans_; }
  void clear() { spans_.clear(); }

 private:
  std::vector<Span> spans_;
};

}  // namespace peers
