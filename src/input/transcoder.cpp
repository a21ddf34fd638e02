#include <fmt/core.h>
#include <unicode/ucnv.h>
#include <unicode/utf16.h>

#include <array>
#include <utility>
#include <vector>

#include "base/utf8.hpp"
#include "input/source.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kChunkSize = std::size_t{64} << 10;

using Converter = icu::LocalUConverterPointer;

Converter open_converter(const std::string& name) {
  UErrorCode status = U_ZERO_ERROR;
  // To ICU an empty name is the locale's encoding.
  Converter converter(name.empty() ? nullptr : ucnv_open(name.c_str(), &status));
  if (converter.isNull() != 0) {
    throw Error(ErrorKind::argument,
                fmt::format("unknown encoding '{}'; try a name such as utf-16le, windows-1251 or "
                            "latin1",
                            name));
  }
  ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                      &status);
  return converter;
}

class Transcoder final : public Source {
 public:
  Transcoder(SourcePtr source, const std::string& encoding)
      : source_(std::move(source)),
        converter_(open_converter(encoding)),
        input_(kChunkSize),
        units_(kChunkSize) {}

  std::size_t read(std::span<char> out) override {
    while (given_ == text_.size() && !ended_) convert_chunk();
    const std::size_t size = text_.copy(out.data(), out.size(), given_);
    given_ += size;
    return size;
  }

 private:
  void convert_chunk() {
    text_.clear();
    given_ = 0;
    const char* next = input_.data();
    const char* const end = next + source_->read(input_);
    ended_ = next == end;
    UErrorCode status = U_ZERO_ERROR;
    do {
      status = U_ZERO_ERROR;
      UChar* units_end = units_.data();
      ucnv_toUnicode(converter_.getAlias(), &units_end, units_.data() + units_.size(), &next, end,
                     nullptr, static_cast<UBool>(ended_), &status);
      append({units_.data(), units_end});
      if (U_FAILURE(status) != 0 && status != U_BUFFER_OVERFLOW_ERROR) mark_invalid_bytes(status);
    } while (U_FAILURE(status) != 0);
  }

  void mark_invalid_bytes(UErrorCode failure) {
    std::array<char, 32> bytes{};
    auto count = static_cast<std::int8_t>(bytes.size());
    UErrorCode status = U_ZERO_ERROR;
    ucnv_getInvalidChars(converter_.getAlias(), bytes.data(), &count, &status);
    if (U_FAILURE(status) != 0 || count == 0) {
      throw Error(ErrorKind::encoding, fmt::format("cannot decode it ({})", u_errorName(failure)));
    }
    text_.append(count, kInvalidByte);
  }

  // A pair of surrogates may be split between calls. One on its own is left for validation to find.
  void append(std::u16string_view units) {
    for (const char16_t unit : units) {
      if (lead_ != 0 && U16_IS_TRAIL(unit)) {
        utf8::append(text_, U16_GET_SUPPLEMENTARY(std::exchange(lead_, 0), unit));
        continue;
      }
      if (std::exchange(lead_, 0) != 0) text_ += kInvalidByte;
      if (U16_IS_LEAD(unit)) {
        lead_ = unit;
      } else {
        utf8::append(text_, unit);
      }
    }
  }

  SourcePtr source_;
  Converter converter_;
  std::vector<char> input_;
  std::vector<UChar> units_;
  char16_t lead_ = 0;
  std::string text_;
  std::size_t given_ = 0;
  bool ended_ = false;
};

}  // namespace

SourcePtr transcoded(SourcePtr source, const std::string& encoding) {
  return std::make_unique<Transcoder>(std::move(source), encoding);
}

std::string canonical_encoding(const std::string& name) {
  UErrorCode status = U_ZERO_ERROR;
  return ucnv_getName(open_converter(name).getAlias(), &status);
}

}  // namespace regmax::detail
