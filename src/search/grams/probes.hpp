// From grams to the probes of the vector kernels, which pass every place where a gram stands.
#pragma once

#include <cstddef>

#include "search/grams/byte_frequencies.hpp"
#include "search/grams/byte_grams.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {

// Shares eight buckets among the grams, merging those that let the least extra text through.
Grams in_buckets(const Grams& grams, const ByteFrequencies& frequencies);

// The probe of a nibble at `offset`, which gives the buckets that allow it.
simd::Probe nibble_probe(const Grams& buckets, std::size_t offset, simd::Probe::Kind kind);

// For `find_probes`: the fewest that pass little else. Of "Shakespeare" in English, S and k screen.
simd::Probes probes_for(const Grams& grams, const ByteFrequencies& frequencies);

struct FailureProbes {
  simd::Probes probes;
  double chance = 1;  // that a place passes
};

// For `find_few_failures`: they pass where the text differs from `gram` in at most `limit` places.
FailureProbes probes_for_near(const Gram& gram, std::size_t limit,
                              const ByteFrequencies& frequencies);

}  // namespace regmax::detail
