// What is left of a pattern's assertions once they are compiled away: how the text around a match
// bears on it. Inside the match they have become ordinary states.
//
// The text before a match comes down to a *context*, the state of a DFA that runs along the record,
// and each context has its own start state. An accepting state has a *duty*, a state of an NFA that
// the text after the match must lead to acceptance. For `(?<=->)\w+(?=\()` the contexts are "after
// ->", "after -" and "elsewhere", and the one duty is "a ( comes next".

#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "automaton/alphabet.hpp"
#include "automaton/nfa.hpp"

namespace regmax::detail {

// What the letter after a match says of its duty. Only a lookahead can leave it `open`.
enum class Verdict : std::uint8_t { failed, met, open };

// By default, those of a pattern without assertions.
struct Surroundings {
  // The characters fall into classes, to which come an invalid byte and the edge of the record.
  // Together they are the letters.
  std::vector<CharSet> classes{CharSet::all()};
  // Both by letter within context, or duty. A duty that is met leads to kNoDuty alone.
  std::vector<ContextId> next_contexts{kRecordStart, kRecordStart, kRecordStart};
  std::vector<std::vector<DutyId>> next_duties{{kNoDuty}, {kNoDuty}, {kNoDuty}};
  // This many characters before a position decide its context, if any number does.
  std::optional<std::uint64_t> context_length = 0;

  [[nodiscard]] ClassId invalid_byte() const { return static_cast<ClassId>(classes.size()); }
  [[nodiscard]] ClassId edge() const { return invalid_byte() + 1; }
  [[nodiscard]] ClassId letters() const { return invalid_byte() + 2; }
  [[nodiscard]] ContextId contexts() const { return ContextId(next_contexts.size() / letters()); }
  [[nodiscard]] DutyId duties() const { return DutyId(next_duties.size() / letters()); }

  [[nodiscard]] ContextId context_after(ContextId context, ClassId letter) const {
    return next_contexts[std::size_t{context} * letters() + letter];
  }

  // The duty is met if one of these is.
  [[nodiscard]] std::span<const DutyId> duties_after(DutyId duty, ClassId letter) const {
    return next_duties[std::size_t{duty} * letters() + letter];
  }

  [[nodiscard]] Verdict verdict(DutyId duty, ClassId letter) const {
    const std::span<const DutyId> next = duties_after(duty, letter);
    if (next.empty()) return Verdict::failed;
    return next.front() == kNoDuty ? Verdict::met : Verdict::open;
  }

  [[nodiscard]] bool is_met_only_at_edge(DutyId duty) const {
    for (ClassId letter = 0; letter < edge(); ++letter) {
      if (verdict(duty, letter) != Verdict::failed) return false;
    }
    return true;
  }
};

// The automaton of a pattern's matches inside a text: trimmed, and without assertion states.
struct Matcher {
  Nfa nfa;
  Surroundings surroundings{};
};

// Drops the duties that no text meets and the states that lead only to them, and merges the
// contexts that no later start tells apart.
Matcher reduced(Matcher matcher);

}  // namespace regmax::detail
