#include "automata.hpp"

#include <deque>
#include <utility>

namespace regmax::testing {
namespace {

// Breadth first over pairs of a state and a counter.
class PairSearch {
 public:
  PairSearch(const Automaton& automaton, const Problem& problem, std::string_view slip)
      : automaton_(automaton), problem_(problem), slip_(slip) {}

  [[nodiscard]] int least_length() const {
    const int width = problem_.k + 2;
    const int goal = problem_.is_modular() ? problem_.l : problem_.k;
    const int longest =
        slip_ == "words have at most n + k letters" ? automaton_.size() + problem_.k : kInf;
    const int most_visits = slip_ == "a state is visited three times" ? 3 : kInf;
    const bool first_is_final = slip_ == "a pair is final when first seen";
    const int empty_cost = slip_ == "empty edges have a length" ? 1 : 0;
    std::vector<int> lengths(static_cast<std::size_t>(automaton_.size()) * width, kInf);
    std::vector<int> visits(automaton_.size());
    std::deque queue{automaton_.start * width};
    lengths[queue.front()] = 0;
    while (!queue.empty()) {
      const int pair = queue.front();
      queue.pop_front();
      if (automaton_.accepts[pair / width] && pair % width == goal) return lengths[pair];
      if (++visits[pair / width] > most_visits) continue;
      for (const auto& [letter, to] : automaton_.edges[pair / width]) {
        const int counter = stepped(pair % width, letter);
        const int length = lengths[pair] + (letter == '1' ? empty_cost : 1);
        if (counter < 0 || length > longest) continue;
        int& known = lengths[to * width + counter];
        if (length >= known || (first_is_final && known < kInf)) continue;
        known = length;
        letter == '1' && !first_is_final ? queue.push_front(to * width + counter)
                                         : queue.push_back(to * width + counter);
      }
    }
    return kInf;
  }

 private:
  // -1 ends the path.
  [[nodiscard]] int stepped(int counter, char letter) const {
    if (letter == '1') return counter;
    const int k = problem_.k;
    const bool counted = problem_.x == 0 || letter == problem_.x;
    if (problem_.is_modular()) return (counter + (counted ? 1 : 0)) % k;
    if (problem_.is({6, 11})) return counted ? (counter < k ? counter + 1 : -1) : counter;
    if (counter == k && !problem_.at_end()) return k;
    if (counted)
      return counter == k && slip_ == "a run may not pass k" ? -1 : std::min(counter + 1, k);
    if (problem_.at_start() || (counter > 0 && slip_ == "a broken run is not begun again"))
      return -1;
    return counter < k && slip_ == "a run is not broken by other letters" ? counter : 0;
  }

  const Automaton& automaton_;
  const Problem& problem_;
  std::string_view slip_;
};

// The longest path of letters x, by relaxing edges until only a cycle can explain a change.
std::vector<int> runs_to_states(const Automaton& automaton, const Problem& problem,
                                std::string_view slip) {
  const bool first_wins = slip == "the run is the first that is found";
  const bool cycles_pump = slip == "an empty cycle pumps the run";
  const int size = automaton.size();
  std::vector<int> runs(size, problem.at_start() ? -1 : 0);
  runs[automaton.start] = 0;
  for (bool changed = true; std::exchange(changed, false);) {
    for (int from = 0; from < size; ++from) {
      for (const auto& [letter, to] : automaton.edges[from]) {
        if (runs[from] < 0 || (letter != '1' && letter != problem.x)) continue;
        int run = runs[from] + static_cast<int>(letter != '1');
        const bool back = letter == '1' &&
                          std::ranges::count(automaton.edges[to], from, &Automaton::Edge::to) > 0;
        if (run > size || (cycles_pump && back && run > 0)) run = kInf;
        if (run <= runs[to] || (first_wins && runs[to] > 0 && to > from && run < kInf)) continue;
        runs[to] = run;
        changed = true;
      }
    }
  }
  return runs;
}

int longest_run(const Automaton& automaton, const Problem& problem, std::string_view slip) {
  const std::vector<int> runs = runs_to_states(automaton, problem, slip);
  int best = 0;
  for (int state = 0; state < automaton.size(); ++state) {
    if (!problem.at_end() || automaton.accepts[state]) best = std::max(best, runs[state]);
  }
  return best;
}

// Runs the automaton from each place in u.
class TextSearch {
 public:
  TextSearch(const Automaton& automaton, const Problem& problem, std::string_view slip)
      : automaton_(automaton), problem_(problem), slip_(slip) {}

