// A program of its own, since it replaces the allocator.

#include <gtest/gtest.h>

#include <cstdlib>
#include <new>

#include "regmax/regmax.hpp"

namespace {

std::size_t allocations = 0;

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
  ++allocations;
  void* memory = std::malloc(size);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}

TEST(Searcher, AllocatesNothingOnceWarm) {
  const std::size_t at_start = allocations;
  regmax::Searcher searcher(regmax::Pattern("\\b[a-zя]+\\d*"));
  ASSERT_GT(allocations, at_start);
  const auto search_all = [&] {
    std::uint64_t total = 0;
    for (const char* text :
         {"", "one three22 я", "no 1 here, aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"}) {
      total += searcher.longest(text).value_or(regmax::Match{}).length;
    }
    return total;
  };
  for (int i = 0; i < 10; ++i) search_all();

  const std::size_t when_warm = allocations;
  std::uint64_t total = 0;
  for (int i = 0; i < 1000; ++i) total += search_all();
  EXPECT_EQ(allocations, when_warm);
  EXPECT_EQ(total, 1000U * (7 + 40));
}
