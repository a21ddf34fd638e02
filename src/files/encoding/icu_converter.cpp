#include <fmt/format.h>
#include <unicode/ucnv.h>

#include <array>
#include <utility>

#include "base/utf8.hpp"
#include "files/encoding/converters.hpp"
#include "files/system/shared_library.hpp"
#include "input/encoding/surrogates.hpp"

// ICU's functions carry its version in their names, so only the version of these headers will do.
#define REGMAX_ICU(function) REGMAX_FIND(icu_library(), function)

namespace regmax::detail {
namespace {

const SharedLibrary& icu_library() {
  static const SharedLibrary library(
      "this encoding", {REGMAX_ICU_FILE, REGMAX_LIBRARY_FILE("icuuc", U_ICU_VERSION_SHORT)});
  return library;
}

bool has_failed(UErrorCode status) { return status > U_ZERO_ERROR; }

using IcuHandle = std::unique_ptr<UConverter, decltype(&ucnv_close)>;

class IcuConverter final : public Converter {
 public:
  explicit IcuConverter(IcuHandle handle) : handle_(std::move(handle)) {
    UErrorCode status = U_ZERO_ERROR;
    const auto stop = REGMAX_ICU(UCNV_TO_U_CALLBACK_STOP);
    REGMAX_ICU(ucnv_setToUCallBack)(handle_.get(), stop, nullptr, nullptr, nullptr, &status);
  }

  [[nodiscard]] std::string name() const override {
    UErrorCode status = U_ZERO_ERROR;
    return REGMAX_ICU(ucnv_getName)(handle_.get(), &status);
  }

  std::size_t convert(std::string_view bytes, std::string& out) override {
    run(bytes, out);
    return bytes.size();
  }

  void finish(std::string& out) override {
    run("", out);
    if (std::exchange(lead_, 0) != 0) out += kInvalidByte;
  }

 private:
  // No bytes mean the end of the input.
  void run(std::string_view bytes, std::string& out) {
    const char* next = bytes.data();
    UErrorCode status = U_ZERO_ERROR;
    do {
      status = U_ZERO_ERROR;
      UChar* units_end = units_.data();
      to_unicode_(handle_.get(), &units_end, units_.data() + units_.size(), &next,
                  bytes.data() + bytes.size(), nullptr, static_cast<UBool>(bytes.empty()), &status);
      append({units_.data(), units_end}, out);
      if (has_failed(status) && status != U_BUFFER_OVERFLOW_ERROR) mark_invalid_bytes(status, out);
    } while (has_failed(status));
  }

  void mark_invalid_bytes(UErrorCode failure, std::string& out) {
    std::array<char, 32> bytes{};
    auto count = static_cast<std::int8_t>(bytes.size());
    UErrorCode status = U_ZERO_ERROR;
    invalid_bytes_(handle_.get(), bytes.data(), &count, &status);
    if (has_failed(status) || count == 0) {
      throw Error(ErrorKind::encoding,
                  fmt::format("cannot decode it ({})", REGMAX_ICU(u_errorName)(failure)));
    }
    if (std::exchange(lead_, 0) != 0) out += kInvalidByte;
    out.append(count, kInvalidByte);
  }

  // A pair of surrogates may be split between calls. A trail on its own is left for validation to
  // find.
  void append(std::u16string_view units, std::string& out) {
    for (const char16_t unit : units) {
      if (lead_ != 0 && is_trail_surrogate(unit)) {
        utf8::append(out, join_surrogates(std::exchange(lead_, 0), unit));
        continue;
      }
      if (std::exchange(lead_, 0) != 0) out += kInvalidByte;
      if (is_lead_surrogate(unit)) {
        lead_ = unit;
      } else {
        utf8::append(out, unit);
      }
    }
  }

  decltype(&ucnv_toUnicode) to_unicode_ = REGMAX_ICU(ucnv_toUnicode);
  decltype(&ucnv_getInvalidChars) invalid_bytes_ = REGMAX_ICU(ucnv_getInvalidChars);
  IcuHandle handle_;
  std::array<UChar, 4096> units_{};
  char16_t lead_ = 0;
};

}  // namespace

bool icu_is_installed() { return icu_library().is_loaded(); }

ConverterPtr icu_converter(const std::string& name) {
  if (!icu_is_installed()) return nullptr;
  UErrorCode status = U_ZERO_ERROR;
  IcuHandle handle(REGMAX_ICU(ucnv_open)(name.c_str(), &status), REGMAX_ICU(ucnv_close));
  return handle ? std::make_unique<IcuConverter>(std::move(handle)) : nullptr;
}

}  // namespace regmax::detail