  [[nodiscard]] int longest_piece() const {
    const int size = static_cast<int>(problem_.u.size());
    int best = -1;
    if (slip_ == "suffixes are tried until one fails") {
      for (int start = size; start >= 0 && (best < 1 || best == size - start - 1); --start) {
        if (scan(start).end == size) best = size - start;
      }
      return best < 0 ? kInf : best;
    }
    for (int start = 0; start <= (problem_.at_start() ? 0 : size); ++start) {
      const auto [end, failed_at] = scan(start);
      if (end >= 0 && (end == size || !problem_.at_end())) best = std::max(best, end - start);
      if (slip_ == "the first start that matches wins" && best > 0) break;
      if (slip_ == "the search goes on after a match") start = std::max(start, end - 1);
      if (slip_ == "the search goes on where it failed") start = std::max(start, failed_at - 1);
    }
    return best < 0 ? kInf : best;
  }

 private:
  struct Scan {
    int end;  // of the longest match, or -1
    int failed_at;
  };

  void close(std::vector<int>& states) const {
    const int deepest = slip_ == "empty edges are followed 4 deep" ? 4 : kInf;
    std::vector<int> depths(automaton_.size(), -1);
    std::erase_if(states, [&](int state) { return std::exchange(depths[state], 0) == 0; });
    for (std::size_t i = 0; i < states.size(); ++i) {
      const int from = states[i];
      for (const auto& [letter, to] : automaton_.edges[from]) {
        if (letter != '1' || depths[to] >= 0 || depths[from] == deepest) continue;
        depths[to] = depths[from] + 1;
        states.push_back(to);
      }
    }
  }

  [[nodiscard]] Scan scan(int start) const {
    std::vector states{automaton_.start};
    for (int state = 0; problem_.is({16, 17}) && state < automaton_.size(); ++state)
      states.push_back(state);
    Scan scan{-1, start};
    for (int& place = scan.failed_at;; ++place) {
      close(states);
      if (problem_.is({15, 16}) ||
          std::ranges::any_of(states, [&](int state) { return automaton_.accepts[state]; })) {
        scan.end = place;
      } else if (scan.end > start && slip_ == "the search stops after the first gap") {
        break;
      }
      std::vector<int> next;
      for (const int from : states) {
        for (const auto& [letter, to] : automaton_.edges[from]) {
          if (letter == problem_.u[place]) next.push_back(to);
        }
        if (place > start && !next.empty() && slip_ == "one state is kept of several") break;
      }
      if (next.empty()) break;
      states = std::move(next);
    }
    return scan;
  }

  const Automaton& automaton_;
  const Problem& problem_;
  std::string_view slip_;
};

}  // namespace

int search(const Automaton& automaton, const Problem& problem, std::string_view slip) {
  if (problem.is({12, 13, 14, 15, 16, 17}))
    return TextSearch(automaton, problem, slip).longest_piece();
  if (problem.is({3, 4, 7, 18, 19, 20})) {
    const int run = longest_run(automaton, problem, slip);
    return problem.is_yes_or_no() ? run >= problem.k : run;
  }
  const int length = PairSearch(automaton, problem, slip).least_length();
  return problem.is_yes_or_no() ? length < kInf : length;
}

}  // namespace regmax::testing
