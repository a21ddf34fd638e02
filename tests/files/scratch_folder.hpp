#pragma once

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

#include "regmax/files.hpp"

namespace regmax::testing {

// A folder that lasts for one test.
class ScratchFolder {
 public:
  ScratchFolder() : path_(::testing::TempDir() + "regmax-XXXXXX") {
    EXPECT_NE(mkdtemp(path_.data()), nullptr);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() { std::filesystem::remove_all(path_); }

  [[nodiscard]] const std::string& path() const { return path_; }

  Input write(const std::string& name, std::string_view bytes) {
    const std::filesystem::path file = path_ + '/' + name;
    std::filesystem::create_directories(file.parent_path());
    std::filesystem::remove(file);  // Some file systems flush a file that is written over.
    std::ofstream(file, std::ios::binary) << bytes;
    return {Input::Kind::file, file};
  }

 private:
  std::string path_;
};

}  // namespace regmax::testing
