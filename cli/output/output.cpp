#include "output/output.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <system_error>
#include <utility>
#include <vector>

#include "output/progress.hpp"

namespace regmax::cli {
namespace {

constexpr std::size_t kBufferSize = std::size_t{64} << 10;

struct Pending {
  std::vector<char> room;
  std::size_t size = 0;
  std::atomic<bool> has_written = false;  // asked while another thread may print
  int error = 0;                          // of a write; nothing is written after it
};

Pending pending;

// Returns 0, or the errno of the write that failed.
int write_all(int descriptor, std::string_view text) {
  if (text.empty()) return 0;
  const std::unique_lock no_progress = pause_progress();
  while (!text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(written);
    } else if (errno == EAGAIN) {
      pollfd writable{descriptor, POLLOUT, 0};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

void write_pending() {
  const std::string_view text(pending.room.data(), std::exchange(pending.size, 0));
  if (pending.error == 0) pending.error = write_all(STDOUT_FILENO, text);
  if (!text.empty()) pending.has_written = true;
}

// Throws once. The output then counts as closed.
void throw_write_error() {
  if (pending.error == 0 || pending.error == EPIPE) return;
  throw std::system_error(std::exchange(pending.error, EPIPE), std::generic_category(),
                          "cannot write the output");
}

}  // namespace

void print(std::string_view text) {
  const std::size_t size = pending.size + text.size();
  if (size > pending.room.size()) pending.room.resize(2 * size);
  text.copy(pending.room.data() + pending.size, text.size());
  pending.size = size;
  if (pending.size < kBufferSize) return;
  write_pending();
  throw_write_error();
}

void flush_output() {
  write_pending();
  stop_if_output_closed();
}

void stop_if_output_closed() {
  throw_write_error();
  if (pending.error != 0) throw OutputClosed();
}

bool reader_has_left() {
  pollfd output{STDOUT_FILENO, 0, 0};
  return pending.has_written && poll(&output, 1, 0) > 0 &&
         (output.revents & (POLLERR | POLLHUP)) != 0;
}

void print_row(std::initializer_list<std::string_view> fields) {
  std::string_view separator;
  for (const std::string_view field : fields) {
    print(separator);
    print(field);
    separator = "\t";
  }
  print("\n");
}

void print_diagnostic(std::string_view label, std::string_view message) {
  print_to_standard_error(
      fmt::format("regmax: {}: {}\n", label, escaped(message, Backslash::kept)));
}

void print_error(const Error& error) { print_diagnostic("error", error.text()); }

void print_to_standard_error(std::string_view text) {
  write_pending();
  write_all(STDERR_FILENO, text);
}

bool output_is_terminal() { return isatty(STDOUT_FILENO) != 0; }

}  // namespace regmax::cli
