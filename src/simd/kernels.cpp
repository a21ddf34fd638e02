// Highway includes this file once for each instruction set.

#include "simd/kernels.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "base/utf8.hpp"

#define HWY_BROKEN_EMU128 1  // so the fallback is plain scalar code under every compiler
#ifdef __wasm_simd128__
#define HWY_COMPILE_ONLY_STATIC  // A module with vector instructions never runs without them.
#else
#define HWY_COMPILE_ALL_ATTAINABLE
#endif
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "simd/filter_kernels-inl.hpp"
#include "simd/record_kernels-inl.hpp"
#include "simd/run_kernels-inl.hpp"
#include "simd/score_kernels-inl.hpp"
#include "simd/text_kernels-inl.hpp"

#if HWY_ONCE
// In later versions of Highway, NEON means "with AES". Not every processor has that, and a compiler
// without run-time dispatch leaves it out. No kernel uses it.
#ifdef HWY_CHOOSE_NEON_WITHOUT_AES
#define REGMAX_CHOOSE_NEON HWY_CHOOSE_NEON_WITHOUT_AES
#else
#define REGMAX_CHOOSE_NEON HWY_CHOOSE_NEON
#endif

namespace regmax::simd {

std::vector<Kernels> compiled_kernels() {
#define REGMAX_KERNELS(name, CHOOSE)    \
  Kernels{name,                         \
          CHOOSE(find_probes),          \
          CHOOSE(find_few_failures),    \
          CHOOSE(find_run),             \
          CHOOSE(span),                 \
          CHOOSE(census),               \
          CHOOSE(count_characters),     \
          CHOOSE(place_after),          \
          CHOOSE(valid_prefix),         \
          CHOOSE(copy_without_space),   \
          CHOOSE(copy_with_line_feeds), \
          CHOOSE(join_lines),           \
          CHOOSE(walk_records),         \
          CHOOSE(bound_scores),         \
          CHOOSE(find_at_least),        \
          CHOOSE(greatest)}
  std::vector<Kernels> all{
      REGMAX_KERNELS("avx512", HWY_CHOOSE_AVX3),     REGMAX_KERNELS("avx2", HWY_CHOOSE_AVX2),
      REGMAX_KERNELS("sse4", HWY_CHOOSE_SSE4),       REGMAX_KERNELS("ssse3", HWY_CHOOSE_SSSE3),
      REGMAX_KERNELS("neon", REGMAX_CHOOSE_NEON),    REGMAX_KERNELS("wasm", HWY_CHOOSE_WASM),
      REGMAX_KERNELS("scalar", HWY_CHOOSE_FALLBACK),
  };
  std::erase_if(all, [](const Kernels& set) { return set.census == nullptr; });
  return all;
}

}  // namespace regmax::simd
#endif
