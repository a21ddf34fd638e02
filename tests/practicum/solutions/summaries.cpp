// Solutions that keep too little: a summary of a subexpression that is enough on most inputs.

#include <map>
#include <numeric>
#include <set>

#include "automata.hpp"

namespace regmax::testing {
namespace {

// The set of lengths or counts, as far as the task can tell them apart.
struct CountSets {
  using Set = std::set<int>;

  void put(Set& set, int count) const {
    if (problem.is_modular()) count %= problem.k;
    if (count <= problem.k) set.insert(count);
  }

  [[nodiscard]] Set leaf(char symbol) const {
    Set r;
    put(r, symbol != '1' && (problem.x == 0 || symbol == problem.x) ? 1 : 0);
    return r;
  }

  [[nodiscard]] Set sum(Set a, const Set& b) const {
    if (slip == "+ keeps the set that spans the other" && a.size() > 1 && b.size() > 1 &&
        *a.begin() <= *b.begin() && *a.rbegin() >= *b.rbegin()) {
      return a;
    }
    a.insert(b.begin(), b.end());
    return a;
  }

  [[nodiscard]] Set product(const Set& a, const Set& b) const {
    Set r;
    for (const int i : a) {
      for (const int j : b) {
        const bool inner =
            i != *a.begin() && i != *a.rbegin() && j != *b.begin() && j != *b.rbegin();
        if (!inner || slip != ". needs an extreme on one side") put(r, i + j);
      }
    }
    if (slip == ". works in place" && b.size() > 1 && b.contains(0)) {
      for (const int i : Set(r)) put(r, i + *b.rbegin());
    }
    return r;
  }

  // Each of `bases` with up to `rounds` times `count`. A walk that meets a base leaves it the rest.
  [[nodiscard]] Set with_rounds(const Set& bases, int count, int rounds) const {
    Set r = bases;
    for (int next : bases) {
      for (int n = 0; n < rounds; ++n) {
        next = problem.is_modular() ? (next + count) % problem.k : next + count;
        if (next > problem.k || bases.contains(next)) break;
        r.insert(next);
      }
    }
    return r;
  }

  [[nodiscard]] Set pairwise(const Set& body) const {
    Set r;
    for (const int first : body) {
      const Set multiples = with_rounds({0}, first, problem.k);
      for (const int second : body) {
        if (second >= first) r.merge(with_rounds(multiples, second, problem.k));
      }
    }
    return r;
  }

  [[nodiscard]] Set star(Set body) const {
    body.erase(0);
    if (body.empty()) return {0};
    const int least = *body.begin();
    const int most = *body.rbegin();
    int step = 0;
    for (const int count : body) step = std::gcd(step, count);
    if (slip == "* takes the least and the greatest") body = {least, most};
    if (slip == "* takes the first three" && body.size() > 3) body.erase(most);
    if (slip == "* takes the gcd, without k") body = {problem.k % step == 0 ? step : problem.k};
    Set r{0};
    const int from = slip == "* is the gcd from the least on"         ? least
                     : slip == "* is the gcd from twice the greatest" ? 2 * most
                                                                      : kInf;
    for (int count = from; count <= problem.k; count += step) put(r, count);
    if (slip == "* mixes two counts at a time") return pairwise(body);
    for (const int count : body) {
      const int rounds = slip == "* takes each count four times" && count != least ? 4 : problem.k;
      r = with_rounds(r, count, rounds);
    }
    return r;
  }

  const Problem& problem;
  std::string_view slip;
};

// Every (start run, end run) that a word has, with the longest inner run; {n, -1} is the word x^n.
struct WordKinds {
  using Kinds = std::map<std::pair<int, int>, int>;

  static int add(int a, int b) { return a + b > 100 ? kInf : a + b; }

  [[nodiscard]] Kinds leaf(char symbol) const {
    if (symbol == '1') return {{{0, -1}, 0}};
    return symbol == x ? Kinds{{{1, -1}, 1}} : Kinds{{{0, 0}, 0}};
  }

