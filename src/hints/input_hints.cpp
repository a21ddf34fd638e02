#include "hints/input_hints.hpp"

#include <fmt/format.h>

#include <utility>

#include "hints/formats.hpp"
#include "hints/residues.hpp"
#include "hints/sequence_lines.hpp"
#include "input/records/kind.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kStartSize = 4096;

}  // namespace

InputHints::InputHints(const NamedCharacters& named, const InputFacts& facts)
    : facts_(facts),
      letters_(named),
      may_warn_of_format_(!facts.names_records && facts.records == Records::lines),
      may_warn_of_prose_(may_warn_of_format_ && facts.expects_sequences && facts.is_in_folder),
      may_warn_of_protein_(facts.expects_sequences),
      is_known_sequence_(has_sequences(facts.records)) {
  if (is_known_sequence_) letters_.watch_case();
  if (is_known_sequence_ && facts.records != Records::fastq) letters_.watch_strays();
}

void InputHints::check(const Block& block, std::optional<std::uint64_t> invalid_line,
                       std::vector<Warning>& warnings) {
  const simd::ByteClass harmless_to_parser = harmless_bytes();
  const bool start_grows = start_.size() < kStartSize && block.text.size() > 0;
  if (start_grows) start_ += block.text.view().substr(0, kStartSize - start_.size());

  if (auto warning = may_warn_of_format_ ? format_warning_for(block, start_grows) : std::nullopt) {
    warnings.push_back(std::move(*warning));
    may_warn_of_format_ = may_warn_of_prose_ = false;
  }
  if (start_grows) check_residues(warnings);
  if (invalid_line && std::exchange(may_warn_of_bytes_, false)) {
    warnings.push_back(
        Warning::of(Warning::Kind::invalid_bytes,
                    fmt::format("line {} has bytes that are not valid {}; such bytes match "
                                "nothing",
                                *invalid_line, facts_.encoding),
                    {"name the right encoding with ", Setting{"encoding"}}));
  }
  // If this block has made fewer bytes harmless, what the parser passed must be looked at again.
  const bool trusts_parser = harmless_to_parser.ascii.low == harmless_bytes().ascii.low;
  letters_.check(block.text.view().substr(trusts_parser ? block.expected : 0), warnings);
}

std::optional<Warning> InputHints::format_warning_for(const Block& block, bool start_has_grown) {
  if (auto warning = start_has_grown ? format_warning(start_, facts_.compression) : std::nullopt) {
    return warning;
  }
  // In other text a line that starts with '>' is a quotation or a prompt.
  const bool may_hold_fasta = facts_.expects_sequences || start_.starts_with("##gff-version");
  if (auto warning = may_hold_fasta ? late_header_warning(block) : std::nullopt) return warning;
  const bool start_is_complete = start_has_grown && start_.size() == kStartSize;
  return start_is_complete || block.is_last ? wrapped_sequence_warning(start_, block)
                                            : std::nullopt;
}

void InputHints::check_residues(std::vector<Warning>& warnings) {
  if (may_warn_of_prose_ && start_.find(' ') != std::string::npos) {
    warnings.push_back(
        Warning::of(Warning::Kind::other_format,
                    "it is neither FASTA nor FASTQ, but its letters are read as nucleotides",
                    {"name the folder's sequence files, as in FOLDER/*.fna"}));
    may_warn_of_prose_ = false;
  }
  if (!may_warn_of_protein_ && is_known_sequence_) return;
  const Residues residues = residues_of(start_);
  if (may_warn_of_protein_ && residues == Residues::amino_acids) {
    warnings.push_back(Warning::of(Warning::Kind::looks_like_protein,
                                   "it looks like protein, but the pattern is read as nucleotides",
                                   {Setting{"dna", false}, ", letters stand for themselves"}));
    may_warn_of_protein_ = false;
  }
  if (!is_known_sequence_ && residues == Residues::nucleotides) {
    letters_.watch_case();
    is_known_sequence_ = true;
  }
}

}  // namespace regmax::detail
