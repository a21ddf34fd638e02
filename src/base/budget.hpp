#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <memory_resource>
#include <optional>
#include <string_view>

#include "base/cancel.hpp"
#include "base/saturating.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

// Bounds a search that can explode. Memory is counted as it is taken, and work in steps, so that a
// search which is slow without being large ends too. Running out throws.
// A `std::pmr` container that is given the budget counts its own memory.
class Budget final : public std::pmr::memory_resource {
 public:
  explicit Budget(std::uint64_t max_memory)
      : max_memory_(max_memory),
        bytes_left_(std::min(max_memory, kMaxBytes)),
        steps_left_(saturating_multiply(max_memory, kStepsPerByte)) {}

  // From now on, running out is blamed on `subject`, which `source` has at `span`.
  void blame(std::string_view subject, std::string_view source, std::optional<Span> span) {
    subject_ = subject;
    source_ = source;
    span_ = span;
  }

  void take(std::uint64_t bytes) {
    if (bytes > bytes_left_ && max_memory_ > kMaxBytes) {
      throw Error(ErrorKind::limit, "the search passes the fixed memory limit of 32 GiB");
    }
    if (bytes > bytes_left_) fail("space");
    bytes_left_ -= bytes;
  }

  // A step is a few nanoseconds: one edge followed, or one state compared.
  void work(std::uint64_t steps) {
    if (steps > steps_left_) fail("time");
    steps_left_ -= steps;
    poll_cancel_after(steps);
  }

  [[nodiscard]] std::uint64_t steps_left() const { return steps_left_; }
  [[nodiscard]] std::uint64_t bytes_left() const { return bytes_left_; }

  // A search that needs more than is left can only fail, or prove that there is nothing to find.
  // It keeps a small share for the proof, so that it fails quickly.
  void expect(std::uint64_t steps) {
    if (steps > steps_left_) steps_left_ /= 32;
  }

 private:
  static constexpr std::uint64_t kStepsPerByte = 2;
  // Whatever is numbered in 32 bits is charged at least 8 bytes, so its numbers cannot wrap.
  static constexpr std::uint64_t kMaxBytes = std::uint64_t{32} << 30;
  // What the allocator spends on a block beyond its size.
  static constexpr std::size_t kBlockOverhead = 16;

  void* do_allocate(std::size_t bytes, std::size_t alignment) override {
    take(bytes + kBlockOverhead);
    return std::pmr::new_delete_resource()->allocate(bytes, alignment);
  }

  void do_deallocate(void* block, std::size_t bytes, std::size_t alignment) override {
    bytes_left_ += bytes + kBlockOverhead;
    std::pmr::new_delete_resource()->deallocate(block, bytes, alignment);
  }

  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  [[noreturn]] void fail(const char* resource) const {
    int shift = 30;
    while (shift > 0 && (max_memory_ == 0 || max_memory_ % (1U << shift) != 0)) shift -= 10;
    constexpr const char* kUnits[] = {"bytes", "KiB", "MiB", "GiB"};
    const Error error(ErrorKind::memory_limit,
                      fmt::format("{} needs more {} than the memory limit of {} {} allows",
                                  subject_, resource, max_memory_ >> shift, kUnits[shift / 10]),
                      span_);
    throw span_ ? error.with_source(source_) : error;
  }

  std::string_view subject_ = "the search";
  std::string_view source_;
  std::optional<Span> span_;
  std::uint64_t max_memory_;
  std::uint64_t bytes_left_;
  std::uint64_t steps_left_;
};

}  // namespace regmax::detail
