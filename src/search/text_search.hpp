#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "search/query.hpp"
#include "search/results/maximal_list.hpp"
#include "search/results/pending_matches.hpp"
#include "search/scanner.hpp"

namespace regmax::detail {

// The search of one record in memory, whole or in parts, on each strand. `Searcher` and `Stream`
// are both this.
class TextSearch {
 public:
  using OnMatch = std::function<void(const Match&)>;

  // Like Tuning, these never change an answer. After each slice a cancellation is noticed, open
  // matches are decided, and the matches that are settled may raise the wanted length.
  static constexpr std::size_t kSliceSize = std::size_t{1} << 18;

  explicit TextSearch(const Query& query, const Tuning& tuning = {},
                      std::size_t slice_size = kSliceSize);

  // Starts on a new text. With `on_match`, which must outlast it, that is given each maximal match.
  void start(const OnMatch* on_match = nullptr);

  // `text` ends between two characters.
  void scan(std::string_view text, bool is_last);

  // While listing: the caller now wants only the `count` longest, and none shorter than `length`.
  void narrow(std::uint64_t count, std::uint64_t length) {
    top_count_ = count;
    wanted_length_ = length;
  }

  [[nodiscard]] std::uint64_t wanted_length() const { return wanted_length_; }
  // Of the text so far.
  [[nodiscard]] const std::optional<Match>& longest() const { return longest_; }
  [[nodiscard]] Work work() const { return strands_[0]->scanner.work(); }

 private:
  struct StrandSearch {
    StrandSearch(const Program& program, const Tuning& tuning)
        : scanner(program, tuning), pending(program) {}

    Scanner scanner;
    Collector found;
    PendingMatches pending;
  };

  [[nodiscard]] Collector::Wants wants() const {
    return on_match_ != nullptr ? Collector::Wants::all : Collector::Wants::longest;
  }
  void scan_slice(const PendingMatches::Part& slice);
  void list(const StrandMatches& found, std::uint64_t settled);

  SearchOptions options_;
  std::size_t slice_size_;
  std::vector<Program> programs_;
  std::array<std::optional<StrandSearch>, 2> strands_;  // by program

  const OnMatch* on_match_ = nullptr;
  std::uint64_t offset_ = 0;
  std::uint64_t wanted_length_ = 0;
  std::optional<std::uint64_t> top_count_;
  std::optional<Match> longest_;
  MaximalList<std::monostate> maximal_;
};

}  // namespace regmax::detail
