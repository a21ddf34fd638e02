#include "support/plain_records.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "base/utf8.hpp"
#include "input/byte_class.hpp"
#include "input/records/flat_file_id.hpp"
#include "input/records/record_parser.hpp"

namespace regmax::testing {
namespace {

std::string with_invalid_bytes_marked(std::string_view text) {
  std::string marked(text);
  for (std::size_t at = 0; at < text.size(); at += utf8::decode(text, at).size) {
    if (utf8::decode(text, at).value == utf8::kInvalid) marked[at] = detail::kInvalidByte;
  }
  return marked;
}

Strings lines_of(std::string_view text) {
  Strings lines;
  while (!text.empty()) {
    lines.emplace_back(text.substr(0, text.find_first_of("\r\n")));
    text.remove_prefix(lines.back().size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
  }
  return lines;
}

std::string without_space(std::string line) {
  std::erase_if(line, [](char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); });
  return line;
}

std::string id_of(const std::string& header) {
  const std::size_t start = std::min(header.find_first_not_of(" \t", 1), header.size());
  return header.substr(start, header.find_first_of(" \t", start) - start);
}

RecordList plain_fasta(const Strings& lines) {
  std::vector<Record> records;
  for (const std::string& line : lines) {
    if (line.starts_with('>')) {
      records.push_back({id_of(line)});
    } else if (!without_space(line).empty() &&
               std::string_view(records.empty() ? ";#!" : ";").find(line[0]) == std::string::npos) {
      if (records.empty() || line.find('>') != std::string::npos) return std::nullopt;
      records.back().text += without_space(line);
    }
  }
  return records;
}

RecordList plain_fastq(const Strings& lines) {
  std::vector<Record> records;
  for (std::size_t i = 0; i < lines.size();) {
    const std::string& header = lines[i++];
    if (without_space(header).empty()) continue;
    if (!header.starts_with('@')) return std::nullopt;
    Record record{id_of(header)};
    for (; i < lines.size() && !lines[i].starts_with('+'); ++i) {
      if (lines[i].starts_with('@')) return std::nullopt;
      record.text += without_space(lines[i]);
    }
    if (i++ == lines.size()) return std::nullopt;
    std::size_t qualities = 0;
    do {
      if (i < lines.size()) qualities += without_space(lines[i++]).size();
    } while (i < lines.size() && qualities < record.text.size());
    if (qualities != record.text.size()) return std::nullopt;
    records.push_back(record);
  }
  return records;
}

std::string keyword_of(const std::string& line) {
  return line.substr(0, line.find_first_of(" \t"));
}

bool opens_flat_record(const std::string& line) {
  return keyword_of(line) == "LOCUS" || line.starts_with("ID ");
}

// The lines of a record, from its first up to its "//". Biopython checks the ids in another test.
std::optional<Record> plain_flat_record(std::span<const std::string> lines) {
  const auto value_of = [](const std::string& line) {
    return line.substr(keyword_of(line).size());
  };
  const bool is_embl = lines[0].starts_with("ID");
  detail::FlatFileId id;
  is_embl ? id.read_id(value_of(lines[0])) : id.read_locus(value_of(lines[0]));
  if (std::ranges::any_of(lines.subspan(1), opens_flat_record)) return std::nullopt;
  const auto origin = std::ranges::find(lines, is_embl ? "SQ" : "ORIGIN", keyword_of);
  for (const std::string& line : std::span(lines.begin(), origin)) {
    if (keyword_of(line) == (is_embl ? "AC" : "ACCESSION")) id.read_accession(value_of(line));
    if (keyword_of(line) == (is_embl ? "SV" : "VERSION")) id.read_version(value_of(line));
  }
  if (origin == lines.end()) return std::nullopt;
  Record record{id.id()};
  for (const std::string& line : std::span(origin + 1, lines.end())) {
    const std::string keyword = keyword_of(line);
    if (keyword == "CONTIG") break;
    if (line.empty() || keyword == "SQ" || keyword == "CO" || keyword == "XX") continue;
    if (!detail::is_ascii_space(line[0]) && !detail::is_ascii_digit(line[0])) return std::nullopt;
    record.text += without_space(line);
  }
  std::erase_if(record.text, detail::is_ascii_digit);
  for (char& byte : record.text) byte = detail::is_ascii_letter(byte) ? char(byte & ~0x20) : byte;
  return record.text.empty() ? std::nullopt : std::optional(record);
}

RecordList plain_flat_file(std::string_view text) {
  const Strings lines = lines_of(text);
  std::vector<Record> records;
  for (auto line = lines.begin(); line != lines.end(); ++line) {
    if (keyword_of(*line) == "ORIGIN" || keyword_of(*line) == "SQ" || line->starts_with('>')) {
      return std::nullopt;
    }
    if (!opens_flat_record(*line)) continue;
    const auto end = std::find_if(line, lines.end(), [](auto& it) { return it.starts_with("//"); });
    const auto record = end == lines.end() ? std::nullopt : plain_flat_record({line, end});
    if (!record) return std::nullopt;
    records.push_back(*record);
    line = end;
  }
  if (records.empty() && text.find_first_not_of(" \t\r\n") != text.npos) return std::nullopt;
  const Strings cut_starts{"L", "LO", "LOC", "LOCU", "I", "ID"};
  const bool is_cut = !records.empty() && text.ends_with(lines.back()) &&
                      std::ranges::count(cut_starts, lines.back()) > 0;
  return is_cut ? std::nullopt : RecordList(records);
}

class Dribble final : public detail::Source {
 public:
  Dribble(std::string bytes, std::size_t largest_read, Random& random)
      : text_(std::move(bytes)),
        bytes_(detail::source_of(text_)),
        largest_read_(largest_read),
        random_(&random) {}

