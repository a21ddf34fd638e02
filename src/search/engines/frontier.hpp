// What the three forward engines have in common.
//
// A thread is a state of the automaton and the earliest start that reaches it. Threads are kept
// oldest first, so the first accepting one gives the longest match that ends at a position. An
// engine sees that a match has ended when it reads the next symbol, which gives its context.
//
// Each engine has:
//   restore(frontier), save(threads)   Take up, or hand over, a search in progress.
//   run(text, collector)               Reads whole characters, and returns how many bytes it read.
//   finish(collector)                  The record ends here.
//   oldest_start()                     Where the oldest thread started; with none, the position.
#pragma once

#include <cstdint>
#include <vector>

#include "automaton/nfa.hpp"
#include "search/collector.hpp"

namespace regmax::detail {

struct LiveThread {
  std::uint64_t start;
  StateId state;
  std::uint64_t length;

  friend auto operator<=>(const LiveThread&, const LiveThread&) = default;
};

// A search between two characters, in a form that any engine can take up.
struct Frontier {
  std::uint64_t offset = 0;
  Context before = Context::edge;
  std::vector<LiveThread> threads;  // sorted

  [[nodiscard]] std::uint64_t oldest_start() const {
    return threads.empty() ? offset : threads.front().start;
  }
};

// A place in the text. Characters count from any origin, since only differences are used.
struct Position {
  std::uint64_t byte = 0;
  std::int64_t character = 0;

  void advance(std::uint32_t bytes) {
    byte += bytes;
    ++character;
  }

  void advance_by(std::size_t bytes, std::size_t characters) {
    byte += bytes;
    character += static_cast<std::int64_t>(characters);
  }

  // Of a thread, when the present is character 0.
  static Position start_of(const LiveThread& thread) {
    return {thread.start, -static_cast<std::int64_t>(thread.length)};
  }

  [[nodiscard]] LiveThread thread_until(Position now, StateId state) const {
    return {byte, state, static_cast<std::uint64_t>(now.character - character)};
  }
};

inline void report(Position start, Position end, Collector& collector) {
  const std::int64_t length = end.character - start.character;
  if (length >= collector.need()) [[unlikely]] {
    collector.add({start.byte, end.byte, static_cast<std::uint64_t>(length)});
  }
}

}  // namespace regmax::detail
