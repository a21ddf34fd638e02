#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/common.hpp"
#include "regmax/list.hpp"
#include "regmax/warning.hpp"

namespace regmax {

namespace detail {
struct ParsedPattern;
}

/// How a pattern is written.
enum class Syntax {
  regex,       ///< RE2's syntax: `(a|b)*c`
  rpn,         ///< Reverse Polish: `ab+*c.`
  textbook,    ///< The symbols of `rpn`, written infix: `(a+b)*c`
  python,      ///< As Python's `re` reads a `str`
  javascript,  ///< As ECMAScript reads it, on characters as with the `u` flag
  pcre,        ///< As PCRE2 reads it in UTF mode
  doa,         ///< An automaton in the DOA format, which every syntax also knows by its header
  literal,     ///< Every character is itself, or with `dna` an IUPAC code
  prosite,     ///< PROSITE's patterns of proteins: `N-{P}-[ST]-x(2,4)`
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
  /// `A&B` is the intersection and `~(A)` the complement, as they always are in `rpn` and
  /// `textbook`.
  bool boolean = false;
  /// `\w`, `\d`, `\s`, `\b` and the POSIX classes follow Unicode (UTS #18, annex C).
  bool unicode = false;
  /// The only characters that words may have, in UTF-8. `.`, negated classes and `~` range over
  /// them.
  std::optional<std::string> alphabet{};
  /// The language is that of every text in which the pattern is found, as grep reads it.
  bool unanchored = false;
};

/// A parsed regular expression: immutable, cheap to copy and safe to share between threads.
class Pattern {
 public:
  /// Parses UTF-8 `source`. Throws `Error`, with the place in `source`, if it is malformed.
  explicit Pattern(std::string_view source, const PatternOptions& options = {});

  /// A list as one pattern, whose language is the union, and whose matches say which item matched.
  /// Each item is parsed by itself. Throws `Error` if one is malformed, or if there is none.
  [[nodiscard]] static Pattern any_of(PatternList list, const PatternOptions& options = {});

  // A move copies, so that every Pattern stays usable.
  Pattern(const Pattern&) = default;
  Pattern& operator=(const Pattern&) = default;

  /// What the pattern was made from. The sources of a list are joined by line feeds.
  [[nodiscard]] std::string_view source() const noexcept;
  [[nodiscard]] const PatternOptions& options() const noexcept;
  /// Empty unless the pattern comes from `any_of`.
  [[nodiscard]] const PatternList& list() const noexcept;

  /// The parts of the source that likely do not mean what their author did.
  [[nodiscard]] const std::vector<Warning>& warnings() const noexcept;

 private:
  friend struct detail::ParsedPattern;
  Pattern() = default;

  std::shared_ptr<const detail::ParsedPattern> parsed_;
};

/// The likely reasons why `pattern` matched nothing in `text`, which may be only a sample of what
/// was searched. Call it only when nothing matched: what it finds may otherwise well be meant.
[[nodiscard]] std::vector<Warning> no_match_warnings(const Pattern& pattern, std::string_view text);

}  // namespace regmax
