// The comparison of one motif with the text, where one of its seeds has been found.

#include <algorithm>
#include <array>

#include "base/nucleotides.hpp"
#include "base/utf8.hpp"
#include "search/lists/motif_set.hpp"

namespace regmax::detail {
namespace {

// What lies beyond the record. Like an invalid byte, it is in no set, and is not even a mismatch.
constexpr char32_t kBeyondRecord = utf8::kInvalid + 1;

constexpr auto kOppositeLetters = [] {
  std::array<char32_t, 0x80> opposites{};
  for (std::size_t byte = 0; byte < opposites.size(); ++byte) {
    opposites[byte] = static_cast<char32_t>(opposite_base(static_cast<char>(byte)));
  }
  return opposites;
}();

bool holds_between(Assertion assertion, char32_t before, char32_t after) {
  const auto is_word = [](char32_t character) { return CharSet::word().contains(character); };
  switch (assertion) {
    case Assertion::text_start: return before == kBeyondRecord;
    case Assertion::text_end: return after == kBeyondRecord;
    case Assertion::line_start: return before == kBeyondRecord || before == '\n';
    case Assertion::line_end: return after == kBeyondRecord || after == '\n';
    case Assertion::word_boundary: return is_word(before) != is_word(after);
    case Assertion::not_word_boundary: break;
  }
  return is_word(before) == is_word(after);
}

}  // namespace

// The text as a motif on one strand reads it, with the motif's first letter at 0.
template <typename Letter>
class MotifSet::StrandText {
 public:
  StrandText(std::span<const Letter> text, std::size_t start, const Seed& seed, Separator separator)
      : text_(text),
        is_reverse_(seed.strand == Strand::reverse),
        origin_(is_reverse_ ? start + seed.length - 1 : start),
        separator_(separator == Separator::line_feed ? '\n' : kBeyondRecord) {}

  char32_t operator[](std::ptrdiff_t place) const {
    const std::size_t index = origin_ + (is_reverse_ ? -place : place);
    if (index >= text_.size() || text_[index] == separator_) return kBeyondRecord;
    const char32_t letter = text_[index];
    return is_reverse_ && letter < kOppositeLetters.size() ? kOppositeLetters[letter] : letter;
  }

 private:
  std::span<const Letter> text_;
  bool is_reverse_;
  std::size_t origin_;
  char32_t separator_;
};

template <typename Letter>
bool MotifSet::passes(const Motif::Test& test, const StrandText<Letter>& text) const {
  std::ptrdiff_t place = test.place;
  if (const Assertion* assertion = std::get_if<Assertion>(&test.kind)) {
    return holds_between(*assertion, text[place - 1], text[place]);
  }
  const Lookaround kind = *std::get_if<Lookaround>(&test.kind);
  if (kind == Lookaround::behind || kind == Lookaround::not_behind)
    place -= std::ssize(test.letters);
  const bool is_there =
      std::ranges::all_of(test.letters, [&](SetId letter) { return has(letter, text[place++]); });
  return is_there == (kind == Lookaround::ahead || kind == Lookaround::behind);
}

template <typename Letter>
std::uint32_t MotifSet::mismatches_at(const Seed& seed, std::span<const Letter> text,
                                      std::size_t start) const {
  const StrandText<Letter> strand(text, start, seed, separator_);
  const At at = options_.at;
  if ((at == At::start || at == At::whole) && strand[-1] != kBeyondRecord) return kNoMatch;
  if ((at == At::end || at == At::whole) && strand[seed.length] != kBeyondRecord) return kNoMatch;

  const Stored* const motif = &motifs_[seed.motif];
  // The tests come first, since the seed has shown many or all of the letters to match.
  for (std::uint32_t test = motif->tests; test < motif[1].tests; ++test) {
    if (!passes(tests_[test], strand)) return kNoMatch;
  }
  const SetId* const letters = &letters_[motif->letters];
  std::uint32_t mismatches = 0;
  for (std::uint32_t place = 0; place < seed.length; ++place) {
    const char32_t letter = strand[place];
    mismatches += has(letters[place], letter) ? 0 : 1;
    if (mismatches > options_.mismatches || letter > utf8::kMaxCharacter) return kNoMatch;
  }
  return mismatches;
}

template std::uint32_t MotifSet::mismatches_at(const Seed&, std::span<const std::uint8_t>,
                                               std::size_t) const;
template std::uint32_t MotifSet::mismatches_at(const Seed&, std::span<const char32_t>,
                                               std::size_t) const;

}  // namespace regmax::detail
