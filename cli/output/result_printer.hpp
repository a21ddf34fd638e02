#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "options/common_options.hpp"
#include "output/json.hpp"
#include "regmax/files.hpp"

namespace regmax::cli {

// What the options of `longest` add to its Style.
struct ResultLayout {
  bool is_bed = false;
  bool has_strand = false;  // These are columns of plain output.
  bool has_mismatches = false;
  bool has_name = false;
};

// Prints the results of `longest`. There may be millions, so it reuses its buffers.
class ResultPrinter {
 public:
  // With `names_inputs`, standard input is shown as "-".
  ResultPrinter(const Style& style, const ResultLayout& layout, bool names_inputs);

  void print(const FileResult& result);
  void print_no_match();

 private:
  void print_json(const FileResult& result, std::string_view file);
  void print_plain(const FileResult& result, std::string_view file);
  void print_bed(const FileResult& result);
  std::string_view spelt_file(std::optional<std::string_view> file);
  std::string_view shown_text(std::string_view text);

  Style style_;
  ResultLayout layout_;
  bool names_inputs_;
  bool shows_text_bare_;  // with no colour, and whole
  std::optional<std::string> file_;
  std::string spelt_file_;  // for the format; in plain output, empty for no name
  std::string text_;
  std::string record_;
  std::string name_;
  JsonObject json_;
};

}  // namespace regmax::cli
