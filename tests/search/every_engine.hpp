#pragma once

#include <algorithm>
#include <deque>
#include <optional>
#include <string_view>
#include <vector>

#include "search/text_search.hpp"
#include "support/scanning.hpp"

namespace regmax::testing {

// The pieces of `text` that `holds` and that lie inside no other that does, in text order. It is
// asked of characters, and the matches are in bytes.
template <typename Holds>
std::vector<Match> maximal_pieces(std::string_view text, At at, Holds holds) {
  std::vector<std::size_t> offsets{0};
  while (offsets.back() < text.size()) {
    offsets.push_back(offsets.back() + utf8::decode(text, offsets.back()).size);
  }
  const std::size_t size = offsets.size() - 1;
  std::vector<Match> pieces;
  for (std::size_t start = 0; start <= (at == At::start || at == At::whole ? 0 : size); ++start) {
    for (std::size_t end = size + 1; end-- > (at == At::end || at == At::whole ? size : start);) {
      if (!holds(start, end) || (!pieces.empty() && pieces.back().end >= offsets[end])) continue;
      pieces.push_back({offsets[start], offsets[end], end - start});
    }
  }
  return pieces;
}

inline std::optional<Match> first_longest(const std::vector<Match>& matches) {
  if (matches.empty()) return std::nullopt;
  return *std::ranges::max_element(matches, {}, &Match::length);
}

// One question, put to each engine and each filter, with the text whole and in tiny slices.
class EveryEngine {
 public:
  EveryEngine(const Pattern& pattern, SearchOptions options) {
    using detail::Tuning;
    options.min_length = 0;
    searches_.emplace_back(pattern, options, kPlain);
    searches_.emplace_back(pattern, options, Tuning{.engine = detail::EngineKind::bits}, 3);
    searches_.emplace_back(pattern, options, Tuning{}, 1);
    for (const auto& [filter, counter] : kEveryFilter) {
      searches_.emplace_back(pattern, options, Tuning{.always_skip = true, .filter = filter});
    }
  }

  // What the first one that differs from `maximal` gives, if any does.
  std::optional<std::vector<Match>> dissent(std::string_view text,
                                            const std::vector<Match>& maximal) {
    std::vector<Match> found;
    const detail::TextSearch::OnMatch keep = [&](const Match& match) { found.push_back(match); };
    for (detail::TextSearch& search : searches_) {
      found.clear();
      search.start(&keep);
      search.scan(text, /*is_last=*/true);
      if (found != maximal) return found;
      search.start();
      search.scan(text, /*is_last=*/true);
      if (search.best() != first_longest(maximal)) {
        return std::vector{search.best().value_or(Match{})};
      }
    }
    return std::nullopt;
  }

  // The bytes that a stage has read, in all of them.
  [[nodiscard]] std::uint64_t bytes_read(std::uint64_t detail::Work::*stage) const {
    std::uint64_t bytes = 0;
    for (const detail::TextSearch& search : searches_) bytes += search.work().*stage;
    return bytes;
  }

 private:
  std::deque<detail::TextSearch> searches_;
};

}  // namespace regmax::testing
