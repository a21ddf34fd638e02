#pragma once

#include <chrono>
#include <cstddef>
#include <span>

#include "driver/search_plan.hpp"
#include "files/input_reader.hpp"

namespace regmax::detail {

// Like Tuning, these never change an answer; tests make them tiny.
struct PipelineTuning {
  Tuning search;
  std::size_t block_size = kBlockSize;
  // For open reading frames on two threads, 256 was 16% slower and 16 KiB no quicker.
  std::size_t lead_size = 4096;
  // Starting a thread and warming its DFA took 1 to 3 ms, which a short search would not repay.
  std::chrono::microseconds time_before_threads{2000};
  // For the results of inputs that are searched before their turn to be reported.
  std::size_t backlog_size = std::size_t{4} << 20;
};

// A SearchPlan, and how its files are read. No thread changes it.
struct FilePlan {
  FilePlan(const Pattern& pattern, std::span<const Input> inputs, const FileSearchOptions& options,
           const PipelineTuning& pipeline_tuning)
      : search(pattern, inputs, options, pipeline_tuning.search),
        tuning(pipeline_tuning),
        reading{.records = options.records,
                .encoding = options.encoding,
                .expects_sequences = pattern.options().dna,
                .output = options.output_descriptor ? file_id(*options.output_descriptor)
                                                    : std::nullopt} {}

  SearchPlan search;
  PipelineTuning tuning;
  ReadOptions reading;
};

}  // namespace regmax::detail
