#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "hints/named_characters.hpp"
#include "regmax/files.hpp"
#include "search/finders.hpp"
#include "search/plan.hpp"

namespace regmax::detail {

inline Separator separator_of(Records records) {
  return records == Records::file ? Separator::none : Separator::line_feed;
}

// What the search of every input has in common. No thread changes it.
struct SearchPlan {
  SearchPlan(const Pattern& searched, std::span<const Input> inputs,
             const FileSearchOptions& search_options, const Tuning& search_tuning = {});

  [[nodiscard]] const Plan& for_records(Records records) const {
    return plans.at(separator_of(records));
  }
  [[nodiscard]] TextOrder order() const { return {options.search.separately}; }
  // How many of the best results are kept, if the report ranks them.
  [[nodiscard]] std::uint64_t ranked() const {
    return options.report == Report::top ? options.top : 1;
  }

  // How many bytes a block should have, if so many `blocks` are held at once.
  [[nodiscard]] std::size_t block_size(std::size_t largest, std::size_t blocks) const;

  // What can be said before any input is read.
  [[nodiscard]] std::vector<Warning> warnings() const;
  // Describes a search of `bytes` of records, in which `threads` threads did `work`.
  [[nodiscard]] SearchStats stats(const Work& work, std::uint64_t bytes, std::size_t threads) const;

  Pattern pattern;
  FileSearchOptions options;
  Tuning tuning;
  std::map<Separator, Plan> plans;  // for each kind of record that the inputs may have
  Goal goal;

  NamedCharacters named;
  std::vector<std::string> other_spellings;
  bool can_run_through_gaps;
  bool may_need_dna;  // Then the text is sampled even if something matches.
};

// Blocks of 32 KiB were 18% slower, of 128 KiB the same, and of 1 MiB 11% slower.
inline constexpr std::size_t kBlockSize = std::size_t{256} << 10;

}  // namespace regmax::detail
