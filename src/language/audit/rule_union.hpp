#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "automaton/branches.hpp"
#include "automaton/nfa.hpp"
#include "language/audit/rules.hpp"

namespace regmax::detail {

// The automata of all the rules as one, with their common prefixes merged and each accepting state
// marked with its rule. One walk of a rule against it finds every rule that shares a word with it.
// A rule that starts otherwise costs that walk nothing, so a list of words takes linear time.
class RuleUnion {
 public:
  // `rules` must outlive this.
  explicit RuleUnion(const Rules& rules);

  // The later rules whose automata share a word with that of `rule`, in order, each with a shortest
  // such word. Nothing if the walk passes the budget.
  [[nodiscard]] std::optional<std::vector<Overlap>> overlaps_of(std::size_t rule) const;

 private:
  class Walk;

  // A set in a form that is quick to intersect.
  struct Sketch {
    explicit Sketch(const CharSet& set);

    std::array<std::uint64_t, 2> printable{};  // a bit for each in ASCII, the most readable first
    bool has_others = false;
  };

  const Rules& rules_;
  Nfa nfa_;
  Branches branches_;
  std::vector<Sketch> sketches_;     // by set
  std::vector<std::uint32_t> last_;  // by state: the last rule that it leads to
};

}  // namespace regmax::detail
