#include "hints/formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string>

#include "base/strings.hpp"
#include "hints/residues.hpp"
#include "hints/sequence_lines.hpp"
#include "input/byte_class.hpp"
#include "input/records/kind.hpp"

namespace regmax::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kMinLetters = 4;

std::string_view first_line(std::string_view text) { return take_until('\n', text); }

bool is_residue(char byte) { return is_ascii_letter(byte) || byte == '*' || byte == '-'; }

std::string_view unindented(std::string_view line) {
  return line.substr(std::min(line.find_first_not_of(" \t"), line.size()));
}

// A quotation starts with '>' too, but the word on its next line is seldom long or in capitals.
bool is_fasta(std::string_view text) {
  constexpr std::size_t kLongerThanWords = 30;
  text = past_fasta_comments(text);
  if (!unindented(take_until('\n', text)).starts_with('>')) return false;
  const std::string_view line = unindented(first_line(past_preamble(text)));
  const bool has_lower_case = std::ranges::any_of(line, [](char byte) { return byte >= 'a'; });
  return residues_of(line) == Residues::nucleotides ||
         (std::ranges::all_of(line, is_residue) &&
          line.size() >= (has_lower_case ? kLongerThanWords : kMinLetters));
}

// Whether FASTA follows a title, and nothing else follows the FASTA. A README may well show an
// example of it, but then goes on.
bool ends_in_fasta(std::string_view text) {
  const std::size_t header = text.find("\n>");
  return header != std::string_view::npos &&
         residues_of(without_headers(text.substr(header))) == Residues::nucleotides;
}

bool is_fastq(std::string_view text) {
  text = past_fasta_comments(text);
  if (!take_until('\n', text).starts_with('@')) return false;
  const std::string_view letters = take_until('\n', text);
  if (residues_of(letters) == Residues::nucleotides) return true;
  return !letters.empty() && std::ranges::all_of(letters, is_residue) &&
         take_until('\n', text).starts_with('+') && first_line(text).size() == letters.size();
}

// SAM without a header is known by the first ten fields of its first line. In the list of them
// below, 'n' stands for a number, 's' for the sequence, and '.' for any text.
bool is_sam(std::string_view text) {
  std::string_view line = first_line(text);
  const auto next_field_is = [&](char kind) {
    const std::string_view field = take_until('\t', line);
    if (kind == 's') return residues_of(field) == Residues::nucleotides;
    return !field.empty() && (kind != 'n' || std::ranges::all_of(field, is_ascii_digit));
  };
  return is_sam_header(line) || std::ranges::all_of(".n.nn..n.s"sv, next_field_is);
}

// A title, or the head of a mail, may come before the first record.
bool has_line(std::string_view text, bool (*test)(std::string_view)) {
  constexpr int kMostLinesBefore = 10;
  text = past_preamble(text);
  for (int line = 0; line <= kMostLinesBefore && !text.empty(); ++line) {
    if (test(take_until('\n', text))) return true;
  }
  return false;
}

bool is_genbank(std::string_view text) { return has_line(text, starts_genbank); }

bool is_embl(std::string_view text) { return has_line(text, starts_embl); }

bool is_clustal(std::string_view text) {
  const std::string_view line = first_line(past_preamble(text));
  return line.starts_with("CLUSTAL") ||
         (line.starts_with("MUSCLE (") && has_part(line, "multiple sequence alignment"));
}

bool is_stockholm(std::string_view text) { return text.starts_with("# STOCKHOLM 1."); }

bool is_nexus(std::string_view text) { return text.starts_with("#NEXUS"); }

bool is_msf(std::string_view text) {
  return has_part(text, " MSF: ") && has_part(text, " Check: ");
}

bool is_two_bit(std::string_view text) {
  return text.starts_with("\x43\x27\x41\x1A") || text.starts_with("\x1A\x41\x27\x43");
}

// The magic word "ustar" ends differently in the POSIX and the GNU format.
bool is_tar(std::string_view text) {
  constexpr std::size_t kMagicOffset = 257;
  text.remove_prefix(std::min(kMagicOffset, text.size()));
  return text.starts_with("ustar\0"sv) || text.starts_with("ustar  \0"sv);
}

struct OtherFormat {
  bool (*is)(std::string_view);
  std::string_view name;
  std::string_view to_fasta;   // A filter that converts it; empty for an archive.
  std::string_view records{};  // The kind of record that reads it, if one does.
};

constexpr std::array<OtherFormat, 9> kOtherFormats{{
    {is_tar, "a tar archive", ""},
    {is_two_bit, "2bit", "twoBitToFa /dev/stdin stdout"},
    {is_sam, "SAM", "samtools fasta -"},
    {is_genbank, "GenBank", "seqret -filter", "genbank"},
    {is_embl, "EMBL", "seqret -filter", "embl"},
    {is_clustal, "a Clustal alignment", "degapseq -filter"},
    {is_stockholm, "a Stockholm alignment", "degapseq -filter"},
    {is_nexus, "a NEXUS alignment", "degapseq -filter"},
    {is_msf, "an MSF alignment", "degapseq -filter"},
}};

Advice reading_advice(const OtherFormat& format, std::string_view compression) {
  const std::string_view filter = format.to_fasta;
  if (filter.empty()) return {"unpack it with 'tar -xf FILE' and search the folder"};
  const std::string command = compression.empty()
                                  ? fmt::format("{} < FILE", filter)
                                  : fmt::format("{} -dc FILE | {}", compression, filter);
  const std::string pipe = fmt::format("pipe '{}' in, with ", command);
  const Setting fasta{"records", "fasta"};
  if (format.records.empty()) return {pipe, fasta};
  return {Setting{"records", std::string(format.records)}, " reads its sequences; or " + pipe,
          fasta};
}

}  // namespace

std::optional<Warning> format_warning(std::string_view start, std::string_view compression) {
  for (const OtherFormat& format : kOtherFormats) {
    if (!format.is(start)) continue;
    return Warning::of(Warning::Kind::other_format,
                       fmt::format("it looks like {}, but is read as plain text", format.name),
                       reading_advice(format, compression));
  }
  if (is_fasta(start)) {
    const Setting fasta{"records", "fasta"};
    return Warning::of(Warning::Kind::looks_like_fasta, "it looks like FASTA, but is read by lines",
                       past_fasta_comments(start).starts_with('>')
                           ? Advice{fasta, " joins each sequence's lines"}
                           : Advice{"remove the white space before each '>', and use ", fasta});
  }
  if (ends_in_fasta(start)) return fasta_section_warning();
  if (is_fastq(start)) {
    const Setting fastq{"records", "fastq"};
    return Warning::of(Warning::Kind::looks_like_fastq, "it looks like FASTQ, but is read by lines",
                       past_preamble(start).starts_with('@')
                           ? Advice{fastq, " searches only the sequences"}
                           : Advice{"remove the comments before the first read, and use ", fastq});
  }
  return std::nullopt;
}

}  // namespace regmax::detail
