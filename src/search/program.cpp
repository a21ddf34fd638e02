#include "search/program.hpp"

#include <algorithm>
#include <deque>

#include "automaton/operations.hpp"

namespace regmax::detail {
namespace {

Nfa without_line_feeds(Nfa nfa) {
  const CharSet line_feed('\n');
  for (CharSet& set : nfa.sets) {
    if (set.contains('\n')) set = set - line_feed;
  }
  for (State& state : nfa.states) {
    if (state.reads() && nfa.set(state).empty()) state = State{};
  }
  return nfa;
}

Nfa compile(const Pattern& pattern, const SearchOptions& options, Separator separator) {
  const Of of = options.of;
  const At at = options.at;
  Nfa nfa = of == Of::word ? matching_nfa(pattern) : language_nfa(pattern);
  if (of == Of::prefix || of == Of::factor) nfa = prefix_closure(std::move(nfa));
  if (of == Of::suffix || of == Of::factor) nfa = suffix_closure(std::move(nfa));
  if (at == At::start || at == At::whole) nfa = anchored_at_start(std::move(nfa));
  if (at == At::end || at == At::whole) nfa = anchored_at_end(std::move(nfa));
  if (separator == Separator::line_feed) nfa = without_line_feeds(std::move(nfa));
  return trimmed(std::move(nfa));
}

std::uint64_t shortest_match(const Nfa& nfa) {
  const std::vector<std::uint32_t> depth = depths(nfa);
  std::uint64_t shortest = Program::kUnbounded;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].accepts()) shortest = std::min<std::uint64_t>(shortest, depth[id]);
  }
  return shortest;
}

// The longest path, in topological order. Any cycle counts as unbounded, which is a safe bound
// even for one that reads nothing.
std::uint64_t longest_match_bound(const Nfa& nfa) {
  std::vector<std::uint32_t> edges_in(nfa.size());
  for (const State& state : nfa.states) {
    state.for_each_successor([&](StateId target) { ++edges_in[target]; });
  }
  std::vector<StateId> order;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (edges_in[id] == 0) order.push_back(id);
  }
  std::vector<std::uint32_t> lengths(nfa.size());
  std::uint32_t longest = 0;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const State& state = nfa.states[order[i]];
    const std::uint32_t length = lengths[order[i]] + (state.reads() ? 1 : 0);
    longest = std::max(longest, length);
    state.for_each_successor([&](StateId target) {
      lengths[target] = std::max(lengths[target], length);
      if (--edges_in[target] == 0) order.push_back(target);
    });
  }
  return order.size() == nfa.size() ? longest : Program::kUnbounded;
}

}  // namespace

std::vector<std::uint32_t> depths(const Nfa& nfa) {
  std::vector<std::uint32_t> depth(nfa.size(), std::numeric_limits<std::uint32_t>::max());
  std::deque<StateId> queue;
  const auto reach = [&](StateId id, std::uint32_t new_depth, bool by_reading) {
    if (id == kNoState || depth[id] <= new_depth) return;
    depth[id] = new_depth;
    by_reading ? queue.push_back(id) : queue.push_front(id);
  };
  for (const StateId start : nfa.starts) reach(start, 0, false);
  while (!queue.empty()) {
    const StateId id = queue.front();
    queue.pop_front();
    const bool reads = nfa.states[id].reads();
    nfa.states[id].for_each_successor(
        [&](StateId target) { reach(target, depth[id] + (reads ? 1 : 0), reads); });
  }
  return depth;
}

Program::Program(const Pattern& pattern, const SearchOptions& options, Separator between_records)
    : nfa(compile(pattern, options, between_records)),
      separator(between_records),
      symbols(nfa, separator),
      min_length(shortest_match(nfa)),
      max_length(longest_match_bound(nfa)),
      starts_record(std::ranges::all_of(kContexts,
                                        [&](Context before) {
                                          return before == Context::edge ||
                                                 nfa.start(before) == kNoState;
                                        })),
      ends_record(std::ranges::all_of(nfa.states, [](const State& state) {
        return !state.accepts() || state.argument == mask_of(Context::edge);
      })) {}

}  // namespace regmax::detail
