#include "input/records/flat_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

// A keyword and an id come first in their line, so the rest of a long one need not be kept.
constexpr std::size_t kKeptOfLine = std::size_t{64} << 10;

// The positions and the white space that surround the letters of a sequence.
constexpr bool is_layout(char byte) { return is_ascii_digit(byte) || is_ascii_space(byte); }

std::string_view keyword_of(std::string_view line) {
  return line.substr(0, line.find_first_of(" \t"));
}

bool starts_flat_record(std::string_view line) {
  return keyword_of(line) == "LOCUS" || line.starts_with("ID ");
}

}  // namespace

void FlatFileParser::parse(std::string_view text, Block& block) {
  while (!text.empty() && !fault_) {
    const std::string_view part = text.substr(0, text.find('\n'));
    const bool ends_line = part.size() < text.size();
    if (is_amid_letters_ || (place_ == Place::sequence && line_.empty() && is_layout(text[0]))) {
      take_letters(part, block);
      is_amid_letters_ = !ends_line;
    } else if (ends_line && line_.empty()) {
      take_line(part.substr(0, kKeptOfLine), block);
    } else {
      line_ += part.substr(0, kKeptOfLine - line_.size());
      if (ends_line) take_line(std::exchange(line_, {}), block);
    }
    text.remove_prefix(part.size() + (ends_line ? 1 : 0));
  }
}

void FlatFileParser::end_block(Block& block) const {
  if (has_letters_) block.ids.add(id_);
}

void FlatFileParser::finish(Block& block) {
  const std::string last_line = std::exchange(line_, {});
  if (place_ == Place::between_records && has_record_ && !last_line.empty() &&
      (std::string_view("LOCUS").starts_with(last_line) ||
       std::string_view("ID").starts_with(last_line))) {
    fault_.emplace(ErrorKind::input, "it is cut off in the first line of a record");
    return;
  }
  // Any other line that lacks its end is malformed only because the rest of the record is missing.
  if (place_ == Place::between_records || last_line.starts_with("//")) take_line(last_line, block);
  if (fault_) return;
  if (place_ != Place::between_records) return fail_in_record("is cut off before its closing '//'");
  if (!has_record_ && has_other_text_) {
    fault_.emplace(ErrorKind::input,
                   "it is neither GenBank nor EMBL: no line starts with 'LOCUS' or 'ID'");
  } else if (records_without_sequence_ > 0) {
    const std::uint64_t others = records_without_sequence_ - 1;
    fault_ = Error(ErrorKind::input,
                   fmt::format("record '{:.80}' {} no sequence, and could not be searched",
                               first_without_sequence_,
                               others == 0 ? "has" : fmt::format("and {} more have", others)))
                 .with_advice({"a record that only lists its contigs must be fetched in full, or "
                               "as FASTA"});
  }
}

void FlatFileParser::take_letters(std::string_view text, Block& block) {
  // What each byte becomes. Layout becomes a space, which the next byte overwrites.
  static constexpr std::array<char, 256> kLetters = [] {
    std::array<char, 256> letters{};
    for (std::size_t code = 0; code < letters.size(); ++code) {
      const auto byte = static_cast<char>(code);
      letters[code] = byte >= 'a' && byte <= 'z' ? static_cast<char>(byte - 'a' + 'A') : byte;
      if (is_layout(byte)) letters[code] = ' ';
    }
    return letters;
  }();
  char* const out = block.text.room(text.size()).data();
  std::size_t count = 0;
  for (const char byte : text) {
    const char letter = kLetters[static_cast<std::uint8_t>(byte)];
    out[count] = letter;
    count += letter != ' ' ? 1 : 0;
  }
  block.text.resize(block.text.size() + count);
  has_letters_ = has_letters_ || count > 0;
}

void FlatFileParser::take_line(std::string_view line, Block& block) {
  if (place_ == Place::between_records) return take_line_between_records(line);
  if (line.starts_with("//")) return end_record(block);
  if (starts_flat_record(line)) return fail_in_record("is cut off before its closing '//'");
  const std::string_view keyword = keyword_of(line);
  const std::string_view value = line.substr(keyword.size());
  if (place_ == Place::annotation) {
    if (keyword == (is_embl_ ? "AC" : "ACCESSION")) id_parts_.read_accession(value);
    if (keyword == (is_embl_ ? "SV" : "VERSION")) id_parts_.read_version(value);
    if (keyword != (is_embl_ ? "SQ" : "ORIGIN")) return;
    id_ = id_parts_.id();
    place_ = Place::sequence;
  } else if (keyword == "CONTIG") {
    place_ = Place::trailer;
  } else if (place_ == Place::sequence && keyword != "SQ" && keyword != "CO" && keyword != "XX") {
    fail_in_record(fmt::format(
        "is malformed or cut off: a line of its sequence starts with '{:.20}', and not with a "
        "space or a position",
        keyword));
  }
}

// Other text is skipped, as the heading of a GenBank release must be, unless that would lose a
// sequence without a word.
void FlatFileParser::take_line_between_records(std::string_view line) {
  const std::string_view keyword = keyword_of(line);
  if (starts_flat_record(line)) {
    is_embl_ = keyword == "ID";
    id_parts_ = {};
    const std::string_view value = line.substr(keyword.size());
    is_embl_ ? id_parts_.read_id(value) : id_parts_.read_locus(value);
    place_ = Place::annotation;
    has_record_ = true;
  } else if (keyword == "ORIGIN" || keyword == "SQ") {
    fault_.emplace(ErrorKind::input, "a record lacks its first line, which starts 'LOCUS' or 'ID'");
  } else if (line.starts_with('>')) {
    fault_.emplace(ErrorKind::input, "it is neither GenBank nor EMBL: it has a FASTA header");
  } else if (line.find_first_not_of(" \t") != std::string_view::npos) {
    has_other_text_ = true;
  }
}

void FlatFileParser::end_record(Block& block) {
  place_ = Place::between_records;
  if (!std::exchange(has_letters_, false)) {
    if (records_without_sequence_++ == 0) first_without_sequence_ = id_parts_.id();
    return;
  }
  block.text.append("\n");
  block.ids.add(id_);
  ++block.separators;
}

void FlatFileParser::fail_in_record(std::string_view problem) {
  fault_.emplace(ErrorKind::input, fmt::format("record '{:.80}' {}", id_parts_.id(), problem));
}

}  // namespace regmax::detail
