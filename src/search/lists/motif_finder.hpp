// The finder for a set of motifs. A match depends only on the text near it, so all that one part
// needs of the one before is its last few characters, which are read again.
#pragma once

#include "search/finder.hpp"
#include "search/lists/motif_set.hpp"

namespace regmax::detail {

// `motifs` has been compiled.
Method motif_method(MotifSet motifs);

}  // namespace regmax::detail
