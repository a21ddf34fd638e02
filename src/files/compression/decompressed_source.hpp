#pragma once

#include "files/source.hpp"
#include "input/signatures.hpp"

namespace regmax::detail {

// The text of all the streams in `source`. `facts` must outlive it.
SourcePtr decompressed(SourcePtr source, Compression compression, SourceFacts& facts);

}  // namespace regmax::detail
