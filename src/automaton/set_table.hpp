#pragma once

#include <map>
#include <utility>
#include <vector>

#include "syntax/char_set.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// Numbers the distinct sets of an automaton that is being built.
class SetTable {
 public:
  SetId intern(const CharSet& set) {
    const auto [entry, is_new] = ids_.try_emplace(set, static_cast<SetId>(sets_.size()));
    if (is_new) sets_.push_back(set);
    return entry->second;
  }

  std::vector<CharSet> take() && { return std::move(sets_); }

 private:
  std::map<CharSet, SetId> ids_;
  std::vector<CharSet> sets_;
};

}  // namespace regmax::detail
