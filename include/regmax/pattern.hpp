#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>

#include "regmax/common.hpp"

namespace regmax {

namespace detail {
struct ParsedPattern;
}

/// How a pattern is written.
enum class Syntax {
  regex,     ///< RE2's syntax: `(a|b)*c`
  rpn,       ///< Reverse Polish: `ab+*c.`
  textbook,  ///< The symbols of `rpn`, written infix: `(a+b)*c`
};

/// The size in bytes of the largest pattern.
inline constexpr std::size_t kMaxPatternSize = std::size_t{16} << 20;

/// How to read a pattern.
struct PatternOptions {
  Syntax syntax = Syntax::regex;
  /// Match letters in either case, by Unicode simple folding.
  bool ignore_case = false;
  /// The most states that a question may spend on the pattern's automaton, with counts unrolled.
  std::uint64_t max_states = 10'000'000;
  /// The bytes that `&`, `~` and lookaround may spend on building that automaton.
  std::uint64_t max_memory = kDefaultMaxMemory;
  /// Letters are nucleotides, and IUPAC codes stand for sets of them.
  bool dna = false;
};

/// A parsed regular expression: immutable, cheap to copy and safe to share between threads.
class Pattern {
 public:
  /// Parses UTF-8 `source`. Throws `Error`, with the place in `source`, if it is malformed.
  explicit Pattern(std::string_view source, const PatternOptions& options = {});

  // A move copies, so that every Pattern stays usable.
  Pattern(const Pattern&) = default;
  Pattern& operator=(const Pattern&) = default;

  /// What the pattern was made from.
  [[nodiscard]] std::string_view source() const noexcept;
  [[nodiscard]] const PatternOptions& options() const noexcept;

 private:
  friend struct detail::ParsedPattern;
  std::shared_ptr<const detail::ParsedPattern> parsed_;
};

}  // namespace regmax
