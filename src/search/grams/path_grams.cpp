#include "search/grams/path_grams.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

// Eight buckets blur more grams than this into most of any text.
constexpr std::size_t kMaxPaths = 40;
// A gram of this size is rare enough not to be split, nor to grow if there are more than kFewPaths.
constexpr std::size_t kLongGram = 8;
constexpr std::size_t kFewPaths = 8;

struct Path {
  Gram gram;
  std::vector<StateId> states;  // that come after it
};

// The ways to read one more character: a step for each set and size of character.
std::vector<Path> steps_from(std::vector<StateId>& states, const Nfa& nfa,
                             std::span<const Spellings> spellings, const FollowPaths& follow) {
  const auto set_of = [&](StateId id) { return nfa.states[id].argument; };
  std::ranges::sort(states, {}, set_of);
  std::vector<Path> steps;
  std::vector<StateId> next;
  for (auto first = states.begin(); first != states.end();) {
    const SetId set = set_of(*first);
    const auto last = std::ranges::upper_bound(first, states.end(), set, {}, set_of);
    follow({std::exchange(first, last), last}, next);
    poll_cancel_after(8 * next.size());
    if (next.empty()) continue;
    for (const Gram& bytes : spellings[set].by_size) steps.push_back({bytes, next});
  }
  return steps;
}

// One step for them all. If their sizes differ, nothing is known of what comes after it.
Path joined(std::span<const Path> steps) {
  Path all{steps.front().gram, {}};
  bool has_one_size = true;
  for (const Path& step : steps) {
    has_one_size = has_one_size && step.gram.size() == all.gram.size();
    merge_into(all.gram, step.gram);
    all.states.insert(all.states.end(), step.states.begin(), step.states.end());
  }
  if (!has_one_size) all.states.clear();
  return all;
}

}  // namespace

Grams path_grams(const Nfa& nfa, std::span<const Spellings> spellings,
                 std::span<const StateId> first, std::size_t max_size, const FollowPaths& follow) {
  const auto accepts = [&](StateId id) { return nfa.states[id].accepts(); };
  Grams grams;
  std::deque<Path> paths;
  if (!first.empty()) paths.push_back({{}, {first.begin(), first.end()}});
  while (!paths.empty()) {
    Path path = std::move(paths.front());
    paths.pop_front();
    const std::size_t others = grams.size() + paths.size();
    const bool is_long = path.gram.size() >= kLongGram;
    if (path.gram.size() >= max_size || (is_long && others >= kFewPaths) || path.states.empty() ||
        std::ranges::any_of(path.states, accepts)) {
      path.gram.resize(std::min(path.gram.size(), max_size));
      grams.push_back(std::move(path.gram));
      continue;
    }
    std::vector<Path> steps = steps_from(path.states, nfa, spellings, follow);
    if (steps.size() > 1 && (is_long || others + steps.size() > kMaxPaths)) steps = {joined(steps)};
    for (Path& step : steps) {
      step.gram.insert(step.gram.begin(), path.gram.begin(), path.gram.end());
      paths.push_back(std::move(step));
    }
  }
  return grams;
}

}  // namespace regmax::detail
