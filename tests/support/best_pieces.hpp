// The answers of a search with a penalty, by their definition: every piece is aligned by itself.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"

namespace regmax::testing {

struct BestPieces {
  // For `patterns` as a list, on `text` as one record. It takes time cubic in the text.
  BestPieces(std::span<const Pattern> patterns, const SearchOptions& options,
             std::string_view text);

  std::optional<Match> best;
  std::vector<Match> all;  // in text order
};

// The order of `--top`.
bool is_better_piece(const Match& left, const Match& right);

}  // namespace regmax::testing
