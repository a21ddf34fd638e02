// The encodings whose units are Unicode's own numbers need no table, and so no library.

#include <array>
#include <cstdint>

#include "base/utf8.hpp"
#include "input/encoding/converter.hpp"
#include "input/encoding/surrogates.hpp"

namespace regmax::detail {
namespace {

struct UnitForm {
  std::string_view name;
  std::string_view alias;
  std::size_t size;
  bool is_big_endian = true;  // also where the name leaves it open
  char32_t greatest = utf8::kMaxCharacter;
};

constexpr std::array<UnitForm, 8> kUnitForms{{
    {"UTF-16LE", "", 2, false},
    {"UTF-16BE", "", 2},
    {"UTF-16", "", 2},
    {"UTF-32LE", "", 4, false},
    {"UTF-32BE", "", 4},
    {"UTF-32", "", 4},
    {.name = "ISO-8859-1", .alias = "latin1", .size = 1},
    {.name = "US-ASCII", .alias = "ascii", .size = 1, .greatest = 0x7F},
}};

// Its invalid bytes are found later, with those of any other UTF-8.
class Utf8Converter final : public Converter {
 public:
  [[nodiscard]] std::string name() const override { return "UTF-8"; }

  std::size_t convert(std::string_view bytes, std::string& out) override {
    out += bytes;
    return bytes.size();
  }
};

class UnitConverter final : public Converter {
 public:
  explicit UnitConverter(const UnitForm& form) : form_(form) {}

  [[nodiscard]] std::string name() const override { return std::string(form_.name); }

  std::size_t convert(std::string_view bytes, std::string& out) override {
    if (form_.size == 1) return convert_units<1>(bytes, out);
    return form_.size == 2 ? convert_units<2>(bytes, out) : convert_units<4>(bytes, out);
  }

 private:
  template <std::size_t kSize>
  std::size_t convert_units(std::string_view bytes, std::string& out) const {
    const auto unit_at = [&, big_endian = form_.is_big_endian](std::size_t at) {
      char32_t unit = 0;
      for (std::size_t i = 0; i < kSize; ++i) {
        unit = unit << 8 | static_cast<std::uint8_t>(bytes[at + (big_endian ? i : kSize - 1 - i)]);
      }
      return unit;
    };
    std::size_t at = 0;
    for (; at + kSize <= bytes.size(); at += kSize) {
      char32_t value = unit_at(at);
      if (kSize == 2 && is_lead_surrogate(value)) {
        if (at + 2 * kSize > bytes.size()) break;
        if (const char32_t next = unit_at(at + kSize); is_trail_surrogate(next)) {
          value = join_surrogates(value, next);
          at += kSize;
        }
      }
      if (value > form_.greatest || utf8::is_surrogate(value)) {
        out.append(kSize, kInvalidByte);
      } else {
        utf8::append(out, value);
      }
    }
    return at;
  }

  UnitForm form_;
};

}  // namespace

std::string folded_encoding_name(std::string_view name) {
  std::string folded;
  for (const char byte : name) {
    if (byte >= 'A' && byte <= 'Z') {
      folded += static_cast<char>(byte - 'A' + 'a');
    } else if (byte != '-' && byte != '_' && byte != ' ') {
      folded += byte;
    }
  }
  return folded;
}

ConverterPtr built_in_converter(std::string_view name) {
  const std::string folded = folded_encoding_name(name);
  if (folded == "utf8") return std::make_unique<Utf8Converter>();
  for (const UnitForm& form : kUnitForms) {
    if (folded == folded_encoding_name(form.name) || (folded == form.alias && !folded.empty())) {
      return std::make_unique<UnitConverter>(form);
    }
  }
  return nullptr;
}

}  // namespace regmax::detail
