#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "options/common_options.hpp"
#include "output/json.hpp"
#include "regmax/files.hpp"

namespace regmax::cli {

// Prints the results of `longest`. There may be millions, so it reuses its buffers.
class ResultPrinter {
 public:
  // `files` has the name to show for each input, if any.
  ResultPrinter(const Style& style, const std::vector<std::optional<std::string>>& files);

  void print(const FileResult& result);
  void print_no_match();

 private:
  void print_json(const FileResult& result, std::string_view file);
  void print_plain(const FileResult& result, std::string_view file);

  Style style_;
  std::vector<std::string> files_;  // spelt for the format; in plain output, empty for no name
  std::string line_;
  JsonObject json_;
};

}  // namespace regmax::cli
