#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/files.hpp"

namespace regmax::detail {

// One thing to read: an input as it was given, or a file in a folder that was.
struct Entry {
  std::size_t index = 0;  // of what was given
  const Input* given = nullptr;
  std::optional<Input> in_folder;
  // Reading it may wait, and takes what it reads from others: a pipe, a terminal, a device.
  bool is_stream = false;
  std::optional<Error> fault;  // it is a folder that cannot be listed

  [[nodiscard]] const Input& input() const { return in_folder ? *in_folder : *given; }
  // It comes from a folder or a list of paths, so nobody has vouched that it is text.
  [[nodiscard]] bool is_gathered() const { return in_folder || given->skip_binary; }
  [[nodiscard]] std::optional<std::string_view> path() const {
    if (given->kind != Input::Kind::file) return std::nullopt;
    return input().value;
  }
};

// Goes through the inputs, and through each folder depth first, by name as bytes. Within a folder
// it leaves out hidden names, links, and whatever is neither a folder nor a regular file.
class Walk {
 public:
  explicit Walk(std::span<const Input> inputs) : inputs_(inputs) {}

  // Nothing at the end.
  std::optional<Entry> next();

 private:
  struct Child {
    std::string name;
    bool is_folder;
  };
  struct Folder {
    std::string path;             // with its last slash
    std::vector<Child> children;  // those that are left, last first
  };

  std::optional<Error> enter(std::string path);

  std::span<const Input> inputs_;
  std::size_t taken_ = 0;
  std::vector<Folder> folders_;  // outermost first
};

}  // namespace regmax::detail
