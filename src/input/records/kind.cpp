#include "input/records/kind.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "base/strings.hpp"
#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

constexpr std::array<std::string_view, 6> kCompressedExtensions{".gz",  ".bgz", ".xz",
                                                                ".bz2", ".zst", ".zstd"};
constexpr std::array<std::string_view, 9> kFastaExtensions{".fa",  ".fasta", ".fas", ".fna", ".faa",
                                                           ".ffn", ".frn",   ".fsa", ".mfa"};
constexpr std::array<std::string_view, 2> kFastqExtensions{".fq", ".fastq"};
constexpr std::array<std::string_view, 5> kSamHeaders{"@HD\t", "@SQ\t", "@RG\t", "@PG\t", "@CO\t"};
constexpr std::array<std::string_view, 3> kFlatFileStarts{"LOCUS ", "GB", "ID   "};

// In either letter case.
bool has_extension(std::string_view name, std::span<const std::string_view> extensions) {
  name.remove_prefix(std::min(name.rfind('.'), name.size()));
  const auto lower = [](char byte) { return is_ascii_letter(byte) ? char(byte | 0x20) : byte; };
  return std::ranges::any_of(extensions, [&](std::string_view extension) {
    return std::ranges::equal(name, extension, {}, lower);
  });
}

// Without the first lines that are blank or start with one of the `marks`.
std::string_view past_comments(std::string_view text, std::string_view marks) {
  while (true) {
    const bool is_comment = !text.empty() && marks.find(text[0]) != std::string_view::npos;
    const std::size_t end = is_comment ? text.find_first_of("\r\n") : text.find_first_not_of(" \t");
    if (end == std::string_view::npos) return {};
    if (text[end] != '\r' && text[end] != '\n') return text;
    text.remove_prefix(end + 1);
  }
}

}  // namespace

Records records_by_name(const Input& input) {
  if (input.kind == Input::Kind::text) return Records::file;
  if (input.kind == Input::Kind::standard_input) return Records::lines;
  std::string_view name = input.value;
  while (has_extension(name, kCompressedExtensions)) name = name.substr(0, name.rfind('.'));
  if (has_extension(name, kFastaExtensions)) return Records::fasta;
  return has_extension(name, kFastqExtensions) ? Records::fastq : Records::lines;
}

bool tells_records(std::string_view head) {
  constexpr std::size_t kMaxPreamble = std::size_t{64} << 10;
  const std::string_view start = past_fasta_comments(head);
  if (head.size() >= kMaxPreamble || start.find_first_of("\r\n") != std::string_view::npos) {
    return true;
  }
  if (start.starts_with('@')) return start.size() >= kSamHeaders[0].size();
  // It takes the whole first line to tell a flat file.
  return std::ranges::none_of(kFlatFileStarts, [&](std::string_view mark) {
    return mark.starts_with(start.substr(0, mark.size()));
  });
}

std::optional<Records> records_by_content(std::string_view head) {
  const std::string_view start = past_fasta_comments(head);
  const std::string_view line = start.substr(0, start.find_first_of("\r\n"));
  if (line.starts_with('>')) return Records::fasta;
  if (starts_genbank(line)) return Records::genbank;
  if (starts_embl(line)) return Records::embl;
  if (past_preamble(head).starts_with('@') && !is_sam_header(line)) return Records::fastq;
  return std::nullopt;
}

std::string_view past_preamble(std::string_view text) { return past_comments(text, ";"); }

std::string_view past_fasta_comments(std::string_view text) { return past_comments(text, ";#!"); }

// A release of GenBank has a heading. Some programs write no more of the first line than the name.
bool starts_genbank(std::string_view line) {
  if (line.starts_with("GB")) return has_part(line, "Genetic Sequence Data Bank");
  return line.starts_with("LOCUS       ") ||
         (line.starts_with("LOCUS ") && (has_part(line, " bp") || has_part(line, " aa")));
}

bool starts_embl(std::string_view line) {
  return line.starts_with("ID   ") &&
         (has_part(line, " BP.") || has_part(line, " AA.") || std::ranges::count(line, ';') >= 3);
}

bool is_sam_header(std::string_view line) {
  return std::ranges::count(kSamHeaders, line.substr(0, kSamHeaders[0].size())) > 0;
}

}  // namespace regmax::detail
