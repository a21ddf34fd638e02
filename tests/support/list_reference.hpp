// Random lists of patterns, and their results as searches for each pattern alone give them.
#pragma once

#include <string_view>
#include <vector>

#include "regmax/regmax.hpp"
#include "search/tuning.hpp"
#include "support/generators.hpp"

namespace regmax::testing {

struct ListCase {
  Strings sources;
  Pattern pattern;  // a list of them, or else their union with `|`
  SearchOptions options;
  Strings pieces{};  // for texts that have matches
};

ListCase list_case(Strings sources, const PatternOptions& syntax, const SearchOptions& options);
ListCase random_list_case(Random& random);

// Sends even a single rule down each path, or none.
detail::ListTuning random_list_tuning(Random& random);

class ListReference {
 public:
  explicit ListReference(const ListCase& question);

  // The maximal matches in a record, in the order of `--all`.
  [[nodiscard]] std::vector<Match> all(std::string_view record) const;
  // The best match, or `separately` that of each pattern that has one.
  [[nodiscard]] std::vector<Match> best(std::string_view record) const;

 private:
  [[nodiscard]] Match named(Match match, std::size_t pattern) const;

  bool separately_;
  bool is_list_;
  mutable std::vector<Searcher> searchers_;
};

}  // namespace regmax::testing
