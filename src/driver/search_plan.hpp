#pragma once

#include <chrono>
#include <cstddef>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "files/input_reader.hpp"
#include "hints/letter_watch.hpp"
#include "regmax/files.hpp"
#include "search/program.hpp"
#include "search/tuning.hpp"

namespace regmax::detail {

// Like Tuning, these never change an answer; tests make them tiny.
struct PipelineTuning {
  Tuning search;
  // Blocks of 32 KiB were 18% slower, of 128 KiB the same, and of 1 MiB 11% slower.
  std::size_t block_size = std::size_t{256} << 10;
  // For open reading frames on two threads, 256 was 16% slower and 16 KiB no quicker.
  std::size_t lead_size = 4096;
  // Starting a thread and warming its DFA took 1 to 3 ms, which a short search would not repay.
  std::chrono::microseconds time_before_threads{2000};
  // For the results of inputs that are searched before their turn to be reported.
  std::size_t backlog_size = std::size_t{4} << 20;
};

// What the search of every input has in common. No thread changes it.
struct SearchPlan {
  SearchPlan(const Pattern& pattern, std::span<const Input> inputs,
             const FileSearchOptions& search_options, const PipelineTuning& pipeline_tuning);

  FileSearchOptions options;
  PipelineTuning tuning;
  ReadOptions reading;
  bool shows_strands;
  std::map<Separator, std::vector<Program>> programs;  // by strand, for each kind that inputs have
  NamedCharacters named;
  std::vector<std::string> other_spellings;
};

inline Separator separator_of(Records records) {
  return records == Records::file ? Separator::none : Separator::line_feed;
}

}  // namespace regmax::detail
