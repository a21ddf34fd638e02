// "Simplifies" α by an identity that is false, and then solves the task rightly.

#include "automata.hpp"

namespace regmax::testing {
namespace {

struct Rewriting {
  struct Term {
    std::string rpn, left, right;
    bool nullable;

    [[nodiscard]] bool is(char root) const { return rpn.back() == root; }
  };

  static std::string sorted(std::string text) {
    std::ranges::sort(text);
    return text;
  }

  static Term leaf(char symbol) { return {{symbol}, "", "", symbol == '1'}; }

  [[nodiscard]] Term sum(const Term& a, const Term& b) const {
    if (slip == "A* + B* is (A + B)*" && a.is('*') && b.is('*'))
      return {a.left + b.left + "+*", a.left + b.left + '+', "", true};
    if (slip == "A* + letter is A*" && a.is('*') && b.rpn.size() == 1) return a;
    if (slip == "branches of one size are equal" && a.rpn.size() > 3 &&
        a.rpn.size() == b.rpn.size())
      return a;
    if (slip == "branches with the same symbols are equal" && sorted(a.rpn) == sorted(b.rpn))
      return a;
    return {a.rpn + b.rpn + '+', a.rpn, b.rpn, a.nullable || b.nullable};
  }

  [[nodiscard]] Term product(const Term& a, const Term& b) const {
    if (slip == "A A* is A*" && b.is('*') && a.rpn == b.left) return b;
    if (slip == "A A is A if nullable" && a.nullable && a.rpn == b.rpn) return a;
    if (slip == "(A + B)(C + D) is AC + BD" && a.is('+') && b.is('+'))
      return {a.left + b.left + '.' + a.right + b.right + ".+", "1", "1", false};
    return {a.rpn + b.rpn + '.', a.rpn, b.rpn, a.nullable && b.nullable};
  }

  [[nodiscard]] Term star(const Term& a) const {
    std::string body = a.rpn;
    if (slip == "(A B*)* is (A + B)*" && a.is('.') && a.right.ends_with('*'))
      body = a.left + a.right + '+';
    if (slip == "(A + B*)* is A* + B*" && a.is('+') && a.right.ends_with('*'))
      return {a.left + '*' + a.right + '+', a.left + '*', a.right, true};
    if (slip == "(A* B*)* is A* B*" && a.is('.') && a.left.ends_with('*') && a.right.ends_with('*'))
      return a;
    return {body + '*', body, "", true};
  }

  std::string_view slip;
};

}  // namespace

Solution rewriting() {
  const std::vector<int> all = all_but({});
  // Counts do not depend on order, and a run at an end crosses into no second round.
  const std::vector<int> ordered = all_but({1, 2, 5, 6, 11});
  const std::vector<int> mixing = all_but({3, 7, 18, 19});
  return {"rewriting",
          [](const Problem& problem, std::string_view slip) {
            Rewriting rules{slip};
            return search(glushkov(evaluate(problem.rpn, rules).rpn, ""), problem, "");
          },
          all,
          {{"A* + B* is (A + B)*", mixing},
           {"A* + letter is A*", all},
           {"branches of one size are equal", all},
           {"branches with the same symbols are equal", ordered},
           {"A A* is A*", all_but({1, 5})},
           {"A A is A if nullable", all},
           {"(A + B)(C + D) is AC + BD", all},
           {"(A B*)* is (A + B)*", all_but({1, 5, 7, 19})},
           {"(A + B*)* is A* + B*", mixing},
           {"(A* B*)* is A* B*", all_but({1, 2, 5, 6, 11, 3, 7, 18, 19})}}};
}

}  // namespace regmax::testing
