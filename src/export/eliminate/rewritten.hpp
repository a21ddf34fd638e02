#pragma once

#include <unordered_map>
#include <utility>

#include "export/eliminate/terms.hpp"

namespace regmax::detail {

// Replaces each term in `root` by `rewrite(terms, term, parts)`, given its parts as rewritten.
template <typename Rewrite>
TermId rewritten(Terms& terms, TermId root, Rewrite rewrite) {
  std::unordered_map<TermId, TermId> results;
  for (TermList open{root}; !open.empty();) {
    const TermId term = open.back();
    if (results.contains(term)) {
      open.pop_back();
      continue;
    }
    terms.work(16 + 4 * terms.parts(term).size());
    TermList parts;
    for (const TermId part : terms.parts(term)) {
      const auto result = results.find(part);
      result != results.end() ? parts.push_back(result->second) : open.push_back(part);
    }
    if (open.back() == term) results[term] = rewrite(terms, term, std::move(parts));
  }
  return results[root];
}

}  // namespace regmax::detail
