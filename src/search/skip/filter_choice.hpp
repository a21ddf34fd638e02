// Which filter to skip with. That depends on the text and on the wanted length as much as on the
// pattern, so each is tried on a sample, and again as the search goes on.
//
// Time is reckoned from counts of bytes and windows, not read from a clock, so a search repeats
// exactly. The trials are spaced by it: they take a few percent, and a poor choice is soon remade.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "search/grams/byte_frequencies.hpp"
#include "search/program.hpp"
#include "search/skip/windows.hpp"
#include "search/tuning.hpp"

namespace regmax::detail {

class FilterChoice {
 public:
  FilterChoice(const Program& program, std::optional<FilterKind> forced)
      : program_(&program), forced_(forced), filters_(1) {}

  [[nodiscard]] const Filter& filter() const { return filters_[chosen_]; }
  [[nodiscard]] FilterKind kind() const { return static_cast<FilterKind>(filter().index()); }

  // Chooses again, if that is due, by the text near `from`.
  void review(Windows& windows, std::string_view text, std::size_t from,
              std::size_t wanted_length) {
    const bool has_grown = wanted_length > longest_wanted_ + longest_wanted_ / 4;
    if (spent_ >= (has_grown ? earliest_choice_ : next_choice_)) [[unlikely]] {
      choose(windows, text, from, wanted_length);
    }
  }

  void charge(const Window& window) { spent_ += window.nanoseconds(filter_per_byte_); }
  void charge_engine(std::size_t bytes) { spent_ += static_cast<double>(bytes); }

 private:
  static constexpr std::size_t kSampleSize = 16384;

  void choose(Windows& windows, std::string_view text, std::size_t from, std::size_t wanted_length);
  void fit_filters_to(std::string_view sample);
  void add_gram_filter_if_due(Windows& windows, std::size_t wanted_length);

  const Program* program_;
  std::optional<FilterKind> forced_;
  std::vector<Filter> filters_;
  ByteFrequencies frequencies_;
  std::optional<ByteFrequencies> fitted_to_;
  std::size_t gram_size_tried_ = 0;

  std::size_t chosen_ = 0;
  std::size_t longest_wanted_ = 0;  // at any choice
  // In nanoseconds.
  double filter_per_byte_ = 0;
  double spent_ = 0;
  double earliest_choice_ = 0;
  double next_choice_ = 0;
};

}  // namespace regmax::detail
