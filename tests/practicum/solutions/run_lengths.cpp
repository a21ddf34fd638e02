// For each i up to k, keeps the least length of a word that is x^i, starts with it and ends with
// it.

#include "solution.hpp"

namespace regmax::testing {
namespace {

struct RunLengths {
  using Table = std::vector<int>;
  struct Lengths {
    Table whole, start, end;
    int any;  // of a word that contains x^k
  };

  static int add(int a, int b) { return std::min(a + b, kInf); }

  static Table least(Table a, const Table& b) {
    for (std::size_t i = 0; i < a.size(); ++i) a[i] = std::min(a[i], b[i]);
    return a;
  }

  static Table longer(Table a, int letters) {
    for (int& length : a) length = add(length, letters);
    return a;
  }

  [[nodiscard]] Table joined(const Table& a, const Table& b) const {
    Table r(k + 1, kInf);
    for (int i = 0; i <= k; ++i) {
      for (int j = 0; a[i] < kInf && i + j <= k; ++j) r[i + j] = std::min(r[i + j], a[i] + b[j]);
    }
    return r;
  }

  [[nodiscard]] Lengths leaf(char symbol) const {
    Table whole(k + 1, kInf);
    if (symbol == '1') whole[0] = 0;
    if (symbol == x && k > 0) whole[1] = 1;
    Table piece = whole;
    piece[0] = symbol == '1' ? 0 : 1;
    return {whole, piece, piece, piece[k]};
  }

  [[nodiscard]] Lengths sum(const Lengths& a, const Lengths& b) const {
    Lengths r{least(a.whole, b.whole), least(a.start, b.start), least(a.end, b.end),
              std::min(a.any, b.any)};
    const auto run = [](const Table& table) { return -std::ranges::count(table, kInf); };
    if (slip == "+ keeps the branch with the longer start run" && run(a.start) != run(b.start))
      r.start = run(a.start) > run(b.start) ? a.start : b.start;
    if (slip == "+ keeps the left inner length" && a.any < kInf) r.any = a.any;
    for (int i = 1; slip == "+ keeps the left end length" && i <= k; ++i) {
      if (a.end[i] < kInf) r.end[i] = a.end[i];
    }
    return r;
  }

  [[nodiscard]] Lengths product(const Lengths& a, const Lengths& b) const {
    const int seam = joined(a.end, b.start)[k];
    const int inside = std::min(add(a.any, b.start[0]), add(a.start[0], b.any));
    const Table through = joined(a.whole, b.start);
    Lengths r{joined(a.whole, b.whole), least(longer(a.start, b.start[0]), through),
              least(longer(b.end, a.end[0]), joined(b.whole, a.end)), std::min(seam, inside)};
    if (slip == ". prefers an inner run to the seam" && inside < kInf) r.any = inside;
    if (slip == ". prefers the seam to an inner run" && seam < kInf) r.any = seam;
    if (slip == ". forgets the rest of the word") r.any = std::min(r.any, a.any);
    for (int i = 1; i <= k; ++i) {
      for (int j = i - 1; slip == ". takes the first split" && j > 0; --j) {
        if (a.whole[j] < kInf && b.start[i - j] < kInf && a.start[i] == kInf)
          r.start[i] = j + b.start[i - j];
      }
      if (slip == ". prefers to pass through the left" && through[i] < kInf)
        r.start[i] = through[i];
      if (slip == ". prefers the right's own end" && b.end[i] < kInf)
        r.end[i] = b.end[i] + a.end[0];
    }
    return r;
  }

  [[nodiscard]] Lengths star(const Lengths& a) const {
    Table whole(k + 1, kInf);
    whole[0] = 0;
    for (int i = 1; i <= k; ++i) {
      for (int j = 1; j <= i; ++j) {
        if (a.whole[j] < kInf && whole[i - j] < kInf && (i % j == 0 || slip != "* never mixes"))
          whole[i] = i;
      }
    }
    Lengths r{whole, least(joined(whole, a.start), whole), least(joined(whole, a.end), whole), 0};
    if (slip == "* ends on whole rounds") r.end = least(a.end, whole);
    if (slip == "* starts on whole rounds") r.start = least(a.start, whole);
    const Table& after = slip == "* has no round inside the seam" ? a.start : r.start;
    r.any = std::min({a.any, r.start[k], r.end[k], joined(a.end, after)[k]});
    if (slip == "* forgets the inner run") r.any = joined(r.end, r.start)[k];
    return r;
  }

  char x;
  int k;
  std::string_view slip;
};

int solve_by_run_lengths(const Problem& problem, std::string_view slip) {
  RunLengths rules{problem.x, problem.k, slip};
  const RunLengths::Lengths lengths = evaluate(problem.rpn, rules);
  if (slip == "k = 0 needs no letters" && problem.k == 0) return 0;
  if (problem.at_start()) return lengths.start.back();
  return problem.at_end() ? lengths.end.back() : lengths.any;
}

}  // namespace

Solution run_lengths() {
  return {"run lengths",
          solve_by_run_lengths,
          {8, 9, 10},
          {{"+ keeps the branch with the longer start run", {8, 9}},
           {"+ keeps the left inner length", {9}},
           {"+ keeps the left end length", {9, 10}},
           {". prefers an inner run to the seam", {9}},
           {". prefers the seam to an inner run", {9}},
           {". forgets the rest of the word", {9}},
           {". prefers to pass through the left", {8, 9}},
           {". prefers the right's own end", {9, 10}},
           {". takes the first split", {8, 9}},
           {"* never mixes", {8, 9, 10}},
           {"* ends on whole rounds", {9, 10}},
           {"* starts on whole rounds", {8, 9}},
           {"* has no round inside the seam", {9}},
           {"* forgets the inner run", {9}},
           {"k = 0 needs no letters", {8, 9, 10}}}};
}

}  // namespace regmax::testing
