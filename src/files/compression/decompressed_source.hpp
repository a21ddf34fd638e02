#pragma once

#include "files/compression/formats.hpp"
#include "files/source.hpp"

namespace regmax::detail {

// The text of all the streams in `source`. `facts` must outlive it.
SourcePtr decompressed(SourcePtr source, const Compression& compression, SourceFacts& facts);

}  // namespace regmax::detail
