#pragma once

#include <optional>

#include "regmax/language.hpp"

namespace regmax::detail {

// What came of a search for a shortest word.
struct Finding {
  bool is_known = false;  // If not, the search gave up.
  std::optional<Word> word{};
  bool is_most_readable = false;  // proved so, among the words of its length
};

}  // namespace regmax::detail
