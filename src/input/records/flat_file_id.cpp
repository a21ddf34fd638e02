#include "input/records/flat_file_id.hpp"

#include <algorithm>

#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

// Takes the first word off `text`.
std::string_view take_field(std::string_view& text, std::string_view separators = " \t;") {
  text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
  const std::string_view field = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(field.size());
  return field;
}

bool is_whole_number(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_ascii_digit);
}

}  // namespace

void FlatFileId::read_locus(std::string_view value) { name_ = take_field(value, " \t"); }

// Since 2006 the line has seven fields, and starts with the accession and its version.
void FlatFileId::read_id(std::string_view value) {
  const bool has_accession = std::ranges::count(value, ';') == 6;
  name_ = take_field(value);
  if (!has_accession) return;
  accession_ = name_;
  if (take_field(value) != "SV") return;
  if (const std::string_view digits = take_field(value); is_whole_number(digits)) {
    set_version(digits);
  }
}

void FlatFileId::read_accession(std::string_view value) {
  if (accession_.empty()) accession_ = take_field(value);
}

// A value that is not of the form "J01636.1" is the id by itself.
void FlatFileId::read_version(std::string_view value) {
  std::string version;
  for (std::string_view word; !(word = take_field(value, " \t")).empty();) {
    if (!version.empty() && word.starts_with("GI:")) break;
    version.append(version.empty() ? "" : " ").append(word);
  }
  const std::size_t dot = version.find('.');
  if (dot != std::string::npos && is_whole_number(std::string_view(version).substr(dot + 1))) {
    read_accession(std::string_view(version).substr(0, dot));
    set_version(std::string_view(version).substr(dot + 1));
  } else if (!version.empty()) {
    accession_ = version;
  }
}

void FlatFileId::set_version(std::string_view digits) {
  version_ = digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

std::string FlatFileId::id() const {
  if (accession_.empty()) return name_;
  const bool takes_version = !version_.empty() && accession_.find('.') == std::string::npos;
  return takes_version ? accession_ + '.' + version_ : accession_;
}

}  // namespace regmax::detail
