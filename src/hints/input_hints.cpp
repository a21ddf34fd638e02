#include "hints/input_hints.hpp"

#include <fmt/format.h>

#include <utility>

#include "hints/formats.hpp"
#include "hints/residues.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kStartSize = 4096;

bool has_sequences(Records records) {
  return records == Records::fasta || records == Records::fastq;
}

}  // namespace

InputHints::InputHints(const NamedCharacters& named, const InputFacts& facts)
    : facts_(facts),
      letters_(named),
      checks_format_(!facts.names_records && facts.records == Records::lines),
      checks_prose_(checks_format_ && facts.expects_sequences && facts.is_in_folder),
      checks_protein_(facts.expects_sequences),
      checks_nucleotides_(!has_sequences(facts.records)) {
  if (has_sequences(facts.records)) letters_.watch_case();
  if (facts.records == Records::fasta) letters_.watch_strays();
}

void InputHints::check(const Block& block, std::optional<std::uint64_t> invalid_line,
                       std::vector<Warning>& warnings) {
  const simd::ByteClass expected = unremarkable();
  if (start_.size() < kStartSize && block.text.size() > 0) check_start(block, warnings);
  if (invalid_line && checks_bytes_) {
    checks_bytes_ = false;
    warnings.push_back(
        Warning::of(Warning::Kind::invalid_bytes,
                    fmt::format("line {} has bytes that are not valid {}; such bytes match "
                                "nothing",
                                *invalid_line, facts_.encoding),
                    {"name the right encoding with ", Setting{"encoding"}}));
  }
  const bool expects_the_same = expected.ascii.low == unremarkable().ascii.low;
  letters_.check(block.text.view().substr(expects_the_same ? block.expected : 0), warnings);
}

// On a live stream the start may come a line at a time.
void InputHints::check_start(const Block& block, std::vector<Warning>& warnings) {
  start_ += block.text.view().substr(0, kStartSize - start_.size());
  if (auto warning = checks_format_ ? format_warning(start_, facts_.compression) : std::nullopt) {
    warnings.push_back(std::move(*warning));
    checks_format_ = checks_prose_ = false;
  }
  if (checks_prose_ && start_.find(' ') != std::string::npos) {
    warnings.push_back(
        Warning::of(Warning::Kind::other_format,
                    "it is neither FASTA nor FASTQ, but its letters are read as nucleotides",
                    {"name the folder's sequence files, as in FOLDER/*.fna"}));
    checks_prose_ = false;
  }
  if (checks_protein_ && residues_of(start_) == Residues::amino_acids) {
    warnings.push_back(Warning::of(Warning::Kind::looks_like_protein,
                                   "it looks like protein, but the pattern is read as nucleotides",
                                   {Setting{"dna", false}, ", letters stand for themselves"}));
    checks_protein_ = false;
  }
  if (checks_nucleotides_ && residues_of(start_) == Residues::nucleotides) {
    letters_.watch_case();
    checks_nucleotides_ = false;
  }
}

}  // namespace regmax::detail
