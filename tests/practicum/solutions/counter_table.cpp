// Keeps the least length of a word for each remainder, or for each count of x.

#include "solution.hpp"

namespace regmax::testing {
namespace {

struct CounterTable {
  using Table = std::vector<int>;

  [[nodiscard]] int size() const { return problem.k + (problem.is_modular() ? 0 : 1); }

  [[nodiscard]] Table only(int counter, int length) const {
    Table table(size(), kInf);
    lower(table, counter, length);
    return table;
  }

  void lower(Table& table, int counter, int length) const {
    if (problem.is_modular()) counter %= size();
    if (slip == "counts past k stay at k") counter = std::min(counter, problem.k);
    if (slip == "counters are bits of a word" && counter >= 64) return;
    if (counter < size()) table[counter] = std::min(table[counter], length);
  }

  [[nodiscard]] Table leaf(char symbol) const {
    if (symbol == '1') return only(0, slip == "1 has a length" ? 1 : 0);
    if (slip == "a letter is not reduced modulo 1" && size() == 1) return {kInf};
    return only(problem.x == 0 || symbol == problem.x ? 1 : 0, 1);
  }

  [[nodiscard]] Table sum(Table a, const Table& b) const {
    const bool keeps_left = slip == "+ keeps the left length";
    for (int i = 0; i < size(); ++i) a[i] = keeps_left && a[i] < kInf ? a[i] : std::min(a[i], b[i]);
    return a;
  }

  [[nodiscard]] Table product(const Table& a, const Table& b) const {
    const bool keeps_last = slip == ". keeps the last length";
    const bool skips_wrap = slip == ". drops sums past k";
    Table r(size(), kInf);
    for (int j = 0; j < size(); ++j) {
      for (int i = 0; b[j] < kInf && i < size(); ++i) {
        if (a[i] == kInf || (skips_wrap && i + j > size())) continue;
        if (keeps_last && i + j < size()) r[i + j] = kInf;
        lower(r, i + j, a[i] + b[j]);
      }
    }
    return r;
  }

  [[nodiscard]] Table closure(const Table& body) const {
    int rounds = size();
    if (slip == "* takes k - 2 rounds") rounds = problem.k - 2;
    if (slip == "* takes 10 rounds") rounds = 10;
    const auto reached = [](const Table& table) { return std::ranges::count(table, kInf); };
    Table r = slip == "* needs a round" ? body : only(0, 0);
    for (; rounds > 0; --rounds) {
      Table next = sum(r, product(r, body));
      const bool settled =
          slip == "* stops when no counter is new" ? reached(next) == reached(r) : next == r;
      if (settled) break;
      r = std::move(next);
    }
    return r;
  }

  [[nodiscard]] Table star(Table body) const {
    if (slip == "* mixes only the two least") {
      Table least = body;
      for (int i = 1, seen = 0; i < size(); ++i) {
        if (body[i] < kInf && ++seen > 2) least[i] = kInf;
      }
      return sum(closure(least), unmixed(body));
    }
    if (slip == "* never mixes") return unmixed(body);
    if (slip == "* adds one other round") return product(unmixed(body), sum(body, only(0, 0)));
    if (slip == "* mixes two at a time") return product(unmixed(body), unmixed(body));
    return closure(body);
  }

  [[nodiscard]] Table unmixed(const Table& body) const {
    Table r = only(0, 0);
    for (int i = 0; i < size(); ++i) {
      for (int n = 1; body[i] < kInf && n <= size(); ++n) lower(r, n * i, n * body[i]);
    }
    return r;
  }

  const Problem& problem;
  std::string_view slip;
};

int solve_by_counter_table(const Problem& problem, std::string_view slip) {
  CounterTable rules{problem, slip};
  const int length = evaluate(problem.rpn, rules)[problem.is_modular() ? problem.l : problem.k];
  return problem.is_yes_or_no() ? length < kInf : length;
}

}  // namespace

Solution counter_table() {
  const std::vector all{1, 2, 5, 6, 11};
  return {"counter table",
          solve_by_counter_table,
          all,
          {{"counts past k stay at k", {6, 11}},
           {"counters are bits of a word", {1, 2, 6, 11}},
           {"1 has a length", {2, 11}},
           {"a letter is not reduced modulo 1", {1, 2, 5}},
           {"+ keeps the left length", {2, 11}},
           {". keeps the last length", {2, 11}},
           {". drops sums past k", {1, 2, 5}},
           {"* takes k - 2 rounds", all},
           {"* takes 10 rounds", all},
           {"* needs a round", {2, 6, 11}},
           {"* stops when no counter is new", {2, 11}},
           {"* never mixes", all},
           {"* mixes only the two least", all},
           {"* adds one other round", all},
           {"* mixes two at a time", {2, 6, 11}}}};
}

}  // namespace regmax::testing
