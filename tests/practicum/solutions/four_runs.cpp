// Keeps the longest run of x that is a word, starts one, ends one and lies in one.

#include "solution.hpp"

namespace regmax::testing {
namespace {

struct FourRuns {
  struct Runs {
    int whole, start, end, any;  // whole is -1 if no word is all x
  };

  static int add(int a, int b) { return a < 0 || b < 0 ? -1 : std::min(a + b, kInf); }

  [[nodiscard]] Runs leaf(char symbol) const {
    if (symbol == x) return {1, 1, 1, 1};
    return {symbol == '1' && slip != "1 is a letter" ? 0 : -1, 0, 0, 0};
  }

  [[nodiscard]] Runs sum(const Runs& a, const Runs& b) const {
    Runs r{std::max(a.whole, b.whole), std::max(a.start, b.start), std::max(a.end, b.end),
           std::max(a.any, b.any)};
    const Runs& inner = a.any > b.any ? a : b;
    if (slip == "+ takes the end from the longer inner run" && a.any != b.any) r.end = inner.end;
    if (slip == "+ takes the start from the longer inner run" && a.any != b.any)
      r.start = inner.start;
    if (slip == "+ takes whole from the longer start" && a.start != b.start)
      r.whole = (a.start > b.start ? a : b).whole;
    if (slip == "+ takes the first whole there is" && a.whole >= 0) r.whole = a.whole;
    if (slip == "+ needs whole on both sides" && std::min(a.whole, b.whole) < 0) r.whole = -1;
    if (slip == "+ of two runs forgets the right's start" && a.whole > 0 && b.whole > 0)
      r.start = std::max(a.start, r.whole);
    return r;
  }

  [[nodiscard]] Runs product(const Runs& a, const Runs& b) const {
    Runs r{add(a.whole, b.whole), std::max(a.start, add(a.whole, b.start)),
           std::max(b.end, add(a.end, b.whole)), std::max({a.any, b.any, add(a.end, b.start)})};
    if (slip == ". forgets the left's own start" && a.whole >= 0) r.start = add(a.whole, b.start);
    if (slip == ". forgets the right's own end" && b.whole >= 0) r.end = add(a.end, b.whole);
    if (slip == ". extends the start, not whole" && a.whole >= 0) r.start = add(a.start, b.start);
    if (slip == ". passes only if whole is the start" && a.whole != a.start) r.start = a.start;
    if (slip == ". does not pass the empty word" && b.whole == 0) r.end = b.end;
    if (slip == ". forgets the right's inner run")
      r.any = std::max({a.any, add(a.end, b.start), r.end});
    if (slip == ". of two runs forgets the left's end" && a.whole > 0 && b.whole > 0)
      r.end = std::max(b.end, r.whole);
    if (slip == ". prefers the seam" && a.end > 0 && b.start > 0) r.any = add(a.end, b.start);
    return r;
  }

  [[nodiscard]] Runs star(const Runs& a) const {
    const bool pumps = slip == "* pumps only single letters" ? a.whole == 1 || a.whole == kInf
                       : slip == "* pumps only if whole is the start"
                           ? a.whole > 0 && a.whole == a.start
                           : a.whole > 0;
    if (pumps) return {kInf, kInf, kInf, kInf};
    Runs r{0, a.start, a.end, std::max(a.any, add(a.end, a.start))};
    if (slip == "* has no seam") r.any = a.any;
    if (slip == "* forgets the inner run") r.any = add(a.end, a.start);
    if (slip == "* needs a round") r.whole = a.whole;
    if (slip == "* pumps a nullable body" && a.whole == 0 && a.end > 0) r.end = r.any = kInf;
    return r;
  }

  char x;
  std::string_view slip;
};

int solve_by_four_runs(const Problem& problem, std::string_view slip) {
  FourRuns rules{problem.x, slip};
  const FourRuns::Runs runs = evaluate(problem.rpn, rules);
  const int run = problem.at_start() ? runs.start : problem.at_end() ? runs.end : runs.any;
  if (!problem.is_yes_or_no()) return run;
  return slip == "k = 0 is never met" && problem.k == 0 ? 0 : run >= problem.k;
}

}  // namespace

Solution four_runs() {
  const std::vector all{3, 4, 7, 18, 19, 20};
  const std::vector starts{3, 4, 18, 20};
  const std::vector ends{4, 7, 19, 20};
  const std::vector inner{4, 20};
  return {"four runs",
          solve_by_four_runs,
          all,
          {{"1 is a letter", all},
           {"+ takes the end from the longer inner run", ends},
           {"+ takes the start from the longer inner run", starts},
           {"+ takes whole from the longer start", all},
           {"+ takes the first whole there is", all},
           {"+ needs whole on both sides", all},
           {". forgets the left's own start", starts},
           {". forgets the right's own end", ends},
           {". extends the start, not whole", starts},
           {". passes only if whole is the start", starts},
           {". does not pass the empty word", ends},
           {". forgets the right's inner run", inner},
           {". prefers the seam", inner},
           {"+ of two runs forgets the right's start", starts},
           {". of two runs forgets the left's end", ends},
           {"* pumps only single letters", all},
           {"* pumps only if whole is the start", all},
           {"* has no seam", inner},
           {"* forgets the inner run", inner},
           {"* needs a round", all},
           {"* pumps a nullable body", ends},
           {"k = 0 is never met", {3, 4, 7}}}};
}

}  // namespace regmax::testing
