// How GoogleTest shows our types.
#pragma once

#include <ostream>

#include "regmax/search.hpp"

namespace regmax {

inline std::ostream& operator<<(std::ostream& out, const Match& match) {
  return out << '[' << match.start << ", " << match.end << "):" << match.length << '~'
             << match.mismatches << (match.strand == Strand::forward ? '+' : '-');
}

}  // namespace regmax
