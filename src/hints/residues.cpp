#include "hints/residues.hpp"

#include <algorithm>

#include "input/byte_class.hpp"
#include "syntax/nucleotides.hpp"

namespace regmax::detail {

Residues residues_of(std::string_view text) {
  text = text.substr(0, 4096);
  const auto count = [&](std::string_view some) {
    return std::ranges::count_if(text, [&](char byte) { return some.find(byte) != some.npos; });
  };
  const auto size = std::ssize(text) - count("\r\n");
  const auto letters = std::ranges::count_if(text, is_ascii_letter);

  // A third of a protein's letters are ones that no IUPAC code of nucleotides uses.
  const auto amino_only = count("EFILPQefilpq");
  if (amino_only >= 2 && amino_only * 8 >= letters && letters + count("*-") == size) {
    return Residues::amino_acids;
  }

  // A chromosome may open with so long a run of N, but not of a base.
  constexpr std::size_t kLongRun = 256;
  const bool opens_with_run =
      text.size() >= kLongRun && text.find_first_not_of(text[0]) >= kLongRun;
  if (opens_with_run && text[0] != 'N' && text[0] != 'n') return Residues::none;

  // The rest may be ambiguity codes, gaps and numbers, but not words.
  const auto bases = count("ACGTUNacgtun");
  const bool has_words = std::ranges::any_of(
      text, [](char byte) { return is_ascii_letter(byte) && bases_of(byte) == 0; });
  return bases >= 4 && bases * 10 >= size * 9 && !has_words ? Residues::nucleotides
                                                            : Residues::none;
}

std::string without_headers(std::string_view text) {
  std::string letters;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (!line.starts_with('>')) letters += line;
  }
  return letters;
}

}  // namespace regmax::detail
