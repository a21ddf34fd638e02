// A finder searches a text, part by part, for some of a question's matches.
//
// `regmax longest --dna '(CAG)+'` has two finders, one for each strand. A list may have one for all
// its fixed words and one for each of its other patterns. Whatever calls them treats all alike: it
// gives each the same part of the text, and merges what they find.
//
// Three things have different lifetimes. A Method is compiled once and shared by all threads. Each
// thread makes its own Finder from it, which holds caches. Each text has its own Bookmark, which
// holds the state of the search between two parts, so any thread can take the next part.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "search/collector.hpp"
#include "search/engines/frontier.hpp"
#include "search/tuning.hpp"
#include "search/work.hpp"

namespace regmax::detail {

inline constexpr std::uint64_t kNoOffset = std::numeric_limits<std::uint64_t>::max();

// A stretch of a text, in whole characters. A part at offset 0 starts a new text.
struct Part {
  std::string_view text;
  std::uint64_t offset = 0;
  bool is_last = false;  // The text is one record, without a separator, and ends with this part.
  std::size_t separators = 0;

  [[nodiscard]] std::uint64_t end() const { return offset + text.size(); }
};

// Which matches the caller will use. A finder may give others as well.
struct Goal {
  enum class Keep { best, best_of_each_record, all };

  Keep keep = Keep::best;
  // The least merit (see results/ranking.hpp) that the user asks for.
  std::uint64_t least = 0;
  // With Keep::all, only so many of the best maximal matches are used.
  std::optional<std::uint64_t> top{};
};

// Where one finder's search of one text stands between two parts.
struct Bookmark {
  // What a finder must remember besides the frontier.
  struct Memory {
    using Visit = std::function<void(const Match&)>;

    virtual ~Memory() = default;
    // Visits the matches that are undecided so far, and that end at `since` or later. The driver
    // keeps their text, wherever they lie.
    virtual void visit_undecided(std::uint64_t /*since*/, const Visit& /*visit*/) const {}
  };

  // The finder's own kind of memory, which the first call makes from `arguments`.
  template <typename Kind, typename... Arguments>
  Kind& memory_as(const Arguments&... arguments) {
    if (!memory) memory = std::make_unique<Kind>(arguments...);
    return static_cast<Kind&>(*memory);
  }

  Frontier frontier{};
  std::unique_ptr<Memory> memory{};
  // The finder searches no other text until this one ends, so it need not save its state.
  bool keeps_finder = false;
};

// What is known of the text before a part, while the earlier parts are still being scanned.
struct Prelude {
  // The end of the record that the part continues, and whether that is all of it so far.
  std::string_view lead;
  bool is_whole;
  // A recent frontier, with only the candidates that are too old for a lead to show, such as that
  // of `^.*`. They are likely to be still alive.
  const Frontier& old;
};

// What a finder makes of one part.
struct Findings {
  // The matches that have become certain, with their strand and pattern, in any order. They may lie
  // in earlier parts of the open record, and inside one another. The end of a record decides all.
  Collector found;
  // No match of a later part starts before this offset.
  std::uint64_t settled = kNoOffset;
  // The driver must keep the text from this offset on, to show a match of a later part.
  std::uint64_t text_from = kNoOffset;
  // After an early scan, the frontier that it assumed before the part, and the one that it reached.
  std::optional<Frontier> guess;
  Frontier after;
  // Whatever else an early scan leaves for `scan`.
  std::unique_ptr<Bookmark::Memory> early;
};

class Finder {
 public:
  Finder() = default;
  Finder(const Finder&) = delete;
  Finder& operator=(const Finder&) = delete;
  virtual ~Finder() = default;

  // Searches the part that follows `bookmark`, and moves that past it. `wanted` is the least merit
  // that matters in the part's first record, for a match that starts after all that were reported.
  // If `findings` has a guess, it holds an early scan of this part, which may spare the work.
  virtual void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
                    Findings& findings) = 0;

  // Scans a part before its turn, if the finder can guess the frontier at its start.
  virtual void scan_early(const Part& /*part*/, const Goal& /*goal*/, std::uint64_t /*wanted*/,
                          const Prelude& /*prelude*/, Findings& /*findings*/) {}

  // Adds the bytes that each of its stages has read.
  virtual void add_work(Work& work) const = 0;
};

// A compiled way to find some of a question's matches. It is immutable.
struct Method {
  std::function<std::unique_ptr<Finder>(const Tuning&)> make_finder;
  // Its size, as `--stats` shows it: "4 states, 5 symbols".
  std::string summary;
  // The pattern of a list that all its matches belong to, if there is only one.
  std::optional<std::uint32_t> pattern{};
  bool matches_nothing = false;
};

}  // namespace regmax::detail
