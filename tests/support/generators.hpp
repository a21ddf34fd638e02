// Patterns and texts for exhaustive and seeded tests.
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace regmax::testing {

using Strings = std::vector<std::string>;

// Every word of at most `max_length` of the ASCII `letters`, shortest first.
Strings all_words(std::string_view letters, std::size_t max_length);

// Every reverse Polish pattern of at most `max_size` symbols over the given leaves.
Strings all_rpn_patterns(std::string_view leaves, std::size_t max_size);

// The same sequence for a seed on every platform.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return engine_() % bound; }
  bool one_in(std::size_t bound) { return below(bound) == 0; }

  template <typename Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

  // `count` of `pieces`, joined.
  std::string text(const Strings& pieces, std::size_t count);

  // A regex with `leaves` of `atoms`, joined by every kind of operator.
  std::string regex(const Strings& atoms, std::size_t leaves);

  // The same with lookaround, `&` and `~` as well, nested freely; it needs `boolean`.
  std::string extended_regex(const Strings& atoms, std::size_t leaves);

 private:
  std::mt19937_64 engine_;
};

}  // namespace regmax::testing
