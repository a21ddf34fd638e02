#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>

#include "files/source.hpp"
#include "input/name.hpp"
#include "regmax/files.hpp"

namespace regmax::detail {

// What tells a regular file from all others, whatever its names.
struct FileId {
  dev_t device;
  ino_t inode;

  friend bool operator==(const FileId&, const FileId&) = default;
};

// Nothing if the descriptor is not that of a regular file.
std::optional<FileId> file_id(int descriptor);

// Throws if the input is the file `output`. A text and `facts` must outlive the source.
SourcePtr open_source(const Input& input, SourceFacts& facts,
                      std::optional<FileId> output = std::nullopt);

// The error that `errno` stands for.
Error last_system_error();

}  // namespace regmax::detail
