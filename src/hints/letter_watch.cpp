#include "hints/letter_watch.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/utf8.hpp"
#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

constexpr simd::ByteClass kAllBytes = byte_class([](char) { return true; });

}  // namespace

void LetterWatch::watch_case() {
  watches_case_ = named_->in_named_case().ascii.low != kAllBytes.ascii.low;
  update_harmless_bytes();
}

void LetterWatch::watch_strays() {
  watches_strays_ = true;
  update_harmless_bytes();
}

void LetterWatch::update_harmless_bytes() {
  harmless_bytes_ = watches_case_ ? named_->in_named_case() : kAllBytes;
  if (!watches_strays_) return;
  harmless_bytes_.keep_only(named_->usual_in_sequence());
  harmless_bytes_.has_non_ascii = ignores_non_ascii_;
}

void LetterWatch::check(std::string_view text, std::vector<Warning>& warnings) {
  while (watches_case_ || watches_strays_) {
    text.remove_prefix(simd::kernels().span(text, harmless_bytes_));
    if (text.empty()) return;
    const char32_t value = utf8::decode(text, 0).value;
    if (is_ascii_letter(text[0])) {
      watches_case_ = false;
      warnings.push_back(Warning::of(
          Warning::Kind::letter_case,
          fmt::format("a sequence has '{}', which the pattern has only in the other case", text[0]),
          named_->case_advice()));
    } else if (value == utf8::kInvalid || named_->has(value)) {
      ignores_non_ascii_ = true;  // Invalid bytes have a warning of their own.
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
    update_harmless_bytes();
  }
}

}  // namespace regmax::detail
