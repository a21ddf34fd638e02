// Answers, in the terms of `regmax longest --json`.
#pragma once

#include <cstddef>
#include <optional>

#include "file.hpp"
#include "options.hpp"

namespace peers {

struct Result {
  std::optional<std::size_t> length = {};
  std::optional<std::size_t> start = {};
  std::optional<std::size_t> line = {};
};

// Finds the line and start of the match at `offset`, by reading the file again as far as that.
// Done once, for the winner, it is cheaper than counting lines during the search.
Result locate(const File& file, std::size_t offset, std::size_t length, Encoding encoding);

void print(const Result& result);

}  // namespace peers
