#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "regmax/common.hpp"
#include "regmax/pattern.hpp"
#include "regmax/unpack.hpp"

namespace regmax {

/// What a piece of the text must be: a word of L, or a prefix, suffix or substring of one.
/// Assertions see the text around a `word`; otherwise they only shape L.
enum class Of { word, prefix, suffix, factor };

/// A strand of DNA. Each is searched as a text of its own.
enum class Strand : std::uint8_t { forward, reverse, both };

/// Which pieces of a text count as matches.
struct SearchOptions {
  At at = At::any;
  Of of = Of::word;
  /// Ignore shorter pieces. Default: 0 for the longest match, 1 for the maximal ones.
  std::optional<std::uint64_t> min_length{};
  /// A piece may differ from a word of its length in so many places. Assertions see the text as
  /// it is.
  std::uint64_t mismatches = 0;
  /// Default: both for a pattern with `PatternOptions::dna`. Any other has only the forward one.
  std::optional<Strand> strand{};
  /// Search for each pattern of a list as if it were alone, so that a match is reported even if it
  /// lies inside a match of another pattern.
  bool separately = false;
  /// Allow substitutions, insertions and deletions, each at this cost. The piece with the highest
  /// score then takes the place of the longest one; on a tie, the shortest. `all` and `top`
  /// take each strand's best piece, and then do the same to its left and right. Assertions do not
  /// see the text, and `mismatches` and `min_length` are refused.
  std::optional<std::uint64_t> penalty{};
  /// With `penalty`, ignore lower scores. Default: 1.
  std::optional<std::uint64_t> min_score{};
};

/// The bytes [start, end) of a text, which hold `length` characters.
struct Match {
  std::uint64_t start = 0;
  std::uint64_t end = 0;
  std::uint64_t length = 0;
  /// The fewest with which the piece matches.
  std::uint32_t mismatches = 0;
  /// On the `reverse` one, it is the `reverse_complement` of those bytes that matches.
  Strand strand = Strand::forward;
  /// In a list, the index of the pattern that matches.
  std::uint32_t pattern = 0;
  /// With `SearchOptions::penalty`, the fewest edits that reach `score`, which is the number of
  /// matching characters less the penalties. Otherwise both are 0.
  std::uint32_t edits = 0;
  std::uint64_t score = 0;

  friend bool operator==(const Match&, const Match&) = default;

  /// A match unpacks into three: `auto [start, end, length] = match;`.
  template <std::size_t Index, typename Self>
    requires std::is_same_v<std::remove_cvref_t<Self>, Match>
  friend auto&& get(Self&& match) {
    return detail::unpack<Index, Self>(match.start, match.end, match.length);
  }
};

/// The other strand of a sequence of nucleotides or IUPAC codes, in the same letter case.
[[nodiscard]] std::string reverse_complement(std::string_view sequence);

/// The longest match, wherever it starts; on a tie, the earliest. `text` is one record, in which
/// invalid UTF-8 matches nothing. For many texts, a `Searcher` is much quicker.
[[nodiscard]] std::optional<Match> longest(const Pattern& pattern, std::string_view text,
                                           const SearchOptions& options = {});

/// Searches one text after another, keeping what it has learnt of the pattern.
/// Each thread needs its own.
class Searcher {
 public:
  /// Throws `Error` if the pattern's automaton is too large.
  explicit Searcher(const Pattern& pattern, const SearchOptions& options = {});
  Searcher(Searcher&& other) noexcept;
  Searcher& operator=(Searcher&& other) noexcept;
  ~Searcher();

  /// As `regmax::longest`. It allocates only while it meets new states, needs a larger buffer, or
  /// remakes its filters on a long text. With `separately` it still gives one match, the best of
  /// all the patterns; `top(text, 1)` gives the best of each.
  [[nodiscard]] std::optional<Match> longest(std::string_view text);

  /// Every maximal match (one that lies inside no other; they may overlap), in text order.
  [[nodiscard]] std::vector<Match> all(std::string_view text);

  /// The `count` longest maximal matches, longest first, then earliest first. With `separately`,
  /// that many for each pattern, in the order of the list.
  [[nodiscard]] std::vector<Match> top(std::string_view text, std::size_t count);

 private:
  class Impl;
  std::unique_ptr<Impl> impl_;
};

/// Searches one text that arrives in chunks. Offsets count from the start of the first chunk. It
/// keeps none of the text, except the last few characters for a list of patterns, and undecided
/// pieces when it reports them with a penalty.
class Stream {
 public:
  /// Throws `Error` if the pattern's automaton is too large.
  explicit Stream(const Pattern& pattern, const SearchOptions& options = {});
  /// Also passes `on_match` each match of `Searcher::all`, once no later text can extend it.
  /// `min_length` then defaults to 1. If `on_match` throws, the stream is spent.
  ///
  /// For a list of patterns, a match may come a few characters late: about as many as the longest
  /// pattern of fixed length has. `finish` reports those that are left.
  Stream(const Pattern& pattern, const SearchOptions& options,
         std::function<void(const Match&)> on_match);
  Stream(Stream&& other) noexcept;
  Stream& operator=(Stream&& other) noexcept;
  ~Stream();

  /// Takes the next chunk, which may end in the middle of a character.
  void feed(std::string_view chunk);

  /// Ends the text and gives its longest match. The stream is then ready for a new text.
  std::optional<Match> finish();

 private:
  class Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace regmax

template <>
struct std::tuple_size<regmax::Match> : std::integral_constant<std::size_t, 3> {};
template <std::size_t Index>
struct std::tuple_element<Index, regmax::Match> : std::type_identity<std::uint64_t> {};
