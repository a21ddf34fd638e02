#include "files/sequence_hints.hpp"

#include <algorithm>

#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kSampleSize = 256;
constexpr std::size_t kMinLetters = 4;

std::string_view second_line(std::string_view text) {
  if (text.find('\n') == std::string_view::npos) return {};
  text.remove_prefix(text.find('\n') + 1);
  return text.substr(0, text.find('\n'));
}

}  // namespace

bool looks_like_nucleotides(std::string_view text) {
  text = text.substr(0, kSampleSize);
  return text.size() - std::ranges::count(text, '\n') >= kMinLetters &&
         text.find_first_not_of("ACGTUNacgtun\n") == std::string_view::npos;
}

bool looks_like_fasta(std::string_view text) {
  const std::string_view line = second_line(text);
  const bool is_protein = line.size() >= kMinLetters && std::ranges::all_of(line, [](char byte) {
                            return (byte >= 'A' && byte <= 'Z') || byte == '*' || byte == '-';
                          });
  return text.starts_with('>') && (is_protein || looks_like_nucleotides(line));
}

bool looks_like_fastq(std::string_view text) {
  return text.starts_with('@') && looks_like_nucleotides(second_line(text));
}

WrongCase::WrongCase(const Pattern& pattern) {
  const auto has = [sets = expression_of(pattern).sets()](char32_t value) {
    return std::ranges::any_of(sets, [&](const CharSet& set) { return set.contains(value); });
  };
  constexpr char32_t kCaseBit = 'a' ^ 'A';
  for (char32_t byte = 0; byte < 0x80; ++byte) {
    const bool is_letter = (byte | kCaseBit) >= 'a' && (byte | kCaseBit) <= 'z';
    if (is_letter && !has(byte) && has(byte ^ kCaseBit)) {
      any_ = true;
    } else {
      others_.add(byte);
    }
  }
}

std::optional<char> WrongCase::first_in(std::string_view text) const {
  const std::size_t at = any_ ? simd::kernels().span(text, others_) : text.size();
  return at < text.size() ? std::optional(text[at]) : std::nullopt;
}

}  // namespace regmax::detail