  [[nodiscard]] Kinds sum(Kinds a, const Kinds& b) const {
    for (const auto& [kind, any] : b) {
      if (slip != "+ keeps the first word of a kind" || !a.contains(kind))
        a[kind] = std::max(a[kind], any);
    }
    // A word of x alone does more than its three runs say.
    if (slip == "+ drops a word that another beats") {
      std::erase_if(a, [all = a](const auto& word) {
        return std::ranges::any_of(all, [&](const auto& other) {
          return word.first.second < 0 && word.second > 0 &&
                 std::min(other.first.first, other.first.second) >= word.second;
        });
      });
    }
    return a;
  }

  [[nodiscard]] Kinds product(const Kinds& a, const Kinds& b) const {
    Kinds r;
    for (const auto& [left, left_any] : a) {
      for (const auto& [right, right_any] : b) {
        const int seam = add(left.second < 0 ? left.first : left.second, right.first);
        const int end = right.second >= 0 ? right.second : left.second < 0 ? -1 : seam;
        int& any = r[{left.second < 0 ? seam : left.first, end}];
        any = std::max({any, left_any, right_any, seam});
      }
    }
    return r;
  }

  [[nodiscard]] Kinds star(const Kinds& a) const {
    Kinds rounds = sum(leaf('1'), a);
    const auto is_run = [](const auto& word) { return word.first.second < 0 && word.second > 0; };
    const bool pumps = slip == "* pumps unless 1 is there" && a.contains({0, -1}) && a.size() > 2
                           ? false
                           : std::ranges::any_of(a, is_run);
    if (pumps) return {{{kInf, -1}, kInf}};
    if (slip != "* joins a word only to itself") return product(rounds, rounds);
    for (const auto& word : a) rounds = sum(rounds, product({word}, {word}));
    return rounds;
  }

  char x;
  std::string_view slip;
};

int solve_by_word_kinds(const Problem& problem, std::string_view slip) {
  WordKinds rules{problem.x, slip};
  int run = 0;
  for (const auto& [kind, any] : evaluate(problem.rpn, rules)) {
    const int end = kind.second < 0 ? kind.first : kind.second;
    run = std::max(run, problem.at_start() ? kind.first : problem.at_end() ? end : any);
  }
  if (slip == "a run of 20 is endless" && run >= 20) run = kInf;
  if (slip == "endless is 50" && run == kInf) run = 50;
  return problem.is_yes_or_no() ? run >= problem.k : run;
}

}  // namespace

Solution count_sets() {
  return {
      "count sets",
      [](const Problem& problem, std::string_view slip) -> int {
        CountSets rules{problem, slip};
        return evaluate(problem.rpn, rules).contains(problem.is_modular() ? problem.l : problem.k);
      },
      {1, 5, 6},
      {{"+ keeps the set that spans the other", {1, 5, 6}},
       {". needs an extreme on one side", {1, 5, 6}},
       {". works in place", {1, 5, 6}},
       {"* takes the least and the greatest", {1, 5, 6}},
       {"* takes the first three", {1, 5, 6}},
       {"* mixes two counts at a time", {1, 5, 6}},
       {"* takes the gcd, without k", {1, 5, 6}},
       {"* is the gcd from the least on", {6}},
       {"* is the gcd from twice the greatest", {6}},
       {"* takes each count four times", {1, 5, 6}}}};
}

Solution word_kinds() {
  const std::vector all{3, 4, 7, 18, 19, 20};
  return {"word kinds",
          solve_by_word_kinds,
          all,
          {{"+ keeps the first word of a kind", {4, 20}},
           {"+ drops a word that another beats", all},
           {"* pumps unless 1 is there", all},
           {"* joins a word only to itself", {4, 20}},
           {"a run of 20 is endless", all},
           {"endless is 50", {3, 4, 7}}}};
}

}  // namespace regmax::testing
