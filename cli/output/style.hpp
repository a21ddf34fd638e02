#pragma once

#include <string>
#include <string_view>

namespace regmax::cli {

class Arguments;

// What plain output prints where there is no answer.
inline constexpr std::string_view kNone = "none";

enum class Format { plain, quiet, json };

// How answers are printed.
class Style {
 public:
  // As the options of common_options.hpp and the terminal ask.
  explicit Style(const Arguments& arguments);

  [[nodiscard]] Format format() const { return format_; }

  // A match or witness for plain output: escaped, coloured if asked for, and on a terminal
  // shortened in the middle if it is very long.
  void append_evidence(std::string& out, std::string_view text) const;
  [[nodiscard]] std::string evidence(std::string_view text) const;

 private:
  Format format_ = Format::plain;
  bool color_ = false;
  bool shorten_ = false;
};

}  // namespace regmax::cli
