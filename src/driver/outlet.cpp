#include "driver/outlet.hpp"

#include <algorithm>
#include <utility>

#include "base/cancel.hpp"
#include "hints/gaps.hpp"

namespace regmax::detail {

Outlet::Outlet(const SearchPlan& plan, const FileSearchHandlers& handlers)
    : plan_(&plan),
      handlers_(&handlers),
      list_(ParsedPattern::of(plan.pattern).list),
      shows_strands_(plan.pattern.options().dna),
      may_warn_of_gap_(plan.can_run_through_gaps),
      total_(plan) {
  if (handlers.on_warning) std::ranges::for_each(plan.warnings(), handlers.on_warning);
}

void Outlet::start_input(std::size_t index, std::optional<std::string_view> path) {
  result_.input = index;
  result_.file = path;
}

void Outlet::end_input(Tally tally) {
  read_before_ += std::exchange(read_, 0);
  total_.bytes += tally.bytes;
  total_.has_match = total_.has_match || tally.has_match;
  if (!total_.has_match || plan_->may_need_dna) total_.sample.add(tally.sample);
  if (tally.best.empty()) return;
  ranked_inputs_.push_back({next_offset_, result_.input, std::optional<std::string>(result_.file)});
  total_.best.merge(std::move(tally.best), next_offset_);
  next_offset_ += tally.bytes + 1;
}

void Outlet::records(Records records) {
  if (handlers_->on_records) handlers_->on_records(records);
}

void Outlet::result(const Result& result) {
  if (!handlers_->on_result) return;
  result_.line = result.line != 0 ? std::optional(result.line) : std::nullopt;
  result_.record = result.id;
  result_.name.reset();
  if (result.has_match) {
    RecordMatch& match = result_.match ? *result_.match : result_.match.emplace(RecordMatch{});
    match.start = result.column;
    match.end = result.column + result.length;
    match.length = result.length;
    match.text = result.text;
    match.mismatches = result.mismatches;
    if (shows_strands_) match.strand = result.strand;
    if (result.score != 0) {
      match.score = result.score;
      match.edits = result.edits;
    }
    if (!list_.empty()) result_.name = list_[result.pattern].name;
  } else {
    result_.match.reset();
  }
  handlers_->on_result(result_);
  if (may_warn_of_gap_ && result.has_match) warn_if_gap(result);
}

void Outlet::warn_if_gap(const Result& result) {
  const bool is_sequence = result.id || plan_->pattern.options().dna;
  if (!is_sequence || !(result.text ? is_mostly_gap(*result.text) : result.is_long_gap)) return;
  may_warn_of_gap_ = false;
  warning(gap_warning(result_));
}

void Outlet::warning(const Warning& warning) {
  if (handlers_->on_warning) handlers_->on_warning(warning);
}

void Outlet::error(const Error& error) {
  if (!handlers_->on_error) throw Error(error);
  handlers_->on_error(error);
}

void Outlet::progress(std::uint64_t bytes_read) {
  read_ = bytes_read;
  if (handlers_->on_progress) handlers_->on_progress(read_before_ + read_);
}

Standing Outlet::standing() const { return {total_.best.wanted(std::nullopt), total_.has_match}; }

std::uint64_t Outlet::finish() {
  if (handlers_->on_result) give_ranked();
  if (handlers_->on_warning && !total_.has_match) {
    std::ranges::for_each(total_.sample.no_match_warnings(plan_->pattern), handlers_->on_warning);
  } else if (handlers_->on_warning && plan_->may_need_dna) {
    std::ranges::for_each(total_.sample.iupac_warnings(plan_->pattern), handlers_->on_warning);
  }
  return total_.bytes;
}

void Outlet::give_ranked() {
  const bool names_every_pattern =
      plan_->options.report == Report::longest && plan_->options.search.separately;
  std::size_t next_pattern = 0;
  const auto give_no_match_until = [&](std::size_t pattern) {
    for (; names_every_pattern && next_pattern < pattern; ++next_pattern)
      give_no_match(next_pattern);
  };
  for (const KeptResult& kept : std::move(total_.best).take()) {
    poll_cancel_after(1);
    give_no_match_until(kept.pattern);
    next_pattern = kept.pattern + 1;
    const RankedInput& input =
        *(std::ranges::upper_bound(ranked_inputs_, kept.start, {}, &RankedInput::offset) - 1);
    start_input(input.index, input.path);
    result(kept.result());
  }
  give_no_match_until(list_.size());
}

void Outlet::give_no_match(std::size_t pattern) {
  poll_cancel_after(1);
  handlers_->on_result({.name = list_[pattern].name});
}

}  // namespace regmax::detail
