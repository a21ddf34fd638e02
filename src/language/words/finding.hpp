#pragma once

#include <optional>

#include "regmax/language.hpp"

namespace regmax::detail {

// The outcome of a search for a shortest word.
struct Finding {
  // False if the search gave up. If it is true and there is no `word`, the question has none.
  bool is_known = false;
  std::optional<Word> word{};
  // Whether `word` is proved to be the first of the shortest words, by `readability_rank`.
  bool is_most_readable = false;
};

}  // namespace regmax::detail
