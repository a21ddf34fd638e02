#include "output/result_printer.hpp"

#include <fmt/format.h>

#include "output/output.hpp"

namespace regmax::cli {
namespace {

void append_number(std::string& out, std::uint64_t number) {
  const fmt::format_int digits(number);
  out.append(digits.data(), digits.size());
}

}  // namespace

ResultPrinter::ResultPrinter(const Style& style,
                             const std::vector<std::optional<std::string>>& files)
    : style_(style) {
  for (const std::optional<std::string>& file : files) {
    files_.push_back(style.format() == Format::json ? json_string(file)
                                                    : escaped(file.value_or("")));
  }
}

void ResultPrinter::print(const FileResult& result) {
  if (style_.format() == Format::json) return print_json(result, files_[result.input]);
  print_plain(result, files_[result.input]);
}

void ResultPrinter::print_no_match() {
  if (style_.format() == Format::json) return print_json({}, json_string(std::nullopt));
  print_row({kNone});
}

void ResultPrinter::print_json(const FileResult& result, std::string_view file) {
  if (const std::optional<RecordMatch>& match = result.match) {
    json_.number("length", match->length).number("start", match->start).number("end", match->end);
    json_.string("text", match->text);
  } else {
    json_.null("length").null("start").null("end").null("text");
  }
  json_.raw("file", file).number("line", result.line).string("record", result.record).print();
}

// Length, start, end, text, line or record, file. Fields with no value are empty, or left out at
// the end.
void ResultPrinter::print_plain(const FileResult& result, std::string_view file) {
  const std::optional<RecordMatch>& match = result.match;
  line_.clear();
  if (match) {
    append_number(line_, match->length);
  } else {
    line_ += kNone;
  }
  if (style_.format() == Format::plain) {
    if (match) {
      append_number(line_ += '\t', match->start);
      append_number(line_ += '\t', match->end);
      style_.append_evidence(line_ += '\t', match->text.value_or(""));
    } else {
      line_ += "\t\t\t";
    }
    if (result.line || result.record || !file.empty()) line_ += '\t';
    if (result.line) append_number(line_, *result.line);
    if (result.record) append_escaped(line_, *result.record);
    if (!file.empty()) (line_ += '\t') += file;
  }
  cli::print(line_ += '\n');
}

}  // namespace regmax::cli
