#pragma once

#include <string>
#include <string_view>

#include "base/utf8.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

// A parser's place in a pattern's source, which is valid UTF-8.
class Cursor {
 public:
  explicit Cursor(std::string_view source) : source_(source) {}

  [[nodiscard]] std::size_t offset() const { return offset_; }
  [[nodiscard]] bool done() const { return offset_ == source_.size(); }
  [[nodiscard]] std::string_view rest() const { return source_.substr(offset_); }
  [[nodiscard]] std::string_view since(std::size_t start) const {
    return source_.substr(start, offset_ - start);
  }
  [[nodiscard]] bool sees(std::string_view text) const { return rest().starts_with(text); }
  [[nodiscard]] bool sees_digit() const { return peek() >= '0' && peek() <= '9'; }

  // The next character; utf8::kInvalid at the end.
  [[nodiscard]] char32_t peek() const {
    return done() ? utf8::kInvalid : utf8::decode(source_, offset_).value;
  }

  char32_t take() {
    if (done()) return utf8::kInvalid;
    const utf8::Decoded next = utf8::decode(source_, offset_);
    offset_ += next.size;
    return next.value;
  }

  // Moves past `text` if it comes next.
  bool eat(std::string_view text) {
    if (!sees(text)) return false;
    offset_ += text.size();
    return true;
  }

  void skip(std::size_t bytes) { offset_ += bytes; }
  void rewind(std::size_t offset) { offset_ = offset; }

  // Throws an error about what was read from `start` on.
  [[noreturn]] void fail(std::size_t start, const std::string& reason,
                         ErrorKind kind = ErrorKind::syntax) const {
    throw Error(kind, reason, Span{start, offset_});
  }

  [[noreturn]] void refuse(std::size_t start, std::string_view construct,
                           const Advice& advice = {}) const {
    const std::string reason = std::string(construct) + " is not supported";
    throw Error(ErrorKind::unsupported, reason, Span{start, offset_}).with_advice(advice);
  }

 private:
  std::string_view source_;
  std::size_t offset_ = 0;
};

}  // namespace regmax::detail
