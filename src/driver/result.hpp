#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "regmax/error.hpp"
#include "regmax/search.hpp"
#include "regmax/warning.hpp"

namespace regmax::detail {

// A match with its place in its record and its text, or a record that has no match.
struct Result : Match {
  bool has_match = false;
  std::uint64_t column = 0;  // of its start
  std::uint64_t line = 0;    // 0 if records are not lines
  std::optional<std::string_view> text{};
  std::optional<std::string_view> id{};
  bool is_long_gap = false;  // It is too long to have a text, and is mostly N.
};

// A result that outlives its block. A search may hold millions, so it is small.
class KeptResult : public Match {
 public:
  explicit KeptResult(const Result& result)
      : Match(result),
        column_(result.column),
        line_(result.line),
        strings_(result.id.value_or("")),
        id_size_(static_cast<std::uint32_t>(strings_.size())),
        has_match_(result.has_match),
        has_text_(result.text.has_value()),
        has_id_(result.id.has_value()),
        is_long_gap_(result.is_long_gap) {
    strings_ += result.text.value_or("");
  }

  [[nodiscard]] Result result() const {
    Result result{*this, has_match_, column_, line_};
    if (has_text_) result.text = std::string_view(strings_).substr(id_size_);
    if (has_id_) result.id = std::string_view(strings_).substr(0, id_size_);
    result.is_long_gap = is_long_gap_;
    return result;
  }

  [[nodiscard]] std::size_t memory() const { return sizeof(*this) + strings_.size(); }

 private:
  std::uint64_t column_;
  std::uint64_t line_;
  std::string strings_;  // the id, and then the text
  std::uint32_t id_size_;
  bool has_match_;
  bool has_text_;
  bool has_id_;
  bool is_long_gap_;
};

// Takes what the search of one input gives, in order.
class Sink {
 public:
  virtual ~Sink() = default;
  virtual void result(const Result& result) = 0;
  virtual void warning(const Warning& warning) = 0;
  virtual void error(const Error& error) = 0;
};

}  // namespace regmax::detail