  std::size_t read(std::span<char> out) override {
    return bytes_->read(out.first(1 + random_->below(std::min(out.size(), largest_read_))));
  }

 private:
  std::string text_;
  detail::SourcePtr bytes_;
  std::size_t largest_read_;
  Random* random_;
};

}  // namespace

RecordList plain_records(std::string_view utf8_text, Records records) {
  const std::string text = with_invalid_bytes_marked(utf8_text);
  RecordList list = std::vector<Record>();
  if (records == Records::file) list->push_back({.text = text});
  if (records == Records::lines) {
    for (const std::string& line : lines_of(text)) list->push_back({.text = line});
  }
  if (records == Records::fasta) list = plain_fasta(lines_of(text));
  if (records == Records::fastq) list = plain_fastq(lines_of(text));
  if (records == Records::genbank || records == Records::embl) list = plain_flat_file(text);
  if (list && list->empty()) list->emplace_back();
  return list;
}

RecordList streamed_records(detail::SourcePtr source, Records records, std::size_t block_size) {
  // One letter is left out, so that the FASTA parser has to change between its two ways.
  constexpr simd::ByteClass kExpected = detail::byte_class([](char byte) { return byte != 'a'; });
  detail::RecordParser parser(records);
  std::vector<Record> list(1);
  for (detail::Block block; !block.is_last;) {
    detail::Chunk chunk;
    source->claim(chunk, block_size);
    chunk.is_end = chunk.text.size() == 0 || source->has_ended();
    parser.parse(chunk, block, kExpected);
    if (chunk.fault) return std::nullopt;
    std::size_t index = 0;
    for (const char byte : block.text.view()) {
      if (index < block.ids.size()) list.back().id = block.ids[index];
      if (byte == '\n' && records != Records::file) {
        list.emplace_back();
        ++index;
      } else {
        list.back().text += byte;
      }
    }
  }
  if (records != Records::file) list.pop_back();
  return list;
}

detail::SourcePtr dribbled(std::string bytes, std::size_t largest_read, Random& random) {
  return std::make_unique<Dribble>(std::move(bytes), largest_read, random);
}

}  // namespace regmax::testing
