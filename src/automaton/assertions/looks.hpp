// What a pattern's looks come to, a letter at a time.
//
// Given the past and the next letter, every look becomes a formula about the text after that
// letter. Before `a`, `(?=ab|c)` becomes "a b comes next", and before `c` it is true. The past is
// the states that the bodies of the lookbehinds are in; each comes with a formula, since it may
// have passed a lookahead of its own. Inner looks are worked out before the outer ones that test
// them, so nesting needs no recursion.

#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "automaton/assertions/flat_lookbehinds.hpp"
#include "automaton/assertions/formula.hpp"
#include "automaton/assertions/letters.hpp"
#include "automaton/assertions/look_bodies.hpp"
#include "automaton/assertions/past.hpp"
#include "automaton/gaps.hpp"
#include "automaton/sequence_table.hpp"

namespace regmax::detail {

// A Conjunction, by its number.
using ClaimsId = std::uint32_t;
inline constexpr ClaimsId kNoClaims = 0;

class Looks {
 public:
  Looks(std::span<const Look> looks, const AssertionLetters& letters, Budget& budget);

  [[nodiscard]] Past at_record_start() const;
  Past after(Past past, ClassId letter);

  // Forgets what cannot bear on a look that is tested so many characters on. Before
  // `.{20}(?<=a.{20})` only the last character then counts, where 21 would make 2^21 pasts.
  Past for_tests_at(Distance tests, Past past);

  // The claims once `condition`, a look, must hold here too; nothing if it cannot.
  std::optional<ClaimsId> with(ClaimsId claims, Condition condition, Past past);

  // If only the next neighbour is left to decide `condition`, a look: those that meet it.
  std::optional<NeighbourMask> neighbours_meeting(Condition condition, Past past);

  // What is left of the claims after the letter: they hold if one of these does.
  std::span<const ClaimsId> left_of(ClaimsId claims, Past past, ClassId letter);

  [[nodiscard]] bool needs_past(LookId look) const { return bodies_.bodies[look].needs_past; }
  [[nodiscard]] bool claims_need_past(ClaimsId claims) const;

 private:
  // A position of which the past and the next letter are known.
  struct Moment {
    Past past;
    ClassId letter;
    std::vector<Formula> holds{};       // by look
    std::map<LookId, Formula> fails{};  // those that have been asked for
    std::map<ClaimsId, std::vector<ClaimsId>> left{};
    std::uint32_t next_lookbehinds = Past::kForgotten;
  };

  Moment& moment(Past past, ClassId letter);
  Formula step_lookbehind(LookId look, Moment& now, std::vector<std::uint32_t>& next);
  Formula truth(Condition condition, Moment& now);
  Formula left_of_state(StateId state, Moment& now);
  Formula left_of_claims(ClaimsId claims, Moment& now);
  template <typename Visit>
  void walk(StateId from, const Formula& provided, Moment& now, Visit visit);
  ClaimsId intern(const Conjunction& claims);

  LookBodies bodies_;
  Gaps gaps_;
  const AssertionLetters& letters_;
  Budget& budget_;
  SequenceTable claims_;
  SequenceTable lookbehinds_;  // pairs of a state and its claims, by state
  std::unordered_map<std::uint64_t, Moment> moments_;
  // If it suits them, it answers for the lookbehinds, and the moments know nothing of those.
  std::optional<FlatLookbehinds> flat_;
};

}  // namespace regmax::detail
