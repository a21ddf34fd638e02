#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "regmax/error.hpp"

namespace regmax::detail {

// The id of a FASTA or FASTQ record: the first word of its header, which may come in parts.
class SequenceHeader {
 public:
  static constexpr std::size_t kMaxIdSize = std::size_t{1} << 20;

  void clear() {
    id_.clear();
    complete_ = false;
  }

  // Gives an error if the id becomes too long.
  [[nodiscard]] std::optional<Error> append(std::string_view part) {
    if (complete_) return std::nullopt;
    const auto is_blank = [](char byte) { return byte == ' ' || byte == '\t'; };
    const auto* first = id_.empty() ? std::ranges::find_if_not(part, is_blank) : part.begin();
    const auto* last = std::find_if(first, part.end(), is_blank);
    id_.append(first, last);
    complete_ = last != part.end();
    if (id_.size() <= kMaxIdSize) return std::nullopt;
    return Error(ErrorKind::limit,
                 fmt::format("a sequence's id passes the limit of {} MiB", kMaxIdSize >> 20));
  }

  [[nodiscard]] const std::string& id() const { return id_; }

 private:
  std::string id_;
  bool complete_ = false;
};

}  // namespace regmax::detail
