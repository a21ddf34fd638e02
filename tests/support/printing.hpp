// How GoogleTest shows our types.
#pragma once

#include <ostream>

#include "regmax/search.hpp"

namespace regmax {

inline std::ostream& operator<<(std::ostream& out, const Match& match) {
  out << '[' << match.start << ", " << match.end << "):" << match.length << '~' << match.mismatches
      << (match.strand == Strand::forward ? '+' : '-');
  if (match.pattern > 0) out << " of pattern " << match.pattern;
  if (match.score > 0) out << " scores " << match.score << " with " << match.edits << " edits";
  return out;
}

}  // namespace regmax
