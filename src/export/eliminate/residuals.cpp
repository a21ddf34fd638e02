// Words that exactly the same states accept form an atom. A state's language is a set of atoms, so
// inclusion and union of languages are operations on bits.

#include "export/eliminate/residuals.hpp"

#include <algorithm>
#include <bitset>
#include <numeric>
#include <unordered_set>
#include <vector>

#include "automaton/alphabet.hpp"

namespace regmax::detail {
namespace {

// With these bounds, finding the atoms takes some 50 ms at most.
constexpr std::size_t kMaxResiduals = 512;
constexpr std::size_t kMaxAtoms = 1024;
constexpr std::size_t kMaxLetterEdges = 16'384;

using AtomSet = std::bitset<kMaxAtoms>;

// By state. The atoms are the subsets of the reversed automaton.
std::optional<std::vector<AtomSet>> atoms_of_states(const Graph& dfa) {
  const Alphabet alphabet(dfa.sets);
  if (std::size_t{alphabet.size()} * dfa.size() > kMaxLetterEdges) return std::nullopt;
  std::vector<std::vector<Graph::Edge>> edges(alphabet.size());  // by letter
  for (const Graph::Edge& edge : dfa.edges) {
    poll_cancel_after(alphabet.size());
    for (ClassId letter = 0; letter < alphabet.size(); ++letter) {
      if (dfa.sets[edge.set].contains(alphabet.example(letter))) edges[letter].push_back(edge);
    }
  }

  using StateSet = std::bitset<kMaxResiduals>;
  std::vector<StateSet> atoms(1);
  for (StateId state = 0; state < dfa.size(); ++state) atoms[0][state] = dfa.accepting[state];
  std::unordered_set<StateSet> seen{StateSet(), atoms[0]};
  std::vector<AtomSet> result(dfa.size());
  for (std::size_t atom = 0; atom < atoms.size(); ++atom) {
    if (atoms.size() > kMaxAtoms) return std::nullopt;
    for (StateId state = 0; state < dfa.size(); ++state) result[state][atom] = atoms[atom][state];
    for (const std::vector<Graph::Edge>& reading : edges) {
      poll_cancel_after(8 + reading.size());
      StateSet before;
      for (const Graph::Edge& edge : reading) before[edge.from] = atoms[atom][edge.to];
      if (seen.insert(before).second) atoms.push_back(before);
    }
  }
  return result;
}

// For each state, few states that make up its language and are no unions themselves.
std::vector<std::vector<StateId>> covers_of(const std::vector<AtomSet>& atoms) {
  std::vector<StateId> by_size(atoms.size());
  std::iota(by_size.begin(), by_size.end(), 0);
  std::ranges::stable_sort(by_size, {}, [&](StateId state) { return atoms[state].count(); });
  std::vector<StateId> primes;  // largest first
  std::vector<std::vector<StateId>> covers(atoms.size());
  for (const StateId state : by_size) {
    poll_cancel_after(8 * primes.size());
    AtomSet missing = atoms[state];
    for (const StateId prime : primes) {
      if ((atoms[prime] & ~atoms[state]).any() || (atoms[prime] & missing).none()) continue;
      missing &= ~atoms[prime];
      covers[state].push_back(prime);
    }
    if (missing.none()) continue;
    covers[state] = {state};
    primes.insert(primes.begin(), state);
  }
  return covers;
}

}  // namespace

std::optional<Graph> without_union_states(const Graph& dfa) {
  if (dfa.size() > kMaxResiduals) return std::nullopt;
  const std::optional<std::vector<AtomSet>> atoms = atoms_of_states(dfa);
  if (!atoms) return std::nullopt;
  const std::vector<std::vector<StateId>> covers = covers_of(*atoms);
  if (std::ranges::all_of(covers, [](const auto& cover) { return cover.size() == 1; })) {
    return std::nullopt;
  }
  Graph nfa{.accepting = dfa.accepting, .sets = dfa.sets};
  for (const auto [from, to, set] : dfa.edges) {
    for (const StateId part : covers[to]) nfa.edges.push_back({from, part, set});
  }
  return nfa;
}

}  // namespace regmax::detail
