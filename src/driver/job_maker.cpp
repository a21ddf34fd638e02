#include "driver/job_maker.hpp"

#include <utility>
#include <vector>

#include "input/name.hpp"

namespace regmax::detail {

JobMaker::JobMaker(const SearchPlan& plan, const Input& input, const InputFacts& facts)
    : name_(name_of(input)),
      records_(facts.records),
      parser_(facts.records),
      hints_(plan.named, facts) {}

void JobMaker::make(TextChunk& chunk, Job& job) {
  job.records = records_;
  parser_.parse(chunk, job.block, hints_.harmless_bytes());
  std::vector<Warning> warnings;
  hints_.check(job.block, parser_.first_invalid_line(), warnings);
  job.warnings.clear();
  for (Warning& warning : warnings) warn(std::move(warning), job);
  job.error.reset();
  if (chunk.fault) job.error = chunk.fault->within(name_);
}

void JobMaker::warn(Warning warning, Job& job) const {
  warning.message = name_ + ": " + warning.message;
  job.warnings.push_back(std::move(warning));
}

}  // namespace regmax::detail
