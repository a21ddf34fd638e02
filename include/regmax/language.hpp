#pragma once

/// Questions about a pattern's language L. An answer past 64 bits throws `ErrorKind::limit`.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/common.hpp"
#include "regmax/pattern.hpp"
#include "regmax/warning.hpp"

namespace regmax {

namespace detail {
class WordSource;
}

/// A word that shows an answer.
struct Word {
  std::uint64_t length = 0;
  /// Absent if `length` is over `kMaxTextLength`.
  std::optional<std::string> text;
};

/// The words prefix + loop × n + suffix: each is in L, and their run grows with every n from 0.
struct Pump {
  std::string prefix;
  std::string loop;
  std::string suffix;
};

/// Where `max_run` looks for the run, and its budget.
struct RunOptions {
  At at = At::any;
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// The answer of `max_run`. With no `run` and not `unbounded`, no word qualifies even for k = 0.
struct MaxRun {
  std::optional<std::uint64_t> run;
  bool unbounded = false;
  /// A shortest word of L that reaches `run`, unless it is over `kMaxTextLength`.
  std::optional<std::string> witness;
  /// Present if `unbounded`, unless its parts together are over `kMaxTextLength`.
  std::optional<Pump> pump;
};

/// The greatest k such that a word of L holds `unit`, one or more characters, k times in a row.
[[nodiscard]] MaxRun max_run(const Pattern& pattern, std::string_view unit,
                             const RunOptions& options = {});

/// An answer of `max_run` without its evidence.
struct RunValue {
  std::optional<std::uint64_t> run;
  bool unbounded = false;
};

/// A subexpression, in its pattern's syntax and shortened if long, and its run for each `At`.
struct RunStep {
  std::string expression;
  RunValue any;
  RunValue start;
  RunValue end;
  RunValue whole;
};

/// The budget of `explain_runs`.
struct ExplainOptions {
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// The working of `max_run`: a step for each subexpression, operands first and the pattern last.
/// Throws `ErrorKind::limit` past 2,000 subexpressions.
[[nodiscard]] std::vector<RunStep> explain_runs(const Pattern& pattern, std::string_view unit,
                                                const ExplainOptions& options = {});

/// The answer of `info`.
struct Info {
  bool empty = false;     ///< L has no word.
  bool nullable = false;  ///< L holds the empty word.
  bool finite = false;
  std::optional<Word> shortest;  ///< Absent if L is empty.
  std::optional<Word> longest;   ///< Absent if L is empty or infinite.
};

/// The size of L and the lengths of its words.
[[nodiscard]] Info info(const Pattern& pattern);

/// The conditions that `shortest` must meet, all at once, and its budget.
struct ShortestOptions {
  /// The length is `remainder` modulo `modulus`.
  struct LengthMod {
    std::uint64_t modulus = 1;
    std::uint64_t remainder = 0;
  };
  /// The word has exactly `count` of `character`.
  struct Count {
    char32_t character = 0;
    std::uint64_t count = 0;
  };
  /// The word's count of `character` is `remainder` modulo `modulus`.
  struct CountMod {
    char32_t character = 0;
    std::uint64_t modulus = 1;
    std::uint64_t remainder = 0;
  };
  /// The word holds, starts with, ends with or is `unit` repeated `count` times.
  struct Run {
    std::string unit{};
    std::uint64_t count = 0;
    At at = At::any;
  };

  std::uint64_t min_length = 0;
  std::optional<std::uint64_t> max_length{};
  std::vector<LengthMod> length_mods{};
  std::vector<Count> counts{};
  std::vector<CountMod> count_mods{};
  std::vector<Run> runs{};
  std::vector<Pattern> matching{};      ///< Each matches the word whole.
  std::vector<Pattern> not_matching{};  ///< None matches the word whole.
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// A shortest word of L that meets every condition, if there is one.
[[nodiscard]] std::optional<Word> shortest(const Pattern& pattern,
                                           const ShortestOptions& options = {});

/// How the left language stands to the right one: the first of these that holds.
enum class Relation { equal, subset, superset, disjoint, overlap };

/// The budget of `compare`.
struct CompareOptions {
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// The answer of `compare`, with a shortest word of each part that is not empty.
struct Comparison {
  Relation relation = Relation::equal;
  std::optional<Word> only_left;
  std::optional<Word> only_right;
  std::optional<Word> both;
};

/// How the languages of two patterns differ.
[[nodiscard]] Comparison compare(const Pattern& left, const Pattern& right,
                                 const CompareOptions& options = {});

/// The words of L that `count`, `words` and `sample` are about, and their budget.
struct WordOptions {
  std::uint64_t min_length = 0;
  std::optional<std::uint64_t> max_length{};
  std::vector<Pattern> matching{};      ///< Each matches the word whole.
  std::vector<Pattern> not_matching{};  ///< None matches the word whole.
  std::uint64_t max_memory = kDefaultMaxMemory;
};

/// The answer of `count`.
struct WordCount {
  /// In decimal, since it may pass 64 bits. Absent if not `finite`.
  std::optional<std::string> count;
  bool finite = false;
};

/// The exact number of different words.
[[nodiscard]] WordCount count(const Pattern& pattern, const WordOptions& options = {});

/// Words that are made as they are asked for. It may outlive the pattern and the options.
///
///     regmax::Words list = regmax::words(pattern);
///     while (const regmax::Word* word = list.next()) std::cout << *word->text << '\n';
class Words {
 public:
  Words(Words&& other) noexcept;
  Words& operator=(Words&& other) noexcept;
  ~Words();

  /// The next word, valid until the next call; null after the last. Once it has thrown, or been
  /// moved from, it has no more words.
  [[nodiscard]] const Word* next();

 private:
  friend Words words(const Pattern& pattern, const WordOptions& options);
  friend Words sample(const Pattern& pattern, std::uint64_t seed, const WordOptions& options);

  explicit Words(std::unique_ptr<detail::WordSource> source);

  std::unique_ptr<detail::WordSource> source_;
};

/// Every word once: shortest first, and then by code point. There may be no end to them.
[[nodiscard]] Words words(const Pattern& pattern, const WordOptions& options = {});

/// Independent draws without end, in which every word is equally likely; none if there is no word.
/// A seed gives the same words on every platform. Throws `ErrorKind::argument` if there are
/// infinitely many to draw from.
[[nodiscard]] Words sample(const Pattern& pattern, std::uint64_t seed,
                           const WordOptions& options = {});

/// What may make an answer about L other than expected: `Warning::Kind::needs_context`. It is
/// brief, and silent on a pattern too large to tell. Like any question, it throws if `&`, `~` or
/// lookaround pass the pattern's limits.
[[nodiscard]] std::vector<Warning> language_warnings(const Pattern& pattern);

}  // namespace regmax
