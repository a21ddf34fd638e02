#include "input/records/kind.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

constexpr std::array<std::string_view, 6> kCompressedExtensions{".gz",  ".bgz", ".xz",
                                                                ".bz2", ".zst", ".zstd"};
constexpr std::array<std::string_view, 9> kFastaExtensions{".fa",  ".fasta", ".fas", ".fna", ".faa",
                                                           ".ffn", ".frn",   ".fsa", ".mfa"};
constexpr std::array<std::string_view, 2> kFastqExtensions{".fq", ".fastq"};
constexpr std::array<std::string_view, 5> kSamHeaders{"@HD\t", "@SQ\t", "@RG\t", "@PG\t", "@CO\t"};

// In either letter case.
bool has_extension(std::string_view name, std::span<const std::string_view> extensions) {
  name.remove_prefix(std::min(name.rfind('.'), name.size()));
  const auto lower = [](char byte) { return is_ascii_letter(byte) ? char(byte | 0x20) : byte; };
  return std::ranges::any_of(extensions, [&](std::string_view extension) {
    return std::ranges::equal(name, extension, {}, lower);
  });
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
  const std::string_view start = past_preamble(head);
  return head.size() >= kMaxPreamble || start.size() >= kSamHeaders[0].size() ||
         (!start.empty() && !start.starts_with('@'));
}

std::optional<Records> records_by_content(std::string_view head) {
  const std::string_view start = past_preamble(head);
  if (start.starts_with('>')) return Records::fasta;
  if (start.starts_with('@') && !is_sam_header(start)) return Records::fastq;
  return std::nullopt;
}

std::string_view past_preamble(std::string_view text) {
  while (true) {
    const std::size_t end =
        text.starts_with(';') ? text.find_first_of("\r\n") : text.find_first_not_of(" \t");
    if (end == std::string_view::npos) return {};
    if (text[end] != '\r' && text[end] != '\n') return text;
    text.remove_prefix(end + 1);
  }
}

bool is_sam_header(std::string_view line) {
  return std::ranges::count(kSamHeaders, line.substr(0, kSamHeaders[0].size())) > 0;
}

}  // namespace regmax::detail
