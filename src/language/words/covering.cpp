#include "language/words/covering.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// A list can grow exponentially, and reading it whole would make the search quadratic. Past this
// many visits, a new one can only take the place of a heavier one.
constexpr std::size_t kMaxListed = 32;

constexpr std::uint64_t kStepsPerVisit = 16;

// For each state, the first that simulates it and is no nearer to acceptance: for those within
// `.{0,1000}`, its start. A nearer one is seldom reached as soon, so it is not worth comparing.
std::vector<StateId> families_of(const OperandFacts& operands) {
  const OperandGraph& graph = operands.graph;
  std::vector<StateId> families;
  for (std::size_t operand = 0; operand + 1 < graph.operands(); ++operand) {
    for (StateId state = graph.start(operand); state < graph.start(operand + 1); ++state) {
      StateId first = operands.simulation.is_known() ? graph.start(operand) : state;
      poll_cancel_after(1 + state - first);
      while (graph.fewest(first) != graph.fewest(state) ||
             !operands.simulation.simulates(first, state)) {
        ++first;
      }
      families.push_back(first == state ? state : families[first]);
    }
  }
  return families;
}

}  // namespace

Covering::Covering(const OperandFacts& operands, Subsets& subsets, Budget& budget)
    : subsets_(&subsets),
      budget_(&budget),
      families_(families_of(operands)),
      of_place_(&budget),
      links_(&budget),
      costs_(budget) {}

std::uint32_t Covering::place_of(std::span<const std::uint32_t> parts) {
  const auto [place, is_new] = intern_within(*budget_, places_, parts);
  if (!is_new) return place;
  of_place_.push_back({place});
  family_parts_.assign(parts.begin(), parts.end());
  for (std::uint32_t& part : std::span(family_parts_).first(parts.size() - 1)) {
    part = subsets_->only(families_[subsets_->states(part).front()]);
  }
  if (!std::ranges::equal(parts, family_parts_)) {
    const SequenceTable::Entry family = intern_within(*budget_, places_, family_parts_);
    if (family.is_new) of_place_.push_back({family.id});
    of_place_[place].family = family.id;
  }
  return place;
}

bool Covering::covers(const Visit& better, const Visit& worse) {
  budget_->work(2);
  if (better.cost > worse.cost) return false;
  if (better.place != worse.place) {
    const std::span<const std::uint32_t> greater = places_[better.place];
    const std::span<const std::uint32_t> lesser = places_[worse.place];
    for (std::size_t i = 0; i + 1 < greater.size(); ++i) {
      if (!subsets_->covers(greater[i], lesser[i])) return false;
    }
  }
  return subsets_->covers(worse.subset, better.subset);
}

// The lighter a visit, the more it is likely to cover.
std::size_t Covering::weight_of(const Visit& visit) const {
  const bool is_first = of_place_[visit.place].family == visit.place;
  return subsets_->states(visit.subset).size() + (is_first ? 0 : 1);
}

bool Covering::insert(Visit visit) {
  budget_->work(kStepsPerVisit);
  // A list has room for the one visit that weighs nothing.
  if (weight_of(visit) > 0) {
    std::uint32_t& cost_plus_one = costs_(visit.place, visit.subset);
    if (cost_plus_one != 0 && cost_plus_one - 1 <= visit.cost) return false;
    cost_plus_one = visit.cost + 1;
  }

  std::uint32_t& head = of_place_[of_place_[visit.place].family].head;
  for (std::uint32_t i = head; i != kNoLink; i = links_[i].next) {
    if (covers(links_[i].visit, visit)) return false;
  }
  Visit* heaviest = nullptr;
  std::size_t listed = 0;
  for (std::uint32_t* at = &head; *at != kNoLink;) {
    Link& link = links_[*at];
    if (covers(visit, link.visit)) {
      *at = link.next;
      continue;
    }
    if (heaviest == nullptr || weight_of(link.visit) > weight_of(*heaviest)) heaviest = &link.visit;
    ++listed;
    at = &link.next;
  }
  if (listed < kMaxListed) {
    links_.push_back({visit, head});
    head = static_cast<std::uint32_t>(links_.size() - 1);
  } else if (weight_of(visit) < weight_of(*heaviest)) {
    *heaviest = visit;
  }
  return true;
}

// Of two visits that cover each other neither is outdone, or both might be dropped.
bool Covering::is_outdone(Visit visit) {
  const std::uint32_t head = of_place_[of_place_[visit.place].family].head;
  for (std::uint32_t i = head; i != kNoLink; i = links_[i].next) {
    if (covers(links_[i].visit, visit) && !covers(visit, links_[i].visit)) return true;
  }
  return false;
}

}  // namespace regmax::detail
