#include "language/words/visited.hpp"

#include <limits>
#include <utility>

namespace regmax::detail {
namespace {

constexpr std::uint32_t kNoLink = std::numeric_limits<std::uint32_t>::max();

// An antichain can be exponentially wide, and scanning it whole would make the search quadratic.
// Past this many subsets, a new one can only take the place of a larger one.
constexpr std::size_t kMaxWidth = 32;

constexpr std::uint64_t kStepsPerLookup = 16;

}  // namespace

bool Antichains::insert(Configuration configuration, SubsetId subset) {
  const std::uint32_t head = head_of(configuration);
  if (std::exchange(seen_(head, subset), true) || covers(head, subset)) return false;

  const auto size_of = [&](SubsetId id) { return automaton_->states(id).size(); };
  Link* largest = nullptr;
  std::size_t width = 0;
  for (Link* last = &links_[head]; last->next != kNoLink;) {
    Link& link = links_[last->next];
    if (is_proper_subset(subset, link.subset)) {
      last->next = link.next;
      continue;
    }
    if (largest == nullptr || size_of(link.subset) > size_of(largest->subset)) largest = &link;
    ++width;
    last = &link;
  }
  if (width < kMaxWidth) {
    links_.push_back({subset, links_[head].next});
    links_[head].next = static_cast<std::uint32_t>(links_.size() - 1);
  } else if (size_of(subset) < size_of(largest->subset)) {
    largest->subset = subset;
  }
  return true;
}

bool Antichains::is_covered(Configuration configuration, SubsetId subset) {
  return covers(head_of(configuration), subset);
}

void Antichains::clear() {
  chains_.clear();
  seen_.clear();
  links_.clear();
}

std::uint32_t Antichains::head_of(Configuration configuration) {
  budget_->work(kStepsPerLookup);
  std::uint32_t& head_plus_one = chains_(configuration.state, configuration.count);
  if (head_plus_one == 0) {
    links_.push_back({SubsetAutomaton::kDead, kNoLink});
    head_plus_one = static_cast<std::uint32_t>(links_.size());
  }
  return head_plus_one - 1;
}

bool Antichains::covers(std::uint32_t head, SubsetId subset) {
  for (std::uint32_t i = links_[head].next; i != kNoLink; i = links_[i].next) {
    if (is_proper_subset(links_[i].subset, subset)) return true;
  }
  return false;
}

bool Antichains::is_proper_subset(SubsetId smaller, SubsetId larger) {
  const std::span<const StateId> part = automaton_->states(smaller);
  const std::span<const StateId> all = automaton_->states(larger);
  std::size_t found = 0;
  std::size_t at = 0;
  // Stops as soon as the rest of `all` is too short.
  if (part.size() < all.size()) {
    for (; found < part.size() && at - found <= all.size() - part.size(); ++at) {
      if (all[at] > part[found]) break;
      if (all[at] == part[found]) ++found;
    }
  }
  budget_->work(1 + at / 2);
  return part.size() < all.size() && found == part.size();
}

}  // namespace regmax::detail
