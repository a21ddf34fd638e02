// The ways to read a file. Visitors get a piece of text and its offset in the file.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace peers {

class File {
 public:
  using Visitor = std::function<void(std::string_view text, std::size_t offset)>;

  explicit File(const std::string& path);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File();

  std::size_t size() const { return size_; }

  // The bytes from `begin` to `end`, cut anywhere.
  void for_each_chunk(std::size_t begin, std::size_t end, const Visitor& visit) const;

  // The whole file, cut only after line ends.
  void for_each_block(const Visitor& visit) const;

  // The whole file in one piece.
  void map(const Visitor& visit) const;

  // Each line, less its line end. A template, as an indirect call for every line would show.
  template <typename LineVisitor>
  void for_each_line(LineVisitor visit) const {
    for_each_block([&](std::string_view block, std::size_t offset) {
      for (std::size_t begin = 0; begin < block.size();) {
        const std::string_view line = block.substr(begin, block.find('\n', begin) - begin);
        visit(line, offset + begin);
        begin += line.size() + 1;
      }
    });
  }

 private:
  std::string_view read(char* buffer, std::size_t offset, std::size_t end) const;

  int descriptor_;
  std::size_t size_;
};

}  // namespace peers
