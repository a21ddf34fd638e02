#include "search/results/pending_matches.hpp"

#include <algorithm>
#include <tuple>

#include "search/results/ranking.hpp"

namespace regmax::detail {

void PendingMatches::reset(Collector::Wants wants) {
  wants_ = wants;
  entries_.clear();
  oldest_start_ = kNoOffset;
  changes_until_compaction_ = 0;
  if (runner_) runner_->reset();
}

void PendingMatches::decide_open(const Part& part, Collector& found) {
  if (!runner_) runner_.emplace(*program_);
  const std::size_t waited = entries_.size();
  take(part, found);
  const std::size_t most = entries_.size();
  release(found.matches());
  if (entries_.empty()) return reset(wants_);

  // Compacting takes a pass over the entries, so it waits until as many have come or gone.
  const std::size_t changes = (most - waited) + (most - entries_.size());
  changes_until_compaction_ -= std::min(changes, changes_until_compaction_);
  if (changes_until_compaction_ == 0) compact();
}

// Queues both kinds of match by their ends, and runs the duties over the part.
void PendingMatches::take(const Part& part, Collector& found) {
  const auto add = [&](const Match& match, Fate fate) {
    entries_.push_back({match, fate});
    oldest_start_ = std::min(oldest_start_, match.start);
  };
  auto certain = found.matches().begin();
  const auto add_certain_until = [&](std::uint64_t end) {
    for (; certain != found.matches().end() && certain->end <= end; ++certain) add(*certain, kMet);
  };
  std::size_t at = 0;
  for (const auto& [match, duty] : found.open_matches()) {
    add_certain_until(match.end);
    const auto end = static_cast<std::size_t>(match.end - part.offset);
    runner_->read(part.text.substr(at, end - at));
    at = end;
    add(match, runner_->start(duty));
  }
  add_certain_until(kNoOffset);
  runner_->read(part.text.substr(at));
  if (part.is_last) runner_->finish();
  found.matches().clear();
  found.open_matches().clear();
}

// Those with one end go together, since any of them may contain the others.
void PendingMatches::release(std::vector<Match>& certain) {
  auto last = std::ranges::find_if(entries_, [&](Entry& entry) {
    entry.fate = runner_->now(entry.fate);
    return entry.fate > kMet;
  });
  while (last != entries_.end() && last != entries_.begin() &&
         (last - 1)->match.end == last->match.end) {
    --last;
  }
  certain.reserve(last - entries_.begin());
  for (auto entry = entries_.begin(); entry != last; ++entry) {
    if (entry->fate == kMet) add_maximal(certain, entry->match);
  }
  entries_.erase(entries_.begin(), last);
}

void PendingMatches::compact() {
  for (Entry& entry : entries_) entry.fate = runner_->now(entry.fate);
  const std::vector<Fate> numbers = runner_->renumber();
  for (Entry& entry : entries_) entry.fate = numbers[entry.fate];
  wants_ == Collector::Wants::longest ? drop_all_but_longest() : drop_contained();
  const auto has_failed = [](const Entry& entry) { return entry.fate == kFailed; };
  std::erase_if(entries_, has_failed);
  if (top_count_) drop_outranked(*top_count_);
  std::erase_if(entries_, has_failed);

  oldest_start_ = kNoOffset;
  for (const Entry& entry : entries_) oldest_start_ = std::min(oldest_start_, entry.match.start);
  changes_until_compaction_ = entries_.size();
}

// An entry is not maximal if a later one contains it that is certain, or shares its fate.
void PendingMatches::drop_contained() {
  std::vector<const Match*> earliest(runner_->fates());  // by fate, of the later entries
  for (std::size_t i = entries_.size(); i-- > 0;) {
    Entry& entry = entries_[i];
    const Match& match = entry.match;
    const auto contains = [&](const Match* later) {
      return later != nullptr && later->start <= match.start &&
             (later->length > match.length || later->mismatches <= match.mismatches);
    };
    if (contains(earliest[kMet]) || contains(earliest[entry.fate])) {
      entry.fate = kFailed;
    } else {
      earliest[entry.fate] = &match;
    }
  }
}

// An entry is not among the `count` longest if so many earlier ones outrank it that share its fate
// and lie in no other entry: a later match that comes to contain one of those contains it too.
void PendingMatches::drop_outranked(std::uint64_t count) {
  std::vector<bool> stands_free(entries_.size());
  std::uint64_t later_start = kNoOffset;
  for (std::size_t i = entries_.size(); i-- > 0;) {
    const Match& match = entries_[i].match;
    const bool shares_end = i > 0 && entries_[i - 1].match.end == match.end;
    stands_free[i] = match.start < later_start && !shares_end;
    later_start = std::min(later_start, match.start);
  }
  std::vector earlier(runner_->fates(), TopList<Match>(count));  // by fate
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    auto& [match, fate] = entries_[i];
    if (!earlier[fate].admits(match)) {
      fate = kFailed;
    } else if (stands_free[i]) {
      earlier[fate].add(match);
    }
  }
}

// All the entries are in one record, since its end decides every duty.
void PendingMatches::drop_all_but_longest() {
  std::vector<Entry*> best(runner_->fates());  // by fate
  for (Entry& entry : entries_) {
    Entry*& rival = best[entry.fate];
    if (rival != nullptr && !outranks(entry.match, rival->match)) {
      entry.fate = kFailed;
      continue;
    }
    if (rival != nullptr) rival->fate = kFailed;
    rival = &entry;
  }
}

}  // namespace regmax::detail
