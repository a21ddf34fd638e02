#include "hints/letter_watch.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/utf8.hpp"
#include "input/byte_class.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

constexpr simd::ByteClass kAllBytes = byte_class([](char) { return true; });

CharSet named_by(const Pattern& pattern) {
  std::vector<CharRange> ranges;
  for (const CharSet& set : expression_of(pattern).sets()) {
    const CharSet named = set.contains(utf8::kMaxCharacter) ? set.complement() : set;
    ranges.insert(ranges.end(), named.ranges().begin(), named.ranges().end());
  }
  return CharSet(std::move(ranges));
}

Advice case_advice_for(const PatternOptions& options) {
  const Setting ignore_case{"ignore-case", true};
  if (!options.alphabet) return {ignore_case, " ignores case"};
  return {"list both cases in ", Setting{"alphabet"}, ", and use ", ignore_case};
}

}  // namespace

NamedCharacters::NamedCharacters(const Pattern& pattern)
    : set_(named_by(pattern)), case_advice_(case_advice_for(pattern.options())) {
  right_case_ = byte_class([&](char byte) {
    constexpr char kCaseBit = 'a' ^ 'A';
    return !is_ascii_letter(byte) || has(byte) || !has(byte ^ kCaseBit);
  });
  not_stray_ = byte_class([&](char byte) {
    constexpr std::string_view kUsual = "*-.~?\n";
    return is_ascii_letter(byte) || kUsual.find(byte) != std::string_view::npos || has(byte);
  });
}

void LetterWatch::watch_case() {
  watches_case_ = named_->right_case().ascii.low != kAllBytes.ascii.low;
  update();
}

void LetterWatch::watch_strays() {
  watches_strays_ = true;
  update();
}

void LetterWatch::update() {
  unremarkable_ = watches_case_ ? named_->right_case() : kAllBytes;
  if (!watches_strays_) return;
  unremarkable_.keep_only(named_->not_stray());
  unremarkable_.has_non_ascii = passes_non_ascii_;
}

void LetterWatch::check(std::string_view text, std::vector<Warning>& warnings) {
  while (watches_case_ || watches_strays_) {
    text.remove_prefix(simd::kernels().span(text, unremarkable_));
    if (text.empty()) return;
    const char32_t value = utf8::decode(text, 0).value;
    if (is_ascii_letter(text[0])) {
      watches_case_ = false;
      warnings.push_back(Warning::of(
          Warning::Kind::letter_case,
          fmt::format("a sequence has '{}', which the pattern has only in the other case", text[0]),
          named_->case_advice()));
    } else if (value == utf8::kInvalid || named_->has(value)) {
      passes_non_ascii_ = true;  // Invalid bytes have a warning of their own.
    } else {
      watches_strays_ = false;
      const bool is_visible = value > ' ' && value <= '~';
      warnings.push_back(
          Warning::of(Warning::Kind::stray_characters,
                      fmt::format("a sequence holds {}, which is searched as one of its letters",
                                  is_visible ? fmt::format("'{}'", text[0])
                                             : fmt::format("U+{:04X}", unsigned{value})),
                      {"remove numbers and other marks; a comment line starts with ';'"}));
    }
    update();
  }
}

}  // namespace regmax::detail
