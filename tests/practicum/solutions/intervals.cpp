// Keeps the pieces u[i, j) that are a word, start one, end one and lie in one.

#include <bit>
#include <cstdint>

#include "solution.hpp"

namespace regmax::testing {
namespace {

struct Intervals {
  using Set = std::vector<std::uint64_t>;  // bit j of element i
  struct Sets {
    Set whole, start, end, any;
  };

  static Set both(Set a, const Set& b) {
    for (std::size_t i = 0; i < a.size(); ++i) a[i] |= b[i];
    return a;
  }

  static Set joined(const Set& a, const Set& b) {
    Set r(a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (std::uint64_t rest = a[i]; rest != 0; rest &= rest - 1)
        r[i] |= b[std::countr_zero(rest)];
    }
    return r;
  }

  // Of the pieces from each place, the longest or the shortest that is not empty, and the empty
  // one.
  static Set extreme(Set a, bool longest) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      const std::uint64_t empty = a[i] & (1ULL << i);
      const std::uint64_t rest = a[i] - empty;
      a[i] = empty | (longest ? std::bit_floor(rest) : rest & -rest);
    }
    return a;
  }

  [[nodiscard]] Set empty_pieces() const {
    Set r(u.size() + 1);
    for (std::size_t i = 0; i < r.size(); ++i) r[i] = 1ULL << i;
    return r;
  }

  [[nodiscard]] Sets leaf(char symbol) const {
    Set whole = symbol == '1' ? empty_pieces() : Set(u.size() + 1);
    if (symbol == '1' && slip == "1 is not found at the end of u") whole.back() = 0;
    for (std::size_t i = 0; i < u.size(); ++i) whole[i] |= u[i] == symbol ? 2ULL << i : 0;
    const Set piece = both(whole, empty_pieces());
    return {whole, piece, piece, piece};
  }

  [[nodiscard]] Sets sum(const Sets& a, const Sets& b) const {
    Sets r{both(a.whole, b.whole), both(a.start, b.start), both(a.end, b.end), both(a.any, b.any)};
    if (slip == "+ keeps the longest piece") r.whole = extreme(r.whole, true);
    if (slip == "+ drops the right's inner pieces") r.any = both(a.any, both(b.start, b.end));
    return r;
  }

  [[nodiscard]] Sets product(const Sets& a, const Sets& b) const {
    const Set first =
        slip == ". splits at the longest left piece" ? extreme(a.whole, true) : a.whole;
    Sets r{joined(first, b.whole), both(a.start, joined(a.whole, b.start)),
           both(b.end, joined(a.end, b.whole)), both(both(a.any, b.any), joined(a.end, b.start))};
    if (slip == ". takes a start for a word") r.start = joined(a.start, b.start);
    if (slip == ". starts with the longest left piece")
      r.start = both(a.start, joined(extreme(a.whole, true), b.start));
    if (slip == ". takes an end for a word") r.end = joined(a.end, b.end);
    if (slip == ". joins any inner pieces") r.any = both(r.any, joined(a.any, b.start));
    if (slip == ". crosses only from a whole word")
      r.any = both(both(both(a.any, b.any), r.start), r.end);
    return r;
  }

  [[nodiscard]] Sets star(const Sets& a) const {
    const Set body = slip == "* takes the shortest round"  ? extreme(a.whole, false)
                     : slip == "* takes the longest round" ? extreme(a.whole, true)
                                                           : a.whole;
    Set whole = both(empty_pieces(), a.whole);
    for (int rounds = slip == "* takes 8 rounds" ? 7 : kInf; rounds > 0; --rounds) {
      Set next = both(whole, joined(whole, body));
      if (next == whole) break;
      whole = std::move(next);
    }
    Sets r{whole, joined(whole, a.start), joined(a.end, whole), {}};
    r.any = both(a.any, joined(a.end, r.start));
    if (slip == "* has no round inside the seam")
      r.any = both(both(a.any, joined(a.end, a.start)), both(r.start, r.end));
    if (slip == "* forgets inner pieces") r.any = joined(a.end, r.start);
    if (slip == "* starts on whole rounds") r.start = both(whole, a.start);
    if (slip == "* starts with the longest rounds")
      r.start = both(both(whole, a.start), joined(extreme(whole, true), a.start));
    if (slip == "* ends on whole rounds") r.end = both(whole, a.end);
    return r;
  }

  std::string_view u;
  std::string_view slip;
};

int solve_by_intervals(const Problem& problem, std::string_view slip) {
  const std::string_view u =
      std::string_view(problem.u).substr(0, slip == "u has 31 letters" ? 31 : 63);
  Intervals rules{u, slip};
  const auto [whole, start, end, any] = evaluate(problem.rpn, rules);
  const Intervals::Set& pieces = problem.task < 15    ? whole
                                 : problem.at_start() ? start
                                 : problem.at_end()   ? end
                                                      : any;
  const int size = static_cast<int>(u.size());
  int best = -1;
  for (int i = 0; i <= (problem.at_start() ? 0 : size); ++i) {
    for (int j = problem.at_end() ? size : i; j <= size; ++j) {
      if ((pieces[i] >> j & 1) != 0) best = std::max(best, j - i);
    }
  }
  return best < (slip == "the empty piece is no answer" ? 1 : 0) ? kInf : best;
}

}  // namespace

Solution intervals() {
  const std::vector all{12, 13, 14, 15, 16, 17};
  return {"intervals",
          solve_by_intervals,
          all,
          {{"1 is not found at the end of u", {12, 13, 14, 17}},
           {"+ keeps the longest piece", all},
           {"+ drops the right's inner pieces", {16}},
           {". splits at the longest left piece", all},
           {". takes a start for a word", {15, 16}},
           {". takes an end for a word", {16, 17}},
           {". joins any inner pieces", {16}},
           {". crosses only from a whole word", {16}},
           {"* takes the shortest round", all},
           {"* takes the longest round", all},
           {"* takes 8 rounds", all},
           {"* has no round inside the seam", {16}},
           {"* forgets inner pieces", {16}},
           {"* starts on whole rounds", {15, 16}},
           {". starts with the longest left piece", {15, 16}},
           {"* starts with the longest rounds", {15, 16}},
           {"* ends on whole rounds", {16, 17}},
           {"u has 31 letters", all},
           {"the empty piece is no answer", all}}};
}

}  // namespace regmax::testing
