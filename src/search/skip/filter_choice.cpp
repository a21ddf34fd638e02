#include "search/skip/filter_choice.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace regmax::detail {
namespace {

// Larger automata get no filter: analysing them would take longer than most searches.
constexpr StateId kMaxFilteredStates = 1 << 16;

// Filters are made anew when this share of the sampled bytes has changed, as it does after the run
// of N that opens a chromosome. One sample of English is about 0.1 from the whole, and of C 0.15.
constexpr double kRefitDistance = 0.15;

// In nanoseconds. Listing the grams may take a millisecond, so the search must first have shown
// some cost.
constexpr double kGramsDue = 40'000;
constexpr double kGramsDuePerState = 200;
constexpr std::size_t kLeastGramSize = 3;

// Searching goes on for this many times as long as the trials took: the least if the wanted length
// has grown, early on, when the samples have shown little of the text, and after a change of
// filter, which one odd sample may have caused.
constexpr double kLeastPause = 6;
constexpr double kLongestPause = 50;
// What counting a sample's bytes takes.
constexpr double kSamplingTime = 2000;
// An engine's start on a window, and its reading.
constexpr double kEngineStart = 40;
constexpr double kEnginePerByte = 2;

constexpr std::size_t kMaxTrialWindows = 48;
// A longer window would not fit into the sample often enough.
constexpr std::size_t kMaxTrialLength = 1024;

double per_byte(const Filter& filter, std::size_t wanted_length) {
  return std::visit([&](const auto& each) { return each.nanoseconds_per_byte(wanted_length); },
                    filter);
}

struct Trial {
  double nanoseconds = 0;
  std::size_t bytes = 0;
  bool overflows = false;  // the backward DFA's cache

  [[nodiscard]] double rate() const {
    return nanoseconds / static_cast<double>(std::max<std::size_t>(bytes, 1));
  }
};

// Skips through the sample, and gives up once that has taken `limit`.
Trial try_out(const Filter& filter, Windows& windows, std::string_view sample,
              std::size_t wanted_length, double limit) {
  const double filter_per_byte = per_byte(filter, wanted_length);
  const auto max_read =
      static_cast<std::size_t>(std::clamp(limit / 8, 64.0, double(sample.size()) + 64));
  Trial trial;
  for (std::size_t count = 0; count < kMaxTrialWindows && trial.bytes < sample.size() &&
                              trial.nanoseconds < limit && !trial.overflows;
       ++count) {
    const Window window =
        windows.next(filter, sample, trial.bytes, trial.bytes, wanted_length, max_read);
    trial.nanoseconds += window.nanoseconds(filter_per_byte);
    trial.overflows = window.building_cost > 0;
    trial.bytes = window.is_final ? window.end : window.start;
    if (window.is_final && !window.can_wait) {
      trial.nanoseconds +=
          kEngineStart + kEnginePerByte * static_cast<double>(window.end - window.start);
    }
  }
  return trial;
}

}  // namespace

void FilterChoice::choose(Windows& windows, std::string_view text, std::size_t from,
                          std::size_t wanted_length) {
  const std::size_t first =
      utf8::floor_boundary(text, std::min(from, text.size() - std::min(text.size(), kSampleSize)));
  const std::string_view sample =
      text.substr(first, utf8::ceil_boundary(text, first + kSampleSize) - first);
  if (program_->nfa.size() <= kMaxFilteredStates) {
    fit_filters_to(sample);
    add_gram_filter_if_due(windows, wanted_length);
  }

  // The filter in use goes first, as the likeliest to cut the others' trials short.
  const std::size_t trial_length = std::clamp<std::size_t>(wanted_length, 1, kMaxTrialLength);
  const std::size_t in_use = chosen_;
  double least_rate = std::numeric_limits<double>::infinity();
  double trials = kSamplingTime;
  for (std::size_t i = 0; i < filters_.size(); ++i) {
    const std::size_t index = (in_use + i) % filters_.size();
    if (forced_ && static_cast<FilterKind>(filters_[index].index()) != *forced_) continue;
    if (per_byte(filters_[index], trial_length) >= least_rate) continue;
    const Trial trial = try_out(filters_[index], windows, sample, trial_length,
                                least_rate * static_cast<double>(sample.size()));
    trials += trial.nanoseconds;
    if (trial.rate() < least_rate) {
      least_rate = trial.rate();
      chosen_ = index;
    }
    // Every filter would only overflow it again.
    if (trial.overflows) break;
  }
  longest_wanted_ = std::max(longest_wanted_, wanted_length);
  filter_per_byte_ = per_byte(filter(), wanted_length);
  earliest_choice_ = spent_ + kLeastPause * trials;
  const double longest_pause = chosen_ == in_use ? kLongestPause : kLeastPause;
  next_choice_ = spent_ + std::clamp(spent_, kLeastPause * trials, longest_pause * trials);
}

void FilterChoice::fit_filters_to(std::string_view sample) {
  frequencies_.add(sample);
  if (fitted_to_ && fitted_to_->distance_to(frequencies_) < kRefitDistance) return;
  fitted_to_ = frequencies_;
  std::erase_if(filters_, [](const Filter& filter) {
    return std::holds_alternative<LiteralFilter>(filter) ||
           std::holds_alternative<PairFilter>(filter);
  });
  const std::size_t first_new = filters_.size();
  const Program& program = *program_;
  const std::vector<Spellings> spellings(program.nfa.sets.begin(), program.nfa.sets.end());
  if (auto literal = LiteralFilter::make(program, spellings, frequencies_)) {
    filters_.emplace_back(*std::move(literal));
  }
  if (auto near = LiteralFilter::make_near(program, frequencies_)) {
    filters_.emplace_back(*std::move(near));
  }
  for (PairFilter& pairs : PairFilter::make(program, spellings, frequencies_)) {
    filters_.emplace_back(std::move(pairs));
  }
  chosen_ = forced_ ? 0 : first_new;
}

void FilterChoice::add_gram_filter_if_due(Windows& windows, std::size_t wanted_length) {
  const std::size_t size = GramFilter::gram_size_for(wanted_length);
  const bool is_due =
      size >= kLeastGramSize && spent_ >= kGramsDue + kGramsDuePerState * program_->nfa.size();
  if (size <= gram_size_tried_ || !(forced_ ? forced_ == FilterKind::grams : is_due)) return;
  gram_size_tried_ = size;
  std::optional<GramFilter> grams = GramFilter::make(*program_, size, windows.backward_dfa());
  if (!grams) return;
  const auto shorter = std::ranges::find_if(
      filters_, [](const Filter& filter) { return std::holds_alternative<GramFilter>(filter); });
  (shorter != filters_.end() ? *shorter : filters_.emplace_back()) = *std::move(grams);
}

}  // namespace regmax::detail
