// The options that choose how an answer is printed.
#pragma once

#include <array>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"
#include "options/arguments.hpp"

namespace regmax::cli {

inline constexpr Option kQuiet{.name = "quiet", .letter = 'q', .help = "Print the bare answer."};
inline constexpr Option kJson{.name = "json", .help = "Print one JSON object a line."};
inline constexpr Option kColor{
    .name = "color",
    .value = "auto|always|never",
    .help = "Highlight the evidence. Default: on a terminal, unless NO_COLOR is set."};
inline constexpr std::array kOutputOptions{kQuiet, kJson, kColor};

// What plain output prints where there is no answer.
inline constexpr std::string_view kNone = "none";

enum class Format { plain, quiet, json };

class Style {
 public:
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

// A command's own options, then those of the groups that it shares with others.
std::vector<Option> options_of(std::initializer_list<Option> own,
                               std::initializer_list<std::span<const Option>> groups);

}  // namespace regmax::cli
