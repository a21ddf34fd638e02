// Reads go into the caller's buffer, which stays in the cache: mapping the file was at best as
// quick, and took up to five times as long.

#include "files/storage/file_source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <ctime>
#include <system_error>
#include <utility>

#include "regmax/cancel.hpp"

namespace regmax::detail {
namespace {

// A pipe holds 64 KiB by default, which makes its two ends take turns.
constexpr int kPipeSize = 1 << 20;

// While a stream is idle, a CancelScope is asked this often.
constexpr int kIdleMilliseconds = 20;

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {
    if (number < 0) throw last_system_error();
  }
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&&) = delete;
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }

  [[nodiscard]] int get() const { return number_; }

 private:
  int number_;
};

// A pipe, a terminal or a device, or a file that does not know its size, as those of /proc do not.
class StreamSource final : public Source {
 public:
  StreamSource(Descriptor descriptor, SourceFacts& facts)
      : descriptor_(std::move(descriptor)), facts_(&facts) {
#ifdef F_SETPIPE_SZ
    fcntl(descriptor_.get(), F_SETPIPE_SZ, kPipeSize);
#endif
  }

  std::size_t read(std::span<char> out) override {
    while (!ended_) {
      pollfd readable{descriptor_.get(), POLLIN, 0};
      if (poll(&readable, 1, kIdleMilliseconds) <= 0) {
        CancelScope::poll();
        continue;
      }
      const ssize_t size = ::read(descriptor_.get(), out.data(), out.size());
      if (size > 0) {
        facts_->bytes_read += size;
        return size;
      }
      ended_ = size == 0;  // A terminal would wait for a second end of input.
      if (size < 0 && errno != EAGAIN && errno != EINTR) throw last_system_error();
    }
    return 0;
  }

 private:
  Descriptor descriptor_;
  SourceFacts* facts_;
  bool ended_ = false;
};

// Claiming a chunk only moves on the position, so threads read their chunks at once.
class RegularFileSource final : public Source {
 public:
  // Standard input starts where others have left it, and is left where the search has stopped.
  RegularFileSource(Descriptor descriptor, const struct stat& status, Input::Kind kind,
                    SourceFacts& facts)
      : descriptor_(std::move(descriptor)),
        size_(status.st_size),
        modified_(status.st_mtime),
        is_shared_(kind == Input::Kind::standard_input),
        facts_(&facts) {
    if (is_shared_) position_ = std::max<off_t>(lseek(descriptor_.get(), 0, SEEK_CUR), 0);
  }
  RegularFileSource(const RegularFileSource&) = delete;
  RegularFileSource& operator=(const RegularFileSource&) = delete;
  ~RegularFileSource() override {
    if (is_shared_) lseek(descriptor_.get(), static_cast<off_t>(position_), SEEK_SET);
  }

  std::size_t read(std::span<char> out) override {
    if (ended_) return 0;
    const std::size_t size = read_at(position_, out);
    advance(size);
    // A file that has neither grown nor shrunk needs no further call to show its end.
    ended_ = size == 0 || (size < out.size() && position_ == size_);
    return size;
  }

  void claim(Chunk& chunk, std::size_t size) override {
    if (position_ + size > size_) return Source::claim(chunk, size);
    chunk.loader = this;
    chunk.offset = position_;
    chunk.size = size;
    advance(size);
  }

  [[nodiscard]] bool has_ended() const override { return ended_; }

  void load(Chunk& chunk) const override {
    Buffer& text = chunk.text;
    while (text.size() < chunk.size) {
      const std::size_t size =
          read_at(chunk.offset + text.size(), text.room(chunk.size - text.size()));
      if (size == 0) return;
      text.resize(text.size() + size);
    }
  }

 private:
  [[nodiscard]] std::size_t read_at(std::uint64_t offset, std::span<char> out) const {
    while (true) {
      const ssize_t size =
          pread(descriptor_.get(), out.data(), out.size(), static_cast<off_t>(offset));
      if (size == 0 && was_truncated(offset)) {
        throw Error(ErrorKind::input, "it was truncated while it was being read");
      }
      if (size >= 0) return size;
      if (errno != EINTR) throw last_system_error();
    }
  }

  // Whether the file, in which a read at `end` has found nothing, has lost some of its bytes. An
  // early end does not prove that by itself: the files of /sys all claim the size of a page.
  [[nodiscard]] bool was_truncated(std::uint64_t end) const {
    struct stat status {};
    if (fstat(descriptor_.get(), &status) != 0) return false;
    const auto size = static_cast<std::uint64_t>(status.st_size);
    const bool has_changed = size != size_ || status.st_mtime != modified_;
    return has_changed && (end < size_ || size < end);
  }

  void advance(std::size_t size) {
    position_ += size;
    facts_->bytes_read += size;
  }

  Descriptor descriptor_;
  // These two are as they were when the file was opened.
  std::uint64_t size_;
  std::time_t modified_;
  bool is_shared_;
  SourceFacts* facts_;
  std::uint64_t position_ = 0;
  bool ended_ = false;
};

Descriptor open_descriptor(const Input& input) {
  if (input.kind == Input::Kind::standard_input) {
    return Descriptor(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0));
  }
#ifdef __linux__
  // A named pipe then waits for its writer in `poll`, where the wait can be cancelled.
  constexpr int kWaiting = O_NONBLOCK;
#else
  constexpr int kWaiting = 0;
#endif
  return Descriptor(open(input.value.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY | kWaiting));
}

}  // namespace

std::optional<FileId> file_id(int descriptor) {
  struct stat status {};
  if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return FileId{status.st_dev, status.st_ino};
}

SourcePtr open_source(const Input& input, SourceFacts& facts, std::optional<FileId> output) {
  if (input.kind == Input::Kind::text) return source_of(input.value);
  Descriptor descriptor = open_descriptor(input);
  struct stat status {};
  if (fstat(descriptor.get(), &status) != 0) throw last_system_error();
  if (output == FileId{status.st_dev, status.st_ino}) {
    throw Error(ErrorKind::input, "this input file is also the output");
  }
  if (!S_ISREG(status.st_mode) || status.st_size == 0) {
    return std::make_unique<StreamSource>(std::move(descriptor), facts);
  }
  return std::make_unique<RegularFileSource>(std::move(descriptor), status, input.kind, facts);
}

Error last_system_error() { return {ErrorKind::input, std::generic_category().message(errno)}; }

}  // namespace regmax::detail
