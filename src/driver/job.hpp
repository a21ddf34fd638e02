#pragma once

#include <optional>
#include <vector>

#include "input/block.hpp"
#include "regmax/files.hpp"
#include "search/finders.hpp"

namespace regmax::detail {

// A block on its way through the search: made in order, scanned in any order, reported in order.
struct Job {
  // From the JobMaker.
  Records records = Records::lines;
  Block block;
  std::vector<Warning> warnings;
  std::optional<Error> error;  // It follows the block, and ends the input.

  // From the finders.
  Harvest harvest;

  [[nodiscard]] bool ends_input() const { return error || block.is_last; }
  [[nodiscard]] Part part() const {
    return {block.text.view(), block.offset, block.is_last && records == Records::file,
            block.separators};
  }
};

}  // namespace regmax::detail
