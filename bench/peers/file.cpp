#include "file.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <system_error>
#include <vector>

namespace peers {
namespace {

// Few system calls, and the engine still finds the bytes in the second-level cache.
constexpr std::size_t kChunkSize = std::size_t{256} << 10;

[[noreturn]] void throw_errno(const std::string& what) {
  throw std::system_error(errno, std::generic_category(), what);
}

}  // namespace

File::File(const std::string& path) : size_(std::filesystem::file_size(path)) {
  descriptor_ = open(path.c_str(), O_RDONLY);
  if (descriptor_ < 0) throw_errno(path);
}

File::~File() { close(descriptor_); }

std::string_view File::read(char* buffer, std::size_t offset, std::size_t end) const {
  const ssize_t count =
      pread(descriptor_, buffer, std::min(kChunkSize, end - offset), static_cast<off_t>(offset));
  if (count < 0) throw_errno("read");
  if (count == 0) throw std::runtime_error("the file shrank while it was read");
  return {buffer, static_cast<std::size_t>(count)};
}

void File::for_each_chunk(std::size_t begin, std::size_t end, const Visitor& visit) const {
  std::vector<char> buffer(kChunkSize);
  while (begin < end) {
    const std::string_view chunk = read(buffer.data(), begin, end);
    visit(chunk, begin);
    begin += chunk.size();
  }
}

void File::for_each_block(const Visitor& visit) const {
  std::vector<char> buffer;
  std::size_t offset = 0;  // Of the buffer in the file.
  std::size_t held = 0;    // Bytes of an unfinished line, at the front of the buffer.
  while (offset + held < size_) {
    if (buffer.size() < held + kChunkSize) buffer.resize(held + kChunkSize);
    const std::string_view chunk = read(buffer.data() + held, offset + held, size_);
    held += chunk.size();
    const auto* line_end = static_cast<const char*>(memrchr(chunk.data(), '\n', chunk.size()));
    if (line_end == nullptr) continue;

    const std::string_view block(buffer.data(), line_end + 1);
    visit(block, offset);
    offset += block.size();
    held -= block.size();
    std::memmove(buffer.data(), line_end + 1, held);
  }
  if (held > 0) visit({buffer.data(), held}, offset);
}

void File::map(const Visitor& visit) const {
  if (size_ == 0) return;
  // Populating measured 6 to 17% cheaper than faulting. The mapping lasts until the process ends.
  const void* data = mmap(nullptr, size_, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor_, 0);
  if (data == MAP_FAILED) throw_errno("mmap");
  visit({static_cast<const char*>(data), size_}, 0);
}

}  // namespace peers
