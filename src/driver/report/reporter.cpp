#include "driver/report/reporter.hpp"

#include "driver/block_scanner.hpp"

namespace regmax::detail {

Reporter::Reporter(const SearchPlan& plan, const Standing& standing, Channel& channel)
    : plan_(&plan),
      channel_(&channel),
      block_(plan),
      selection_(selection_for(plan.options, standing.wanted_length)) {
  channel.tally().has_match = standing.has_match;
}

Reporter::Selection Reporter::selection_for(const FileSearchOptions& options,
                                            std::uint64_t min_length) {
  switch (options.report) {
    case Report::longest: return LongestSelection(min_length);
    case Report::each: return EachSelection(min_length);
    case Report::top: return MaximalSelection(min_length, options.top);
    case Report::all: break;
  }
  return MaximalSelection(min_length, std::nullopt);
}

std::uint64_t Reporter::wanted_length() const {
  return std::visit([](const auto& selection) { return selection.wanted_length(); }, selection_);
}

void Reporter::take(Job& job) {
  channel_->start_block();
  for (const Warning& warning : job.warnings) channel_->warning(warning);
  block_.open(job);
  count(job);
  std::visit([&](auto& selection) { selection.take(block_, *channel_); }, selection_);
  block_.close();
  if (job.ends_input()) {
    std::visit([&](auto& selection) { selection.finish(*channel_); }, selection_);
  }
  if (job.error) channel_->error(*job.error);
  channel_->end_block();
}

void Reporter::count(const Job& job) {
  Tally& tally = channel_->tally();
  tally.bytes += job.block.text.size();
  tally.bytes_read = job.chunk.facts.bytes_read;
  if (tally.has_match) return;
  const Match* best = best_of(block_.matches());
  tally.has_match = best != nullptr && best->length >= min_length_of(plan_->options);
  if (!tally.has_match) tally.sample.add(job.block, plan_->other_spellings);
}

}  // namespace regmax::detail
