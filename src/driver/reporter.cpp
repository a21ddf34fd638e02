#include "driver/reporter.hpp"

#include <algorithm>
#include <utility>

#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// The names of a long list are not in the cache. Fetched one result at a time, they took a fifth of
// the time of a search for 50,000 words.
void prefetch_names(const Pattern& pattern, std::span<const Match> matches) {
  const std::vector<ListEntry>& list = ParsedPattern::of(pattern).list;
  if (list.empty()) return;
  for (const Match& match : matches) __builtin_prefetch(list[match.pattern].name.data());
}

}  // namespace

Reporter::Reporter(const SearchPlan& plan, Records records, const Standing& standing, Tally& tally,
                   Sink& sink)
    : plan_(&plan),
      methods_(plan.for_records(records).methods),
      tally_(&tally),
      sink_(&sink),
      least_(std::max(standing.wanted, plan.goal.least)),
      bookmarks_(methods_.size()),
      wanted_(methods_.size(), least_),
      selection_(selection_for(plan, tally)) {
  tally.has_match = standing.has_match;
}

Reporter::Selection Reporter::selection_for(const SearchPlan& plan, Tally& tally) {
  switch (plan.options.report) {
    case Report::longest: return BestSelection(plan.goal.least, plan.order(), tally.best);
    case Report::each: return EachSelection(plan.goal.least, plan.order());
    case Report::top: return MaximalSelection(plan.goal, plan.order(), &tally.best);
    case Report::all: break;
  }
  return MaximalSelection(plan.goal, plan.order(), nullptr);
}

void Reporter::take(Job& job, Finders& finders) {
  job.harvest.merged.swap(merged_);
  finders.scan(job.part(), plan_->goal, wanted_, bookmarks_, job.harvest);
  count(job);
  prefetch_names(plan_->pattern, job.harvest.matches);
  for (const Warning& warning : job.warnings) sink_->warning(warning);
  quoter_.open(job);
  std::visit(
      [&](auto& selection) {
        selection.take(job, {quoter_, *sink_});
        for (std::size_t i = 0; i < methods_.size(); ++i) {
          wanted_[i] = std::max(least_, selection.wanted(methods_[i].pattern));
        }
      },
      selection_);
  if (!job.ends_input()) keep_history(job);
  job.harvest.merged.swap(merged_);
  if (job.error) sink_->error(*job.error);
}

void Reporter::count(const Job& job) {
  tally_->bytes += job.block.text.size();
  tally_->has_match =
      tally_->has_match || std::ranges::any_of(job.harvest.matches, [&](const Match& match) {
        return merit_of(match) >= plan_->goal.least;
      });
  if (!tally_->has_match || plan_->may_need_dna)
    tally_->sample.add(job.block, plan_->other_spellings);
}

// Keeps the block's text from the first byte that a later result may show. Now and then it also
// drops what no result needs any more.
void Reporter::keep_history(const Job& job) {
  const std::span<const Match> waiting =
      std::visit([](const auto& selection) { return selection.waiting(); }, selection_);
  std::uint64_t from = job.harvest.text_from;
  const auto keep = [&](const Match& match) {
    if (match.end >= job.block.offset) from = std::min(from, Quoter::needs(match).start);
  };
  if (!job.harvest.matches.empty()) {
    const std::uint64_t first_new = job.harvest.matches.front().start;
    std::for_each(std::ranges::lower_bound(waiting, first_new, {}, &Match::start), waiting.end(),
                  keep);
  }
  visit_undecided(job.block.offset, keep);
  quoter_.close(from);

  if (!quoter_.history().has_grown()) return;
  std::vector<History::Range> needed;
  const std::uint64_t end = job.part().end();
  if (job.harvest.text_from < end) needed.push_back({job.harvest.text_from, end});
  const auto need = [&](const Match& match) { needed.push_back(Quoter::needs(match)); };
  std::ranges::for_each(waiting, need);
  visit_undecided(0, need);
  quoter_.history().keep_only(std::move(needed));
}

void Reporter::visit_undecided(std::uint64_t since, const Bookmark::Memory::Visit& visit) const {
  for (const Bookmark& bookmark : bookmarks_) {
    if (bookmark.memory) bookmark.memory->visit_undecided(since, visit);
  }
}

}  // namespace regmax::detail
