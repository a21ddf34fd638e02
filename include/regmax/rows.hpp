#pragma once

/// The results of a search as the command prints them: as tab-separated rows, or as BED.

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "regmax/files.hpp"

namespace regmax {

/// Which columns a row has. A plain row starts with the length, start, end, text, line or record,
/// and file. Of these, one with no value is empty, or left out if no later one has a value.
struct RowOptions {
  /// BED's six columns, in place of the plain ones.
  bool bed = false;
  /// Further plain columns, in this order. `score` adds the score and the edits.
  bool strand = false;
  bool mismatches = false;
  bool score = false;
  bool name = false;
  /// Leave out no column, so that every row fits `RowFormatter::header`.
  bool every_column = false;
  /// What stands for the file of a result that has none.
  std::string unnamed_file{};
  /// Appends the text of a match to a plain row, perhaps in colour. Default: as it is, but with
  /// escapes for backslashes, control characters and invalid bytes.
  std::function<void(std::string& row, std::string_view text)> append_text{};
  /// Is told of the first BED row that tools may misread, such as one whose id starts with '#'.
  std::function<void(const Warning&)> on_warning{};
};

/// Writes rows. There may be millions, so it reuses its buffers.
class RowFormatter {
 public:
  explicit RowFormatter(RowOptions options);

  /// A result's row with its line feed, valid until the next call. In BED, a result without a match
  /// has an empty string.
  [[nodiscard]] std::string_view row(const FileResult& result);

  /// The line that names the plain columns by their JSON keys. The fifth depends on `records`.
  [[nodiscard]] std::string header(Records records) const;

 private:
  std::string_view plain_row(const FileResult& result);
  std::string_view bed_row(const FileResult& result);
  std::string_view shown_text(std::string_view text);
  std::string_view shown_file(std::optional<std::string_view> file);

  RowOptions options_;
  bool has_warned_ = false;
  std::string row_;
  std::string file_;
  // The escaped forms of a row's fields.
  std::string shown_file_;
  std::string text_;
  std::string record_;
  std::string name_;
};

}  // namespace regmax
