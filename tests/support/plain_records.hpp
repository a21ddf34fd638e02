// Holds the streaming record readers against plain code that has the whole input at hand.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "files/source.hpp"
#include "regmax/files.hpp"
#include "support/generators.hpp"

namespace regmax::testing {

struct Record {
  std::optional<std::string> id;
  std::string text;

  friend bool operator==(const Record&, const Record&) = default;
};

// Nothing if the input is malformed.
using RecordList = std::optional<std::vector<Record>>;

RecordList plain_records(std::string_view utf8_text, Records records);
RecordList streamed_records(detail::SourcePtr source, Records records, std::size_t block_size);

// Gives `bytes` in reads of random sizes up to `largest_read`, as a pipe may.
detail::SourcePtr dribbled(std::string bytes, std::size_t largest_read, Random& random);

}  // namespace regmax::testing
