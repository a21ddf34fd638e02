#include "output/result_printer.hpp"

#include <cstdint>

#include "base/utf8.hpp"
#include "output/output.hpp"
#include "output/output_line.hpp"

namespace regmax::cli {
namespace {

std::string_view sign_of(std::optional<Strand> strand) {
  return strand == Strand::reverse ? "-" : "+";
}

// It does not stop early, so the compiler can use vectors.
bool is_printable(std::string_view text, Backslash backslash = Backslash::doubled) {
  std::uint8_t others = 0;
  for (const char byte : text) {
    const bool is_kept = byte == '\\' && backslash == Backslash::kept;
    others |= static_cast<std::uint8_t>(!needs_no_escape(byte) && !is_kept);
  }
  return others == 0;
}

// The text itself, or its escaped form in `buffer`.
std::string_view shown_field(std::string_view text, std::string& buffer) {
  if (is_printable(text)) return text;
  buffer.clear();
  append_escaped(buffer, text);
  return buffer;
}

// No field of BED may be empty. Its readers know no escapes, so printable ASCII keeps its
// backslashes.
std::string_view bed_field(std::string_view text, std::string& buffer) {
  if (text.empty()) return ".";
  return is_printable(text, Backslash::kept) ? text : shown_field(text, buffer);
}

std::string_view first_characters(std::string_view text, std::size_t count) {
  std::size_t end = 0;
  for (; count > 0 && end < text.size(); --count) end += utf8::decode(text, end).size;
  return text.substr(0, end);
}

}  // namespace

ResultPrinter::ResultPrinter(const Style& style, const ResultLayout& layout, bool names_inputs)
    : style_(style),
      layout_(layout),
      names_inputs_(names_inputs),
      shows_text_bare_(!output_is_terminal() && style.evidence("").empty()),
      spelt_file_(style.format() == Format::json ? json_string(std::nullopt) : "") {}

void ResultPrinter::print(const FileResult& result) {
  if (layout_.is_bed) return print_bed(result);
  if (style_.format() == Format::json) return print_json(result, spelt_file(result.file));
  print_plain(result, style_.format() == Format::plain ? spelt_file(result.file) : "");
}

void ResultPrinter::print_no_match() {
  if (style_.format() == Format::json) return print_json({}, json_string(std::nullopt));
  if (!layout_.is_bed) print_row({kNone});
}

void ResultPrinter::print_json(const FileResult& result, std::string_view file) {
  const std::optional<RecordMatch>& match = result.match;
  if (match) {
    json_.number("length", match->length).number("start", match->start).number("end", match->end);
    json_.string("text", match->text);
  } else {
    json_.null("length").null("start").null("end").null("text");
  }
  json_.raw("file", file).number("line", result.line).string("record", result.record);
  match && match->strand ? json_.string("strand", sign_of(match->strand)) : json_.null("strand");
  match ? json_.number("mismatches", match->mismatches) : json_.null("mismatches");
  json_.string("name", result.name).print();
}

// Length, start, end, text, line or record, file: of these, fields with no value are empty, or left
// out at the end. Then the strand, the mismatches and the name, if they were asked for.
void ResultPrinter::print_plain(const FileResult& result, std::string_view file) {
  const std::optional<RecordMatch>& match = result.match;
  if (style_.format() == Format::quiet) {
    OutputLine line(kNone.size());
    return (match ? line.number(match->length) : line.text(kNone)).print();
  }
  const std::string_view text = match ? shown_text(match->text.value_or("")) : kNone;
  const std::string_view record = result.record ? shown_field(*result.record, record_) : "";
  const std::string_view name = result.name ? shown_field(*result.name, name_) : "";
  OutputLine line(text.size() + record.size() + file.size() + name.size());
  if (match) {
    line.number(match->length).tab().number(match->start).tab().number(match->end).tab().text(text);
  } else {
    line.text(kNone).tab().tab().tab();
  }
  if (result.line || result.record || !file.empty()) line.tab();
  result.line ? line.number(*result.line) : line.text(record);
  if (!file.empty()) line.tab().text(file);
  if (layout_.has_strand) line.tab().text(match ? sign_of(match->strand) : "");
  if (layout_.has_mismatches) match ? line.tab().number(match->mismatches) : line.tab();
  if (layout_.has_name) line.tab().text(name);
  line.print();
}

// A record without an id goes by its line, or else by its file.
void ResultPrinter::print_bed(const FileResult& result) {
  constexpr std::size_t kMaxNameLength = 255;
  if (!result.match) return;
  const RecordMatch& match = *result.match;
  const std::string_view id =
      result.line ? "" : bed_field(result.record.value_or(result.file.value_or("")), record_);
  const std::string_view name = bed_field(
      first_characters(result.name.value_or(match.text.value_or("")), kMaxNameLength), name_);
  OutputLine line(id.size() + name.size());
  result.line ? line.number(*result.line) : line.text(id);
  line.tab().number(match.start).tab().number(match.end).tab().text(name).tab();
  line.number(match.mismatches).tab().text(sign_of(match.strand)).print();
}

std::string_view ResultPrinter::spelt_file(std::optional<std::string_view> file) {
  if (!file && names_inputs_) file = "-";
  if (file != file_) {
    file_ = file;
    spelt_file_ = style_.format() == Format::json ? json_string(file) : escaped(file.value_or(""));
  }
  return spelt_file_;
}

std::string_view ResultPrinter::shown_text(std::string_view text) {
  if (shows_text_bare_ && is_printable(text)) return text;
  text_.clear();
  style_.append_evidence(text_, text);
  return text_;
}

}  // namespace regmax::cli
