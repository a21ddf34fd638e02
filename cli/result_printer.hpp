#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common_options.hpp"
#include "json.hpp"
#include "regmax/regmax.hpp"

namespace regmax::cli {

// Prints the results of a search of texts, a line each.
class ResultPrinter {
 public:
  // `files` has the name, if any, of each input.
  ResultPrinter(const Style& style, std::vector<std::optional<std::string>> files);

  void print(const FileResult& result);

  // For a search that found nothing, so there is no record to name.
  void print_no_match();

 private:
  void print_json(const FileResult& result, std::optional<std::string_view> file);
  void print_plain(const FileResult& result, std::optional<std::string_view> file);

  Style style_;
  std::vector<std::optional<std::string>> files_;
  JsonObject json_;
  std::string line_;
};

}  // namespace regmax::cli
