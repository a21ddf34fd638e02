#include "language/words/guided_visits.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

constexpr std::uint64_t kStepsPerVisit = 16;

// A state's leader is the first state of its operand that simulates it and is equally far from
// acceptance. In `.{0,1000}`, the start leads all the others. A state that is nearer to acceptance
// is seldom reached by as short a word, so it is not worth comparing with.
std::vector<StateId> leaders_of(const OperandFacts& operands) {
  const OperandGraph& graph = operands.graph;
  std::vector<StateId> leaders;
  for (std::size_t operand = 0; operand + 1 < graph.operands(); ++operand) {
    for (StateId state = graph.start(operand); state < graph.start(operand + 1); ++state) {
      StateId first = operands.simulation.is_known() ? graph.start(operand) : state;
      poll_cancel_after(1 + state - first);
      while (graph.min_length(first) != graph.min_length(state) ||
             !operands.simulation.simulates(first, state)) {
        ++first;
      }
      leaders.push_back(first == state ? state : leaders[first]);
    }
  }
  return leaders;
}

}  // namespace

GuidedVisits::GuidedVisits(const OperandFacts& operands, ReducedSubsets& subsets, Budget& budget)
    : subsets_(&subsets),
      budget_(&budget),
      state_leaders_(leaders_of(operands)),
      place_leaders_(&budget),
      antichains_(budget),
      costs_(budget) {}

SequenceTable::Entry GuidedVisits::intern(std::span<const std::uint32_t> parts) {
  const SequenceTable::Entry place = intern_within(*budget_, places_, parts);
  if (place.is_new) place_leaders_.push_back(antichains_.add_empty());
  return place;
}

std::uint32_t GuidedVisits::place_of(std::span<const std::uint32_t> parts) {
  const auto [place, is_new] = intern(parts);
  if (!is_new) return place;
  leader_parts_.assign(parts.begin(), parts.end());
  for (std::uint32_t& part : std::span(leader_parts_).first(parts.size() - 1)) {
    part = subsets_->singleton(state_leaders_[subsets_->states(part).front()]);
  }
  if (!std::ranges::equal(parts, leader_parts_)) place_leaders_[place] = intern(leader_parts_).id;
  return place;
}

bool GuidedVisits::subsumes(const Visit& better, const Visit& worse) {
  budget_->work(2);
  if (better.cost > worse.cost) return false;
  if (better.place != worse.place) {
    const std::span<const std::uint32_t> greater = places_[better.place];
    const std::span<const std::uint32_t> lesser = places_[worse.place];
    for (std::size_t i = 0; i + 1 < greater.size(); ++i) {
      if (!subsets_->subsumes(greater[i], lesser[i])) return false;
    }
  }
  return subsets_->subsumes(worse.subset, better.subset);
}

// A visit with a small subset, at the leader of its family, is likely to subsume many others.
std::size_t GuidedVisits::weight_of(const Visit& visit) const {
  const bool is_leader = place_leaders_[visit.place] == visit.place;
  return subsets_->states(visit.subset).size() + (is_leader ? 0 : 1);
}

bool GuidedVisits::insert(Visit visit) {
  budget_->work(kStepsPerVisit);
  // An antichain never forgets a visit of weight 0, so `costs_` need not hold it.
  if (weight_of(visit) > 0) {
    std::uint32_t& cost_plus_one = costs_(visit.place, visit.subset);
    if (cost_plus_one != 0 && cost_plus_one - 1 <= visit.cost) return false;
    cost_plus_one = visit.cost + 1;
  }

  const std::uint32_t leader = place_leaders_[visit.place];
  if (antichains_.any_of(leader, [&](const Visit& other) { return subsumes(other, visit); })) {
    return false;
  }
  antichains_.insert(
      leader, visit, [&](const Visit& other) { return subsumes(visit, other); },
      [&](const Visit& any) { return weight_of(any); });
  return true;
}

// Two visits may subsume each other, and then they must not both be dropped.
bool GuidedVisits::is_subsumed(Visit visit) {
  return antichains_.any_of(place_leaders_[visit.place], [&](const Visit& other) {
    return subsumes(other, visit) && !subsumes(visit, other);
  });
}

}  // namespace regmax::detail
