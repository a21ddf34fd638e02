#include "files/encoding/code_pages.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "base/utf8.hpp"

namespace regmax::detail {
namespace {

// Consecutive byte sequences, read as big-endian numbers. Each has an equal share of the text.
struct Correction {
  std::uint32_t first;
  std::uint32_t count;
  std::u32string_view text;
};

struct CodePage {
  std::string_view names;  // folded, with a space between two
  const char* base;        // the converter that reads whatever the other two do not
  const char* supplement;  // if not empty, a converter that knows the two-byte characters better
  std::span<const Correction> corrections;
};

#include "files/encoding/code_pages.inc"

constexpr std::size_t kLongestSequence = 4;

// What some bytes start with: one character, or bytes that are invalid.
struct FirstCharacter {
  FirstCharacter() = default;
  FirstCharacter(std::string_view utf8, std::size_t byte_count)
      : text_size(static_cast<std::uint8_t>(utf8.copy(text.data(), text.size()))),
        size(static_cast<std::uint8_t>(byte_count)) {}

  std::array<char, 6> text{};  // A few characters of Big5-HKSCS are a letter and an accent.
  std::uint8_t text_size = 0;
  std::uint8_t size = 0;  // of the bytes; 0 if it takes more of them to tell
};

// The text of `bytes` by themselves, without a last character that is unfinished.
std::string text_by(Converter& converter, std::string_view bytes) {
  std::string text;
  converter.convert(bytes, text);
  std::string unfinished;
  converter.finish(unfinished);
  return text;
}

// Reads a code page that has no shift states, one character at a time. It asks the library about
// each character of one or two bytes only once.
class CodePageConverter final : public Converter {
 public:
  CodePageConverter(const CodePage& page, ConverterPtr base, ConverterPtr supplement)
      : corrections_(page.corrections), base_(std::move(base)), supplement_(std::move(supplement)) {
    for (std::size_t byte = 0; byte < singles_.size(); ++byte) {
      const std::string single(1, static_cast<char>(byte));
      const bool starts_pair = supplement_ && text_by(*supplement_, single).empty();
      if (!starts_pair) singles_[byte] = read(single);
    }
  }

  [[nodiscard]] std::string name() const override { return base_->name(); }

  std::size_t convert(std::string_view bytes, std::string& out) override {
    const std::string joined = held_.empty() ? std::string() : held_ + std::string(bytes);
    std::string_view rest = held_.empty() ? bytes : joined;
    std::size_t end = out.size();
    // No byte gives more than three of UTF-8, and a FirstCharacter is copied whole.
    out.resize(end + 3 * rest.size() + sizeof(FirstCharacter));
    while (!rest.empty()) {
      const FirstCharacter next = next_in(rest);
      if (next.size == 0) break;
      std::ranges::copy(next.text, &out[end]);
      end += next.text_size;
      rest.remove_prefix(next.size);
    }
    out.resize(end);
    held_ = rest;
    return bytes.size();
  }

  void finish(std::string& out) override {
    const std::string text = text_by(*base_, held_);
    out += text.empty() ? std::string(held_.size(), kInvalidByte) : text;
    held_.clear();
  }

 private:
  using ByLastByte = std::array<FirstCharacter, 256>;

  FirstCharacter next_in(std::string_view bytes) {
    const auto first = static_cast<std::uint8_t>(bytes[0]);
    if (singles_[first].size != 0 || bytes.size() == 1) return singles_[first];
    if (!pairs_[first]) pairs_[first] = std::make_unique<ByLastByte>();
    FirstCharacter& pair = (*pairs_[first])[static_cast<std::uint8_t>(bytes[1])];
    if (pair.size == 0) pair = read_pair(std::string(bytes.substr(0, 2)));
    FirstCharacter found = pair;
    for (std::size_t size = 3; found.size == 0 && size <= bytes.size(); ++size) {
      found = read(std::string(bytes.substr(0, size)));
    }
    return found;
  }

  FirstCharacter read_pair(const std::string& bytes) {
    if (!supplement_) return read(bytes);
    // The supplement makes private-use characters of the bytes that the code page leaves free.
    const std::string text = text_by(*supplement_, bytes);
    const utf8::Decoded first = text.empty() ? utf8::Decoded{} : utf8::decode(text, 0);
    const bool is_private = first.value >= 0xE000 && first.value <= 0xF8FF;
    if (text.size() > 1 && first.size == text.size() && !is_private) return {text, bytes.size()};
    const FirstCharacter single = read(bytes.substr(0, 1));
    return single.size != 0 ? single : read(bytes);
  }

  // No shorter start of `bytes` is a character.
  FirstCharacter read(const std::string& bytes) {
    if (const std::optional<std::string> text = correction_of(bytes)) return {*text, bytes.size()};
    const std::string text = text_by(*base_, bytes);
    if (text.empty())
      return bytes.size() < kLongestSequence ? FirstCharacter{} : FirstCharacter{"\xFF", 1};
    // The bytes after the invalid ones start the next character.
    const std::size_t invalid = std::min(text.find_first_not_of(kInvalidByte), text.size());
    return invalid > 0 ? FirstCharacter{text.substr(0, invalid), invalid}
                       : FirstCharacter{text, bytes.size()};
  }

  [[nodiscard]] std::optional<std::string> correction_of(std::string_view bytes) const {
    std::uint32_t number = 0;
    for (const char byte : bytes) number = number << 8 | static_cast<std::uint8_t>(byte);
    for (const auto& [first, count, characters] : corrections_) {
      if (number < first || number - first >= count) continue;
      const std::size_t share = characters.size() / count;
      std::string text;
      for (const char32_t value : characters.substr((number - first) * share, share)) {
        utf8::append(text, value);
      }
      return text;
    }
    return std::nullopt;
  }

  std::span<const Correction> corrections_;
  ConverterPtr base_;
  ConverterPtr supplement_;
  ByLastByte singles_;
  std::array<std::unique_ptr<ByLastByte>, 256> pairs_;  // by their first byte
  std::string held_;                                    // the start of a character
};

}  // namespace

ConverterPtr code_page_converter(const std::string& name, OpenConverter open) {
  const std::string wanted = ' ' + folded_encoding_name(name) + ' ';
  for (const CodePage& page : kCodePages) {
    if ((' ' + std::string(page.names) + ' ').find(wanted) == std::string::npos) continue;
    ConverterPtr base = open(page.base);
    if (!base || page.corrections.empty()) return base;
    return std::make_unique<CodePageConverter>(page, std::move(base), open(page.supplement));
  }
  return nullptr;
}

}  // namespace regmax::detail
