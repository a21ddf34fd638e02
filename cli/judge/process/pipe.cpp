#include "judge/process/pipe.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace regmax::cli {

int checked(int result) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), "cannot run a program");
  return result;
}

void Descriptor::reset(int descriptor) {
  if (descriptor_ >= 0) close(descriptor_);
  descriptor_ = descriptor;
}

Pipe::Pipe(int child_stream) : stream(child_stream) {
  std::array<int, 2> ends{};
  checked(pipe(ends.data()));
  const bool we_write = stream == STDIN_FILENO;
  ours.reset(ends[we_write ? 1 : 0]);
  theirs.reset(ends[we_write ? 0 : 1]);
  // The copies also keep clear of the standard streams, any of which may have been closed.
  for (Descriptor* end : {&ours, &theirs})
    end->reset(checked(fcntl(end->get(), F_DUPFD_CLOEXEC, STDERR_FILENO + 1)));
  checked(fcntl(ours.get(), F_SETFL, O_NONBLOCK));
}

bool Pipe::read_some(std::string& text) {
  if (ours.get() < 0) return false;
  // One read empties a pipe of the usual size.
  std::array<char, std::size_t{64} << 10> buffer;
  const ssize_t size = read(ours.get(), buffer.data(), buffer.size());
  if (size == 0) ours.reset();
  if (size > 0) text.append(buffer.data(), size);
  return size > 0;
}

void Pipe::write_some(std::string_view& text) {
  if (ours.get() < 0) return;
  const ssize_t size = write(ours.get(), text.data(), text.size());
  if (size > 0) text.remove_prefix(size);
  if (text.empty() || (size < 0 && errno != EAGAIN)) ours.reset();
}

}  // namespace regmax::cli
