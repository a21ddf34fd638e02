#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "options/common_options.hpp"
#include "output/json.hpp"
#include "regmax/files.hpp"
#include "regmax/rows.hpp"

namespace regmax::cli {

// Prints the results of `longest`. There may be millions, so it reuses its buffers.
class ResultPrinter {
 public:
  // With `names_inputs`, standard input is shown as "-".
  ResultPrinter(const Style& style, const RowOptions& columns, bool names_inputs);

  // Prints the header, if one is wanted and this is the first call.
  void print_header(Records records);
  void print(const FileResult& result);
  // Nothing matched anywhere, or nothing of the pattern with this name.
  void print_no_match(std::optional<std::string_view> name = std::nullopt);

 private:
  void print_json(const FileResult& result, std::string_view file);
  std::string_view spelt_file(std::optional<std::string_view> file);

  Format format_;
  bool is_bed_;
  bool has_every_column_;
  bool owes_header_;
  bool names_inputs_;
  RowFormatter rows_;
  std::optional<std::string> file_;
  std::string spelt_file_;  // as JSON
  JsonObject json_;
};

}  // namespace regmax::cli
