#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "input/source.hpp"

namespace regmax::detail {
namespace {

// A pipe holds 64 KiB by default, which makes its two ends take turns.
constexpr int kPipeSize = 1 << 20;

[[noreturn]] void fail() { throw Error(ErrorKind::input, std::generic_category().message(errno)); }

// Reads into the caller's buffer, which stays in the cache: mapping the file was at best as quick,
// and took up to five times as long.
class FileSource final : public Source {
 public:
  FileSource(const Input& input, std::uint64_t& bytes_read)
      : descriptor_(input.kind == Input::Kind::file
                        ? open(input.value.c_str(), O_RDONLY | O_CLOEXEC)
                        : fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)),
        bytes_read_(&bytes_read) {
    if (descriptor_ < 0) fail();
#ifdef F_SETPIPE_SZ
    if (input.kind == Input::Kind::standard_input) fcntl(descriptor_, F_SETPIPE_SZ, kPipeSize);
#endif
  }
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override { close(descriptor_); }

  std::size_t read(std::span<char> out) override {
    while (!ended_) {
      const ssize_t size = ::read(descriptor_, out.data(), out.size());
      if (size > 0) {
        *bytes_read_ += size;
        return size;
      }
      if (size == 0) {
        ended_ = true;  // A terminal would wait for a second end of input.
      } else if (errno == EAGAIN) {
        pollfd readable{descriptor_, POLLIN, 0};
        poll(&readable, 1, -1);
      } else if (errno != EINTR) {
        fail();
      }
    }
    return 0;
  }

 private:
  int descriptor_;
  std::uint64_t* bytes_read_;
  bool ended_ = false;
};

class HeadSource final : public Source {
 public:
  HeadSource(std::string head, SourcePtr rest) : head_(std::move(head)), rest_(std::move(rest)) {}

  std::size_t read(std::span<char> out) override {
    if (given_ == head_.size()) return rest_ ? rest_->read(out) : 0;
    const std::size_t size = head_.copy(out.data(), out.size(), given_);
    given_ += size;
    return size;
  }

 private:
  std::string head_;
  std::size_t given_ = 0;
  SourcePtr rest_;
};

}  // namespace

SourcePtr with_head(std::string head, SourcePtr rest) {
  return std::make_unique<HeadSource>(std::move(head), std::move(rest));
}

SourcePtr open_source(const Input& input, std::uint64_t& bytes_read) {
  if (input.kind == Input::Kind::text) return with_head(input.value, nullptr);
  return std::make_unique<FileSource>(input, bytes_read);
}

std::string name_of(const Input& input) {
  if (input.kind == Input::Kind::file) return input.value;
  return input.kind == Input::Kind::text ? "the text" : "standard input";
}

}  // namespace regmax::detail
