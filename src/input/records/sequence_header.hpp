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
    while (id_.empty() && !part.empty() && is_blank(part.front())) part.remove_prefix(1);
    const auto size = static_cast<std::size_t>(std::ranges::find_if(part, is_blank) - part.begin());
    id_.append(part.substr(0, size));
    complete_ = size < part.size();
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
