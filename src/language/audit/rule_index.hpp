#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "language/audit/rules.hpp"

namespace regmax::detail {

using IsRival = std::function<bool(std::size_t)>;

// Finds a rule that has a word, without trying them all. Each rule is filed under a rare piece of
// the text that it requires: `(?i)Bot/\d+` under "BOT/". Only those under a piece of the word are
// run on it, with those that require no text.
class RuleIndex {
 public:
  // `rules` must outlive this.
  explicit RuleIndex(const Rules& rules);

  // A rival whose automaton accepts `word`. Exact ones are preferred, and then small ones, which
  // tend to be the most general and are the cheapest to subtract.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view word,
                                                const IsRival& is_rival) const;

 private:
  using Key = std::uint64_t;

  [[nodiscard]] std::vector<std::size_t> candidates(const std::u32string& word) const;

  const Rules& rules_;
  std::vector<std::pair<Key, std::size_t>> filed_;  // sorted
  std::vector<std::size_t> unfiled_;
};

}  // namespace regmax::detail
