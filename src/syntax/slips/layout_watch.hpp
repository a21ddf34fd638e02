#pragma once

#include <cstddef>
#include <string_view>

#include "syntax/parse_context.hpp"

namespace regmax::detail {

// An editor leaves line ends and spaces in a file that its author does not see as characters. This
// notes those that the parser takes into the pattern, for `pattern_file_warnings`.
class LayoutWatch {
 public:
  LayoutWatch(std::string_view source, ParseContext& context)
      : source_(source), context_(context) {}

  // The character at `at` stands for itself, with no escape.
  void literal(std::size_t at) {
    if (source_[at] == ' ' || source_[at] == '\t' || source_[at] == '\n') white_space(at);
  }

 private:
  void white_space(std::size_t at);

  std::string_view source_;
  ParseContext& context_;
  // What lies between the white space at the two edges.
  std::size_t start_ = source_.find_first_not_of(" \t\n");
  std::size_t end_ = source_.find_last_not_of(" \t\n") + 1;
};

}  // namespace regmax::detail
