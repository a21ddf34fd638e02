// Two ways to build an automaton, with the short cuts that do not work.

#include "automata.hpp"

namespace regmax::testing {
namespace {

struct Thompson {
  struct Part {
    int in, out;
    char root;
  };

  void link(int from, int to, char letter = '1') { result.edges[from].push_back({letter, to}); }
  Part fresh(char root) { return {result.add_state(), result.add_state(), root}; }

  Part leaf(char symbol) {
    const Part r = fresh(symbol);
    link(r.in, r.out, symbol);
    return r;
  }

  Part sum(Part a, Part b) {
    Part r = fresh('+');
    // Both are wrong only beside a star that loops on its own outer states.
    if (slip == "+ reuses the left start") r.in = a.in;
    if (slip == "+ reuses the right end") r.out = b.out;
    for (const Part part : {a, b}) {
      if (part.in != r.in) link(r.in, part.in);
      if (part.out != r.out) link(part.out, r.out);
    }
    return r;
  }

  Part product(Part a, Part b) {
    link(a.out, b.in);
    if (slip == ". merges two loops" && a.root == '*' && b.root == '*') link(b.in, a.out);
    return {a.in, b.out, '.'};
  }

  Part star(Part a) {
    if (slip == "* adds no state") {
      link(a.in, a.out);
      link(a.out, a.in);
      return a;
    }
    const int hub = result.add_state();
    link(hub, a.in);
    link(a.out, hub);
    return {hub, hub, '*'};
  }

  std::string_view slip;
  Automaton result{};
};

struct Glushkov {
  using States = std::vector<int>;
  struct Part {
    States first, last;
    bool nullable;
  };

  static States both(States a, const States& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
  }

  void link(const States& sources, const States& targets) {
    for (const int from : sources) {
      for (const int to : targets) {
        auto& edges = result.edges[from];
        const auto same_letter = std::ranges::find(edges, letters[to], &Automaton::Edge::letter);
        if (slip == "a state has one edge for a letter" && same_letter != edges.end()) continue;
        if (slip == "a state has at most four edges" && edges.size() == 4) continue;
        if (std::ranges::count(edges, to, &Automaton::Edge::to) == 0)
          edges.push_back({letters[to], to});
      }
    }
  }

  Part leaf(char symbol) {
    if (symbol == '1') return {{}, {}, true};
    letters += symbol;
    const int state = result.add_state();
    return {{state}, {state}, false};
  }

  [[nodiscard]] Part sum(const Part& a, const Part& b) const {
    const bool nullable = slip == "+ is nullable if one side only is" ? a.nullable != b.nullable
                                                                      : a.nullable || b.nullable;
    return {both(a.first, b.first), both(a.last, b.last), nullable};
  }

  Part product(const Part& a, const Part& b) {
    link(a.last, b.first);
    Part r{a.nullable ? both(a.first, b.first) : a.first,
           b.nullable ? both(a.last, b.last) : b.last, a.nullable && b.nullable};
    if (slip == ". handles one nullable side" && r.nullable) r.last = b.last;
    if (slip == ". skips a nullable right only if it is 1" && !b.last.empty() && a.last.size() > 1)
      r.last = b.last;
    return r;
  }

  Part star(Part a) {
    if (slip == "* loops from one last letter" && a.last.size() > 2) {
      link({a.last.front(), a.last.back()}, a.first);
    } else if (slip != "* of a nullable body adds nothing" || !a.nullable) {
      link(a.last, a.first);
    }
    a.nullable = true;
    return a;
  }

  std::string_view slip;
  Automaton result{};
  std::string letters{};
};

}  // namespace

Automaton thompson(std::string_view rpn, std::string_view slip) {
  Thompson rules{slip};
  const Thompson::Part whole = evaluate(rpn, rules);
  rules.result.start = whole.in;
  rules.result.accepts[whole.out] = true;
  return rules.result;
}

Automaton glushkov(std::string_view rpn, std::string_view slip) {
  Glushkov rules{slip};
  const Glushkov::Part start = rules.leaf('^');
  const Glushkov::Part whole = evaluate(rpn, rules);
  rules.link(start.last, whole.first);
  rules.result.accepts[0] = whole.nullable;
  for (const int state : whole.last) rules.result.accepts[state] = true;
  return rules.result;
}

Solution thompson_search() {
  const std::vector<int> all = all_but({});
  return {"Thompson",
          [](const Problem& problem, std::string_view slip) {
            return search(thompson(problem.rpn, slip), problem, slip);
          },
          all,
          {{"+ reuses the left start", all_but({3, 18})},
           {"+ reuses the right end", all_but({7, 19})},
           {". merges two loops", {4, 8, 9, 10, 12, 13, 14, 15, 16, 17, 20}},
           {"* adds no state", all_but({1, 5})},
           {"empty edges have a length", {2, 8, 9, 10, 11}},
           {"a pair is final when first seen", {2, 8, 9, 10, 11}},
           {"empty edges are followed 4 deep", {12, 13, 14, 15, 16, 17}},
           {"an empty cycle pumps the run", {3, 4, 7, 18, 19, 20}}}};
}

Solution glushkov_search() {
  const std::vector<int> all = all_but({});
  return {"Glushkov",
          [](const Problem& problem, std::string_view slip) {
            return search(glushkov(problem.rpn, slip), problem, slip);
          },
          all,
          {{"a state has one edge for a letter", all},
           {"a state has at most four edges", all},
           {"+ is nullable if one side only is", all},
           {". handles one nullable side", all},
           {". skips a nullable right only if it is 1", all},
           {"* loops from one last letter", all},
           {"* of a nullable body adds nothing", all},
           {"words have at most n + k letters", {1, 2, 5, 6, 9, 11}},
           {"a state is visited three times", {1, 2, 5, 6, 8, 9, 10, 11}},
           {"a run is not broken by other letters", {9, 10}},
           {"a run may not pass k", {10}},
           {"a broken run is not begun again", {9, 10}},
           {"the run is the first that is found", {3, 4, 7, 18, 19, 20}},
           {"the search stops after the first gap", {12, 13}},
           {"the search goes on after a match", {13, 16}},
           {"the search goes on where it failed", {13, 14, 16, 17}},
           {"the first start that matches wins", {13, 16}},
           {"suffixes are tried until one fails", {14}},
           {"one state is kept of several", {12, 13, 14, 15, 16, 17}}}};
}

}  // namespace regmax::testing
