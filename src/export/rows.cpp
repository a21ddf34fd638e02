#include "regmax/rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>

#include "base/escape.hpp"
#include "base/utf8.hpp"
#include "export/row_builder.hpp"

namespace regmax {
namespace {

using detail::RowBuilder;

constexpr std::size_t kMaxBedField = 255;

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

// The same for up to 16 bytes, with one branch on their number where a loop has several. They are
// read in words that may overlap.
bool is_short_and_printable(std::string_view text) {
  constexpr std::uint32_t kOnes = 0x01010101;
  const auto faults = [](std::uint32_t word) {
    const std::uint32_t is_backslash = (word ^ '\\' * kOnes) - kOnes;
    return (word | (word - ' ' * kOnes) | (word + kOnes) | is_backslash) & 0x80 * kOnes;
  };
  const auto byte = [&](std::size_t at) { return std::uint32_t{std::uint8_t(text[at])}; };
  const auto word = [&](std::size_t at) {
    std::uint32_t value = 0;
    std::memcpy(&value, &text[at], sizeof value);
    return value;
  };
  if (text.empty() || text.size() > 16) return false;
  if (text.size() < 4) {
    return faults(byte(0) * 0x0101 | byte(text.size() / 2) << 16 | byte(text.size() - 1) << 24) ==
           0;
  }
  const std::size_t last = text.size() - 4;
  const std::size_t third = std::min<std::size_t>(last, 4);
  return (faults(word(0)) | faults(word(third)) | faults(word(last - third)) |
          faults(word(last))) == 0;
}

// The text itself, or its escaped form in `buffer`.
std::string_view shown_field(std::string_view text, std::string& buffer) {
  if (is_short_and_printable(text) || is_printable(text)) return text;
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

// The name is cut to the most that BED allows, counting its escapes but splitting none.
std::string_view bed_name(std::string_view text, std::string& buffer) {
  const std::string_view name = bed_field(first_characters(text, kMaxBedField), buffer);
  if (name.data() != buffer.data()) return name;
  const std::string_view cut = first_characters(name, kMaxBedField);
  for (std::size_t at = 0; (at = cut.find('\\', at)) != std::string_view::npos;) {
    const std::size_t size = name[at + 1] == 'u' ? 6 : name[at + 1] == 'x' ? 4 : 2;
    if (at + size > cut.size()) return cut.substr(0, at);
    at += size;
  }
  return cut;
}

// The ids stay as they are, since they must agree with those of the user's other files.
std::optional<Warning> bed_warning(std::string_view id, std::string_view name) {
  const auto about_id = [&](std::string_view problem) {
    return Warning::of(Warning::Kind::invalid_bed,
                       fmt::format("the id '{}' {}", first_characters(id, 80), problem),
                       {"rename the sequence, or use the plain output"});
  };
  if (id.starts_with('#')) return about_id("starts with '#', which makes its BED rows comments");
  if (id == "track" || id == "browser") return about_id("makes its BED rows header lines");
  if (!is_printable(id, Backslash::kept)) return about_id("is not ASCII, as BED's fields must be");
  if (id.size() > kMaxBedField) return about_id("is longer than the 255 characters of a BED field");
  if (is_printable(name, Backslash::kept)) return std::nullopt;
  return Warning::of(Warning::Kind::invalid_bed,
                     fmt::format("the name '{}' is not ASCII, as BED's fields must be",
                                 first_characters(name, 80)),
                     {"keep only the first three columns, or use the plain output"});
}

// The columns that options add to a plain row, but for the name.
[[gnu::always_inline]] inline void add_details(RowBuilder& row,
                                               const std::optional<RecordMatch>& match,
                                               const RowOptions& options) {
  if (options.strand) row.tab().text(match ? sign_of(match->strand) : "");
  if (options.mismatches) match ? row.tab().number(match->mismatches) : row.tab();
  if (!options.score) return;
  if (match) {
    row.tab().number(match->score.value_or(0)).tab().number(match->edits.value_or(0));
  } else {
    row.tab().tab();
  }
}

}  // namespace

RowFormatter::RowFormatter(RowOptions options) : options_(std::move(options)) {}

std::string_view RowFormatter::row(const FileResult& result) {
  return options_.bed ? bed_row(result) : plain_row(result);
}

std::string RowFormatter::header(Records records) const {
  const bool has_ids = records != Records::lines && records != Records::file;
  std::string line = "length\tstart\tend\ttext";
  line += has_ids ? "\trecord\tfile" : "\tline\tfile";
  if (options_.strand) line += "\tstrand";
  if (options_.mismatches) line += "\tmismatches";
  if (options_.score) line += "\tscore\tedits";
  if (options_.name) line += "\tname";
  return line + '\n';
}

std::string_view RowFormatter::plain_row(const FileResult& result) {
  const std::optional<RecordMatch>& match = result.match;
  const std::string_view text = match ? shown_text(match->text.value_or("")) : "none";
  const std::string_view record = result.record ? shown_field(*result.record, record_) : "";
  const std::string_view file = shown_file(result.file);
  const std::string_view name = result.name ? shown_field(*result.name, name_) : "";
  RowBuilder row(row_, text.size() + record.size() + file.size() + name.size());
  if (match) {
    row.number(match->length).tab().number(match->start).tab().number(match->end).tab().text(text);
  } else {
    row.text(text).tab().tab().tab();
  }
  const bool has_file = options_.every_column || !file.empty();
  if (result.line || result.record || has_file) row.tab();
  result.line ? row.number(*result.line) : row.text(record);
  if (has_file) row.tab().text(file);
  add_details(row, match, options_);
  if (options_.name) row.tab().text(name);
  return row.finish();
}

// A record without an id goes by its line, or else by its file.
std::string_view RowFormatter::bed_row(const FileResult& result) {
  constexpr std::uint64_t kMaxScore = 1000;
  if (!result.match) return {};
  const RecordMatch& match = *result.match;
  const std::string_view id =
      result.line ? "" : bed_field(result.record.value_or(result.file.value_or("")), record_);
  const std::string_view name = bed_name(result.name.value_or(match.text.value_or("")), name_);
  if (options_.on_warning && !has_warned_) {
    if (const std::optional<Warning> warning = bed_warning(id, name)) {
      has_warned_ = true;
      options_.on_warning(*warning);
    }
  }
  RowBuilder row(row_, id.size() + name.size());
  result.line ? row.number(*result.line) : row.text(id);
  row.tab().number(match.start).tab().number(match.end).tab().text(name).tab();
  row.number(match.score ? std::min(*match.score, kMaxScore) : match.mismatches);
  return row.tab().text(sign_of(match.strand)).finish();
}

std::string_view RowFormatter::shown_text(std::string_view text) {
  if (!options_.append_text) return shown_field(text, text_);
  text_.clear();
  options_.append_text(text_, text);
  return text_;
}

// Many results in a row have the same file, so it is escaped only when it changes.
std::string_view RowFormatter::shown_file(std::optional<std::string_view> file) {
  const std::string_view path = file.value_or(options_.unnamed_file);
  if (path != file_) {
    file_ = path;
    shown_file_ = escaped(path);
  }
  return shown_file_;
}

}  // namespace regmax
