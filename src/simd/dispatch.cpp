// Chooses the kernels at run time. Highway's own dispatcher lives in libhwy, whose version 1.0
// calibrates a timer when loaded: 4 ms a process, in which regmax can search 30 MB.

#include <algorithm>
#include <cstdlib>

#include "simd/kernels.hpp"

namespace regmax::simd {
namespace {

bool processor_runs([[maybe_unused]] std::string_view name) {
#if defined(__x86_64__) || defined(__i386__)
  // Each level has the features that Highway compiles it with (HWY_TARGET_STR, in its
  // set_macros-inl.h); versions after 1.0.3 add AVX-512 CD. F16C is left out: Clang 16 cannot ask
  // for it, and no processor has AVX2 without it.
  __builtin_cpu_init();
  const bool ssse3 = __builtin_cpu_supports("sse2") && __builtin_cpu_supports("ssse3");
  const bool sse4 = ssse3 && __builtin_cpu_supports("sse4.1") && __builtin_cpu_supports("sse4.2") &&
                    __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes");
  const bool avx2 = sse4 && __builtin_cpu_supports("avx") && __builtin_cpu_supports("avx2") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") &&
                    __builtin_cpu_supports("fma");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512vl") &&
                      __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  if (name == "ssse3") return ssse3;
  if (name == "sse4") return sse4;
  if (name == "avx2") return avx2;
  if (name == "avx512") return avx512;
#endif
  return true;
}

const Kernels*& chosen_kernels() {
  static const Kernels* chosen = [] {
    const std::span<const Kernels> supported = supported_kernels();
    const char* name = std::getenv("REGMAX_VECTOR");
    const auto named = std::ranges::find(supported, name != nullptr ? name : "", &Kernels::name);
    return named != supported.end() ? &*named : &supported.front();
  }();
  return chosen;
}

}  // namespace

std::span<const Kernels> supported_kernels() {
  static const std::vector<Kernels> supported = [] {
    std::vector<Kernels> all = compiled_kernels();
    std::erase_if(all, [](const Kernels& set) { return !processor_runs(set.name); });
    return all;
  }();
  return supported;
}

const Kernels& kernels() { return *chosen_kernels(); }

void use_kernels(const Kernels& chosen) { chosen_kernels() = &chosen; }

}  // namespace regmax::simd
