#include "language/words/covering.hpp"

namespace regmax::detail {
namespace {

// A list can grow exponentially, and reading it whole would make the search quadratic. Past this
// many visits, a new one can only take the place of one with a larger subset.
constexpr std::size_t kMaxListed = 32;

constexpr std::uint64_t kStepsPerVisit = 16;

}  // namespace

bool Covering::insert(Visit visit) {
  budget_->work(kStepsPerVisit);
  if (visit.place >= heads_.size()) heads_.resize(visit.place + 1, kNoLink);
  // The empty subset always finds room in the list.
  if (visit.subset != Subsets::kEmpty) {
    std::uint32_t& cost_plus_one = costs_(visit.place, visit.subset);
    if (cost_plus_one != 0 && cost_plus_one - 1 <= visit.cost) return false;
    cost_plus_one = visit.cost + 1;
  }

  Link link{visit.subset, visit.cost};
  for (std::uint32_t i = heads_[visit.place]; i != kNoLink; i = links_[i].next) {
    if (covers(links_[i], link)) return false;
  }
  const auto size_of = [&](const Link& other) { return subsets_->states(other.subset).size(); };
  Link* largest = nullptr;
  std::size_t listed = 0;
  for (std::uint32_t* at = &heads_[visit.place]; *at != kNoLink;) {
    Link& other = links_[*at];
    if (covers(link, other)) {
      *at = other.next;
      continue;
    }
    if (largest == nullptr || size_of(other) > size_of(*largest)) largest = &other;
    ++listed;
    at = &other.next;
  }
  if (listed < kMaxListed) {
    link.next = heads_[visit.place];
    heads_[visit.place] = static_cast<std::uint32_t>(links_.size());
    links_.push_back(link);
  } else if (size_of(link) < size_of(*largest)) {
    *largest = {link.subset, link.cost, largest->next};
  }
  return true;
}

// Of two visits that cover each other neither is outdone, or both might be dropped.
bool Covering::is_outdone(Visit visit) {
  for (std::uint32_t i = heads_[visit.place]; i != kNoLink; i = links_[i].next) {
    const Link& other = links_[i];
    if (other.subset == visit.subset && other.cost == visit.cost) return false;
    if (covers(other, {visit.subset, visit.cost}) && !covers({visit.subset, visit.cost}, other)) {
      return true;
    }
  }
  return false;
}

}  // namespace regmax::detail
