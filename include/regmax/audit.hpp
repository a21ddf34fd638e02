#pragma once

/// Which patterns of a list are not needed, and which have a word in common. Patterns are given by
/// their indices in `Pattern::list()`. With `PatternOptions::unanchored`, the words of a pattern
/// are the texts in which it is found.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "regmax/common.hpp"
#include "regmax/language.hpp"
#include "regmax/pattern.hpp"
#include "regmax/warning.hpp"

namespace regmax {

/// How to judge a list.
struct AuditOptions {
  /// For `audit`: the order of the patterns does not matter. From the last to the first, a pattern
  /// is dropped if the others that are left cover it, so all that are not needed can go together.
  bool any_order = false;
  /// The budget of each question about one pattern. Every thread has its own.
  std::uint64_t max_memory = kDefaultMaxMemory;
  /// Default: `default_threads()`. The answer never depends on it.
  std::optional<std::uint64_t> threads{};
  /// Told how many patterns have been judged. Calls come one at a time, but from any thread.
  std::function<void(std::size_t)> on_progress{};
};

/// What `audit` says of one pattern. Its rivals are the earlier patterns, or with `any_order` all
/// the others that are kept.
struct Verdict {
  /// Whether it has a word that no rival has. Absent if that is undecided: a warning says why.
  std::optional<bool> needed{};
  /// If it is needed, a shortest such word.
  std::optional<Word> witness{};
  /// If it is not, rivals that together have all its words, and of which none can be left out. They
  /// are in rising order, and there are none if it has no word.
  std::vector<std::size_t> covered_by{};
};

/// The answer of `audit`.
struct Audit {
  /// One for each pattern.
  std::vector<Verdict> verdicts;
  /// One for each that is undecided: `over_budget`, or `needs_context` if it has no word only
  /// because its assertions need text around it.
  std::vector<Warning> warnings;
};

/// Judges every pattern of a list, which comes from `Pattern::any_of`.
[[nodiscard]] Audit audit(const Pattern& list, const AuditOptions& options = {});

/// Two patterns, and a shortest word of both.
struct Overlap {
  std::size_t first = 0;
  std::size_t second = 0;
  Word witness{};
};

/// The answer of `overlaps`.
struct Overlaps {
  /// In rising order, and each with `first` less than `second`.
  std::vector<Overlap> pairs;
  /// `over_budget` names the pairs that are undecided, and `needs_context` is as in `Audit`.
  std::vector<Warning> warnings;
};

/// Every pair of patterns of a list that have a word in common.
[[nodiscard]] Overlaps overlaps(const Pattern& list, const AuditOptions& options = {});

}  // namespace regmax
