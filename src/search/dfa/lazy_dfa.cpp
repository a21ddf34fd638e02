#include "search/dfa/lazy_dfa.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// The DFA walks a stride, then looks whether it is in a loop. Strides grow while looks fail.
// First strides of 4 to 64 were within 8% of one another.
constexpr std::size_t kMinStride = 16;
constexpr std::size_t kMaxStride = DfaWalker::kMaxGlide;

// A text this short, such as a line, ends before strides or a skipper would pay.
constexpr std::size_t kShortText = 256;

}  // namespace

LazyDfa::LazyDfa(const Program& program, const Tuning& tuning, std::size_t cache_size)
    : program_(&program),
      table_(program, cache_size),
      walker_(program, table_),
      loops_(program, tuning, table_, walker_),
      skips_loops_(tuning.skip_loops),
      stride_(kMinStride) {}

std::size_t LazyDfa::run(std::string_view text, Collector& collector) {
  std::size_t at = 0;
  if (skips_loops_ && text.size() <= kShortText && walker_.offset() == 0) {
    at = walker_.stroll(text, collector);
  }
  while (at < text.size()) {
    const std::size_t until = utf8::ceil_boundary(text, at + stride_);
    while (true) {
      if (loops_.has_old_group()) at += walker_.glide(text.substr(at, until - at));
      at += walker_.walk(text.substr(at, until - at), collector);
      if (at == until) break;
      if (!walker_.build(program_->symbols.read(text, at).symbol, bytes_read())) return at;
    }
    if (at == text.size() || !skips_loops_) continue;
    const std::uint64_t skipped_before = bytes_skipped();
    at += loops_.skip(text.substr(at), kMinStride, collector);
    const bool has_paid = bytes_skipped() - skipped_before >= kMinStride;
    stride_ = has_paid ? kMinStride : std::min(2 * stride_, kMaxStride);
  }
  return at;
}

}  // namespace regmax::detail
