#include "output/output.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <iterator>
#include <system_error>
#include <utility>
#include <vector>

#include "base/utf8.hpp"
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
  print_until(std::ranges::copy(text, output_room(text.size())).out);
}

char* output_room(std::size_t size) {
  if (pending.size + size > pending.room.size()) pending.room.resize(2 * (pending.size + size));
  return pending.room.data() + pending.size;
}

void print_until(const char* end) {
  pending.size = end - pending.room.data();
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

bool disturbs_layout(char32_t value) {
  return (value >= 0x80 && value <= 0x9F) || (value >= 0x2028 && value <= 0x202E) ||
         (value >= 0x2066 && value <= 0x2069);
}

void append_escaped(std::string& out, std::string_view text, Backslash backslash) {
  while (true) {
    const std::size_t plain = std::ranges::find_if_not(text, needs_no_escape) - text.begin();
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) return;

    const auto [value, size] = utf8::decode(text, 0);
    if (value == '\\') {
      out += backslash == Backslash::doubled ? "\\\\" : "\\";
    } else if (value == '\t' || value == '\n' || value == '\r') {
      out += value == '\t' ? "\\t" : value == '\n' ? "\\n" : "\\r";
    } else if (size == 1) {
      fmt::format_to(std::back_inserter(out), "\\x{:02X}", static_cast<unsigned char>(text[0]));
    } else if (disturbs_layout(value)) {
      fmt::format_to(std::back_inserter(out), "\\u{:04X}", static_cast<unsigned>(value));
    } else {
      out += text.substr(0, size);
    }
    text.remove_prefix(size);
  }
}

std::string escaped(std::string_view text, Backslash backslash) {
  std::string out;
  append_escaped(out, text, backslash);
  return out;
}

bool output_is_terminal() { return isatty(STDOUT_FILENO) != 0; }

}  // namespace regmax::cli
