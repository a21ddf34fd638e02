#include "language/paths.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "language/distances.hpp"

namespace regmax::detail {

// Calls `visit(neighbour, owner)`, where `owner` is the state whose edge joins the two.
template <typename Visit>
void Paths::for_each_edge(StateId state, Direction direction, Visit visit) const {
  if (direction == Direction::forward) {
    const State& owner = nfa_->states[state];
    owner.for_each_successor([&](StateId next) { visit(next, owner); });
  } else {
    for (const StateId source : predecessors_.of(state)) visit(source, nfa_->states[source]);
  }
}

Paths::Paths(const Nfa& nfa) : nfa_(&nfa), predecessors_(nfa) {
  if (nfa.size() == 0) return;
  std::vector<StateId> accepting;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].accepts()) accepting.push_back(id);
  }
  before_ = measure({nfa.start()}, Direction::forward);
  after_ = measure(accepting, Direction::backward);
}

std::string Paths::word_before(StateId state) const { return spell(state, Direction::backward); }

std::string Paths::word_after(StateId state) const { return spell(state, Direction::forward); }

std::vector<std::uint32_t> Paths::measure(const std::vector<StateId>& sources,
                                          Direction direction) const {
  return distances_from(sources, nfa_->size(), [&](StateId state, auto visit) {
    for_each_edge(state, direction,
                  [&](StateId neighbour, const State& owner) { visit(neighbour, owner.reads()); });
  });
}

// Each step takes the most readable character that brings the goal nearer.
std::string Paths::spell(StateId state, Direction direction) const {
  const std::vector<std::uint32_t>& distances = direction == Direction::forward ? after_ : before_;
  std::u32string letters;
  std::vector<bool> seen(nfa_->size());
  std::vector<StateId> stack;
  for (std::uint32_t distance = distances[state]; distance > 0; --distance) {
    std::optional<char32_t> best;
    const auto consider = [&](StateId neighbour, const State& owner) {
      if (distances[neighbour] != distance - (owner.reads() ? 1 : 0)) return;
      if (!owner.reads()) {
        if (!seen[neighbour]) stack.push_back(neighbour);
        seen[neighbour] = true;
      } else if (const char32_t letter = nfa_->set(owner).example();
                 !best || readability_rank(letter) < readability_rank(*best)) {
        best = letter;
        state = neighbour;
      }
    };
    for (stack.push_back(state); !stack.empty();) {
      const StateId from = stack.back();
      stack.pop_back();
      poll_cancel_after(4);
      for_each_edge(from, direction, consider);
    }
    letters += best.value();
  }
  if (direction == Direction::backward) std::ranges::reverse(letters);
  std::string word;
  for (const char32_t letter : letters) utf8::append(word, letter);
  return word;
}

}  // namespace regmax::detail
