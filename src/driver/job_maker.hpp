#pragma once

#include <string>

#include "driver/job.hpp"
#include "driver/search_plan.hpp"
#include "hints/input_hints.hpp"
#include "input/records/record_parser.hpp"

namespace regmax::detail {

// Turns the chunks of one input, in order, into blocks of records with their warnings and faults.
class JobMaker {
 public:
  JobMaker(const SearchPlan& plan, const Input& input, const InputFacts& facts);

  // Replaces what the job holds. The chunk may be left with another buffer.
  void make(TextChunk& chunk, Job& job);

  // Adds a warning about the input to the job.
  void warn(Warning warning, Job& job) const;

 private:
  std::string name_;  // of the input
  Records records_;
  RecordParser parser_;
  InputHints hints_;
};

}  // namespace regmax::detail
