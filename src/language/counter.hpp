#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <utility>

#include "automaton/nfa.hpp"
#include "base/saturating.hpp"
#include "regmax/common.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

// A condition on a word, as an automaton whose states are numbers from 0 and need no storage.
class Counter {
 public:
  // With no `characters`, these two count every character; else the one that is given.
  static Counter modulo(std::u32string characters, std::uint64_t modulus, std::uint64_t remainder) {
    return {Kind::modulo, std::move(characters), modulus - 1, remainder};
  }
  static Counter exactly(std::u32string characters, std::uint64_t count) {
    return {Kind::exactly, std::move(characters), count, count};
  }
  // Guesses where the run starts, and then counts its characters.
  static Counter run(std::u32string unit, std::uint64_t count, At at) {
    const std::uint64_t length = saturating_multiply(unit.size(), count);
    return {Kind::run, std::move(unit), length, length, at};
  }
  static Counter always() { return modulo({}, 1, 0); }

  // The characters that it tells from all others.
  [[nodiscard]] const std::u32string& characters() const { return characters_; }
  [[nodiscard]] std::uint64_t last() const { return last_; }
  // The value that accepts. No shorter word reaches it.
  [[nodiscard]] std::uint64_t goal() const { return goal_; }

  // The same condition with every value stored, so only for a small `last`.
  [[nodiscard]] Nfa automaton() const;

  // Calls `visit` with each value that may follow `value` on reading `character`.
  template <typename Visit>
  void step(std::uint32_t value, char32_t character, Visit visit) const {
    if (kind_ == Kind::run) {
      if ((value == 0 && (at_ == At::any || at_ == At::end)) ||
          (value == last_ && (at_ == At::any || at_ == At::start))) {
        visit(value);
      }
      const auto period = static_cast<std::uint32_t>(characters_.size());
      if (value != last_ && characters_[value % period] == character) visit(after(value));
    } else if (!characters_.empty() && characters_.front() != character) {
      visit(value);
    } else if (value != last_) {
      visit(after(value));
    } else if (kind_ == Kind::modulo) {
      visit(0);
    }
  }

 private:
  enum class Kind : std::uint8_t { modulo, exactly, run };

  Counter(Kind kind, std::u32string characters, std::uint64_t last, std::uint64_t goal,
          At at = At::any)
      : kind_(kind), characters_(std::move(characters)), last_(last), goal_(goal), at_(at) {}

  static std::uint32_t after(std::uint32_t value) {
    if (value != std::numeric_limits<std::uint32_t>::max()) return value + 1;
    throw Error(ErrorKind::limit, "a count in the search passes the limit of 32 bits");
  }

  Kind kind_;
  std::u32string characters_;
  std::uint64_t last_;
  std::uint64_t goal_;
  At at_;
};

}  // namespace regmax::detail
