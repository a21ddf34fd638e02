#include "hints/text_sample.hpp"

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"
#include "hints/residues.hpp"
#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kSizeForInput = std::size_t{4} << 10;
constexpr std::size_t kSizeForAll = std::size_t{64} << 10;

// So many bytes are kept on each side of a character beyond ASCII. They show that one accent in an
// English text is rare.
constexpr std::size_t kSurroundings = 96;

// The longest spelling of one letter is a Hangul syllable as three jamo, which takes nine bytes.
constexpr std::size_t kTailSize = 16;

void append_up_to(std::size_t size, std::string& sample, std::string_view text) {
  sample += text.substr(0, utf8::floor_boundary(text, size - std::min(size, sample.size())));
}

// A search for a substring that is quick on the whole text. A decomposed spelling starts with a
// common letter, so it looks for a rarer byte instead: the first byte of a final combining mark, or
// else the last byte.
bool holds_spelling(std::string_view text, std::string_view spelling) {
  const bool ends_in_two = utf8::decode_before(spelling, spelling.size()).size == 2;
  const std::size_t rare = spelling.size() - (ends_in_two ? 2 : 1);
  for (std::size_t at = rare; (at = text.find(spelling[rare], at)) != text.npos; ++at) {
    if (text.substr(at - rare).starts_with(spelling)) return true;
  }
  return false;
}

}  // namespace

void TextSample::add(const Block& block, std::span<const std::string> spellings) {
  append_up_to(kSizeForInput, start_, block.text.view());
  if (!block.is_ascii) add_beyond_ascii(block.text.view());
  if (spelling_.empty() && !spellings.empty()) find_spelling(block, spellings);
}

void TextSample::add_beyond_ascii(std::string_view text) {
  static constexpr simd::ByteClass kAscii =
      byte_class([](char) { return true; }, NonAscii::excluded);
  while (beyond_ascii_.size() < kSizeForInput) {
    const std::size_t at = simd::kernels().span(text, kAscii);
    if (at == text.size()) return;
    const std::size_t start = at - std::min(at, kSurroundings);
    const std::size_t end = utf8::ceil_boundary(text, at + kSurroundings);
    beyond_ascii_ += text.substr(start, end - start);
    text.remove_prefix(end);
  }
}

void TextSample::find_spelling(const Block& block, std::span<const std::string> spellings) {
  const std::string_view text = block.text.view();
  tail_ += text.substr(0, kTailSize);
  for (const std::string& spelling : spellings) {
    const bool may_hold = !block.is_ascii || std::ranges::all_of(spelling, utf8::is_ascii);
    if (may_hold && (holds_spelling(tail_, spelling) || holds_spelling(text, spelling))) {
      spelling_ = spelling;
      return;
    }
  }
  const std::string_view passed = text.size() > kTailSize ? text : tail_;
  tail_ = std::string(passed.substr(passed.size() - std::min(passed.size(), kTailSize)));
}

void TextSample::add(const TextSample& other) {
  append_up_to(kSizeForAll, start_, other.start_);
  if (residues_of(other.start_) == Residues::nucleotides)
    append_up_to(kSizeForAll, nucleotides_, other.start_);
  append_up_to(kSizeForAll, beyond_ascii_, other.beyond_ascii_);
  if (spelling_.empty()) spelling_ = other.spelling_;
}

// Each part of the sample is judged by itself, and only for the reason that it was kept for, since
// some reasons depend on the share of a kind of letter in the text.
std::vector<Warning> TextSample::no_match_warnings(const Pattern& pattern) const {
  std::vector<Warning> all;
  const auto judge = [&](std::string_view part, auto counts) {
    if (part.empty()) return;
    const auto earlier = std::ssize(all);
    for (Warning& warning : regmax::no_match_warnings(pattern, part)) {
      if (counts(warning.kind) && std::ranges::count(all.begin(), all.begin() + earlier,
                                                     warning.kind, &Warning::kind) == 0) {
        all.push_back(std::move(warning));
      }
    }
  };
  judge(start_, [](Warning::Kind) { return true; });
  judge(nucleotides_, [](Warning::Kind kind) { return kind == Warning::Kind::iupac_codes; });
  judge(beyond_ascii_, [](Warning::Kind kind) { return kind == Warning::Kind::ascii_only; });
  judge(spelling_, [](Warning::Kind kind) { return kind == Warning::Kind::normal_form; });
  return all;
}

std::vector<Warning> TextSample::iupac_warnings(const Pattern& pattern) const {
  if (nucleotides_.empty()) return {};
  std::vector<Warning> warnings = regmax::no_match_warnings(pattern, nucleotides_);
  std::erase_if(warnings,
                [](const Warning& warning) { return warning.kind != Warning::Kind::iupac_codes; });
  return warnings;
}

}  // namespace regmax::detail
