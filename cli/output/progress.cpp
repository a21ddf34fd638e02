#include "output/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <string>

namespace regmax::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::seconds kDelay{1};
constexpr std::chrono::milliseconds kTick{200};

struct Shared {
  std::mutex mutex;
  std::condition_variable on_stop;
  bool stopped = false;
  std::size_t width = 0;  // of the line on the screen
  Clock::time_point last_output = Clock::now();
  std::uint64_t bytes = 0;
  std::optional<std::uint64_t> total;
  std::uint64_t patterns = 0;  // If there are any, `total` counts them too.
};

Shared& shared() {
  static Shared state;
  return state;
}

// Spaces rather than an escape sequence, so that any terminal will do.
void draw(Shared& state, const std::string& line) {
  if (state.width == 0 && line.empty()) return;
  std::fputs(fmt::format("\r{:{}}\r", line, std::max(state.width, line.size())).c_str(), stderr);
  state.width = line.size();
}

std::string status(const Shared& state, Clock::duration elapsed) {
  constexpr std::uint64_t kMegabyte = 1'000'000;
  std::string done = "working";
  if (state.total && state.patterns > 0) {
    done = fmt::format("{} of {} patterns", state.patterns, *state.total);
  } else if (state.total && state.bytes > 0 && state.bytes <= *state.total) {
    done = fmt::format("{} of {} MB ({}%)", state.bytes / kMegabyte, *state.total / kMegabyte,
                       100 * state.bytes / *state.total);
  } else if (state.bytes > 0) {
    done = fmt::format("{} MB", state.bytes / kMegabyte);
  }
  return fmt::format("regmax: {}, {} s", done, elapsed / std::chrono::seconds(1));
}

void tick(Shared& state) {
  const Clock::time_point start = Clock::now();
  std::unique_lock lock(state.mutex);
  while (!state.on_stop.wait_for(lock, kTick, [&] { return state.stopped; })) {
    if (Clock::now() - state.last_output >= kDelay)
      draw(state, status(state, Clock::now() - start));
  }
}

}  // namespace

ProgressLine::ProgressLine() {
  if (isatty(STDERR_FILENO) != 0) ticker_ = std::thread(tick, std::ref(shared()));
}

ProgressLine::~ProgressLine() {
  stop_progress();
  if (ticker_.joinable()) ticker_.join();
}

void set_progress(std::uint64_t bytes, std::optional<std::uint64_t> total) {
  const std::scoped_lock lock(shared().mutex);
  shared().bytes = bytes;
  shared().total = total;
}

void set_progress_of_patterns(std::uint64_t done, std::uint64_t total) {
  const std::scoped_lock lock(shared().mutex);
  shared().patterns = done;
  shared().total = total;
}

void stop_progress() {
  const std::unique_lock lock = pause_progress();
  shared().stopped = true;
  shared().on_stop.notify_all();
}

std::unique_lock<std::mutex> pause_progress() {
  std::unique_lock lock(shared().mutex);
  draw(shared(), "");
  shared().last_output = Clock::now();
  return lock;
}

}  // namespace regmax::cli
