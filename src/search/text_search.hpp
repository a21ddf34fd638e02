#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "search/finders.hpp"
#include "search/plan.hpp"
#include "search/results/maximal_list.hpp"

namespace regmax::detail {

// The search of one record in memory, whole or in parts. `Searcher` and `Stream` are both this.
class TextSearch {
 public:
  using OnMatch = std::function<void(const Match&)>;

  // Like Tuning, this never changes an answer. After each slice a cancellation is noticed, open
  // matches are decided, and the matches that are settled may raise the wanted merit.
  static constexpr std::size_t kSliceSize = std::size_t{1} << 18;

  TextSearch(const Pattern& pattern, const SearchOptions& options, const Tuning& tuning = {},
             std::size_t slice_size = kSliceSize);

  // Starts on a new text. With `on_match`, which must outlast it, that is given each maximal match.
  void start(const OnMatch* on_match = nullptr);
  // `text` ends between two characters.
  void scan(std::string_view text, bool is_last);

  // While listing: the caller now wants only the `count` best, and none of less merit.
  void narrow(std::uint64_t count, std::uint64_t merit);

  [[nodiscard]] const SearchOptions& options() const { return options_; }
  // The best match of the text so far.
  [[nodiscard]] const std::optional<Match>& best() const { return best_; }
  [[nodiscard]] Work work() const;

 private:
  void scan_slice(const Part& slice);
  void offer(const Match& match);

  SearchOptions options_;
  std::size_t slice_size_;
  Plan plan_;
  Finders finders_;
  std::vector<Bookmark> bookmarks_;    // by finder
  std::vector<std::uint64_t> wanted_;  // likewise
  Harvest harvest_;

  const OnMatch* on_match_ = nullptr;
  Goal goal_;
  std::uint64_t offset_ = 0;
  std::optional<Match> best_;
  MaximalList maximal_;
};

}  // namespace regmax::detail
