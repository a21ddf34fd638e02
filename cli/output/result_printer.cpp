#include "output/result_printer.hpp"

#include <fmt/format.h>

#include <string>
#include <utility>

#include "options/pattern_options.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

RowOptions styled(RowOptions columns, const Style& style, bool names_inputs) {
  if (names_inputs) columns.unnamed_file = "-";
  columns.on_warning = print_warning;
  if (output_is_terminal() || !style.evidence("").empty()) {
    columns.append_text = [style](std::string& row, std::string_view text) {
      style.append_evidence(row, text);
    };
  }
  return columns;
}

}  // namespace

ResultPrinter::ResultPrinter(const Style& style, const RowOptions& columns, bool names_inputs)
    : format_(style.format()),
      is_bed_(columns.bed),
      has_every_column_(columns.every_column),
      owes_header_(columns.every_column),
      names_inputs_(names_inputs),
      rows_(styled(columns, style, names_inputs)),
      spelt_file_(json_string(std::nullopt)) {}

void ResultPrinter::print_header(Records records) {
  if (std::exchange(owes_header_, false)) cli::print(rows_.header(records));
}

void ResultPrinter::print(const FileResult& result) {
  switch (format_) {
    case Format::plain: return cli::print(rows_.row(result));
    case Format::json: return print_json(result, spelt_file(result.file));
    case Format::quiet:
      if (!result.match) return print_row({kNone});
      return print_row({fmt::format_int(result.match->length).c_str()});
  }
}

void ResultPrinter::print_no_match(std::optional<std::string_view> name) {
  FileResult result;
  result.file = "";
  result.name = name;
  if (format_ == Format::json) return print_json(result, json_string(std::nullopt));
  if (name || has_every_column_) return print(result);
  if (!is_bed_) print_row({kNone});
}

// Flattened, it copies the keys as constants, which halves the time of a long listing.
[[gnu::flatten]] void ResultPrinter::print_json(const FileResult& result, std::string_view file) {
  const std::optional<RecordMatch>& match = result.match;
  if (match) {
    json_.number("length", match->length).number("start", match->start).number("end", match->end);
    json_.string("text", match->text);
  } else {
    json_.null("length").null("start").null("end").null("text");
  }
  json_.raw("file", file).number("line", result.line).string("record", result.record);
  if (match && match->strand) {
    json_.string("strand", match->strand == Strand::reverse ? "-" : "+");
  } else {
    json_.null("strand");
  }
  match ? json_.number("mismatches", match->mismatches) : json_.null("mismatches");
  if (match) {
    json_.number("score", match->score).number("edits", match->edits);
  } else {
    json_.null("score").null("edits");
  }
  json_.string("name", result.name).print();
}

std::string_view ResultPrinter::spelt_file(std::optional<std::string_view> file) {
  if (!file && names_inputs_) file = "-";
  if (file != file_) {
    file_ = file;
    spelt_file_ = json_string(file);
  }
  return spelt_file_;
}

}  // namespace regmax::cli
