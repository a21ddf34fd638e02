#include "hints/formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "hints/residues.hpp"
#include "input/byte_class.hpp"
#include "input/records/kind.hpp"

namespace regmax::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kMinLetters = 4;

// Takes the text up to `separator` off the front, with the separator.
std::string_view take_until(char separator, std::string_view& text) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

std::string_view first_line(std::string_view text) { return take_until('\n', text); }

bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool is_residue(char byte) { return is_ascii_letter(byte) || byte == '*' || byte == '-'; }

// A quotation starts with '>' too, but a word after it is seldom long or in capitals.
bool is_fasta(std::string_view text) {
  constexpr std::size_t kLongerThanWords = 30;
  text = past_preamble(text);
  if (!take_until('\n', text).starts_with('>')) return false;
  const std::string_view line = first_line(past_preamble(text));
  const bool has_lower_case = std::ranges::any_of(line, [](char byte) { return byte >= 'a'; });
  return residues_of(line) == Residues::nucleotides ||
         (std::ranges::all_of(line, is_residue) &&
          line.size() >= (has_lower_case ? kLongerThanWords : kMinLetters));
}

bool is_fastq(std::string_view text) {
  text = past_preamble(text);
  if (!take_until('\n', text).starts_with('@')) return false;
  const std::string_view letters = take_until('\n', text);
  if (residues_of(letters) == Residues::nucleotides) return true;
  return !letters.empty() && std::ranges::all_of(letters, is_residue) &&
         take_until('\n', text).starts_with('+') && first_line(text).size() == letters.size();
}

// Without a header, it is known by the first ten fields of a line: 'n' is a number, and 's' the
// sequence.
bool is_sam(std::string_view text) {
  std::string_view line = first_line(text);
  const auto next_field_is = [&](char kind) {
    const std::string_view field = take_until('\t', line);
    if (kind == 's') return residues_of(field) == Residues::nucleotides;
    return !field.empty() && (kind != 'n' || std::ranges::all_of(field, is_ascii_digit));
  };
  return is_sam_header(line) || std::ranges::all_of(".n.nn..n.s"sv, next_field_is);
}

bool is_genbank(std::string_view text) {
  const std::string_view line = first_line(past_preamble(text));
  return (line.starts_with("LOCUS ") && (holds(line, " bp") || holds(line, " aa"))) ||
         (line.starts_with("GB") && holds(line, "Genetic Sequence Data Bank"));
}

// UniProt's flat files are of this form too.
bool is_embl(std::string_view text) {
  const std::string_view line = first_line(past_preamble(text));
  return line.starts_with("ID   ") && (holds(line, " BP.") || holds(line, " AA."));
}

bool is_clustal(std::string_view text) {
  const std::string_view line = first_line(past_preamble(text));
  return line.starts_with("CLUSTAL") ||
         (line.starts_with("MUSCLE (") && holds(line, "multiple sequence alignment"));
}

bool is_stockholm(std::string_view text) { return text.starts_with("# STOCKHOLM 1."); }

bool is_nexus(std::string_view text) { return text.starts_with("#NEXUS"); }

bool is_msf(std::string_view text) { return holds(text, " MSF: ") && holds(text, " Check: "); }

bool is_two_bit(std::string_view text) {
  return text.starts_with("\x43\x27\x41\x1A") || text.starts_with("\x1A\x41\x27\x43");
}

// POSIX and GNU end the word differently.
bool is_tar(std::string_view text) {
  constexpr std::size_t kMagicOffset = 257;
  text.remove_prefix(std::min(kMagicOffset, text.size()));
  return text.starts_with("ustar\0"sv) || text.starts_with("ustar  \0"sv);
}

struct OtherFormat {
  bool (*is)(std::string_view);
  std::string_view name;
  std::string_view to_fasta;  // a filter, or empty for an archive
};

constexpr std::array<OtherFormat, 9> kOtherFormats{{
    {is_tar, "a tar archive", ""},
    {is_two_bit, "2bit", "twoBitToFa /dev/stdin stdout"},
    {is_sam, "SAM", "samtools fasta -"},
    {is_genbank, "GenBank", "seqret -filter"},
    {is_embl, "EMBL", "seqret -filter"},
    {is_clustal, "a Clustal alignment", "degapseq -filter"},
    {is_stockholm, "a Stockholm alignment", "degapseq -filter"},
    {is_nexus, "a NEXUS alignment", "degapseq -filter"},
    {is_msf, "an MSF alignment", "degapseq -filter"},
}};

Advice conversion_advice(std::string_view filter, std::string_view compression) {
  if (filter.empty()) return {"unpack it with 'tar -xf FILE' and search the folder"};
  const std::string command = compression.empty()
                                  ? fmt::format("{} < FILE", filter)
                                  : fmt::format("{} -dc FILE | {}", compression, filter);
  return {fmt::format("pipe '{}' in, with ", command), Setting{"records", "fasta"}};
}

}  // namespace

std::optional<Warning> format_warning(std::string_view start, std::string_view compression) {
  for (const auto& [is, name, to_fasta] : kOtherFormats) {
    if (!is(start)) continue;
    return Warning::of(Warning::Kind::other_format,
                       fmt::format("it looks like {}, but is read as plain text", name),
                       conversion_advice(to_fasta, compression));
  }
  if (is_fasta(start)) {
    return Warning::of(Warning::Kind::looks_like_fasta, "it looks like FASTA, but is read by lines",
                       {Setting{"records", "fasta"}, " joins each sequence's lines"});
  }
  if (is_fastq(start)) {
    return Warning::of(Warning::Kind::looks_like_fastq, "it looks like FASTQ, but is read by lines",
                       {Setting{"records", "fastq"}, " searches only the sequences"});
  }
  return std::nullopt;
}

}  // namespace regmax::detail
