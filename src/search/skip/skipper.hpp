// Finds the parts of a text that the forward engine need not read.
//
// Only a match of `need` characters matters, so from any place on, none ends within `need` bytes.
// The backward DFA reads from there to the earliest start that could reach so far, and the window
// moves to that start. A vector filter moves the window further still. The longer the best match,
// the less is read.
//
// Time stays linear through an account, kept in bytes of forward search: bytes skipped are income
// and backward reading is cost. In debt, the skipper waits while the engine works it off.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "search/program.hpp"
#include "search/skip/backward_dfa.hpp"
#include "search/skip/gram_filter.hpp"
#include "search/skip/literal_filter.hpp"
#include "search/skip/pair_filter.hpp"
#include "search/tuning.hpp"

namespace regmax::detail {

class Skipper {
 public:
  // The engine may drop its threads and go on at `start`. It should ask again no sooner than `end`,
  // which may lie past the text.
  struct Advice {
    std::size_t start;
    std::size_t end;
  };

  // `sample` is some of the text to come.
  Skipper(const Program& program, const Tuning& tuning, std::size_t cache_size,
          std::string_view sample, Work& work);

  // No match of `need` characters starts from `oldest` up to the advised start, and no thread that
  // starts there lives to the end of `text`. The engine has read up to `at`.
  Advice advise(std::string_view text, std::size_t oldest, std::size_t at, std::size_t need);

 private:
  Bounds bounds(std::string_view text, std::size_t from, std::size_t at, std::size_t need);
  Bounds filtered(FilterKind filter, std::string_view text, std::size_t need) const;
  void choose_filter(std::string_view sample, std::size_t need);
  [[nodiscard]] std::size_t next_separator(std::string_view text, std::size_t from) const;

  const Program* program_;
  Tuning tuning_;
  Work* work_;
  BackwardDfa backward_;
  std::optional<LiteralFilter> literal_;
  std::optional<PairFilter> pairs_;
  std::optional<GramFilter> grams_;

  FilterKind filter_ = FilterKind::none;
  std::size_t need_when_chosen_ = 0;
  std::int64_t until_next_choice_ = 0;
  std::int64_t balance_;
};

}  // namespace regmax::detail
