#include <fmt/format.h>

#include <utility>

#include "files/encoding/code_pages.hpp"
#include "files/encoding/converters.hpp"
#include "input/encoding/decoder.hpp"

namespace regmax::detail {
namespace {

class Transcoder final : public Source {
 public:
  Transcoder(SourcePtr source, ConverterPtr converter)
      : source_(std::move(source)), decoder_(std::move(converter)) {}

  std::size_t read(std::span<char> out) override {
    constexpr std::size_t kReadSize = std::size_t{64} << 10;
    while (text_.size() == 0 && !ended_) {
      text_.clear();
      const std::size_t size = source_->read(bytes_.room(kReadSize));
      ended_ = size == 0;
      ended_ ? decoder_.finish(text_) : decoder_.decode({bytes_.data(), size}, text_);
    }
    const std::size_t size = text_.view().copy(out.data(), out.size());
    text_.remove_prefix(size);
    return size;
  }

 private:
  SourcePtr source_;
  Decoder decoder_;
  Buffer bytes_;
  Buffer text_;
  bool ended_ = false;
};

ConverterPtr uncorrected_converter(const std::string& name) {
  ConverterPtr converter = built_in_converter(name);
  // To both libraries an empty name is the locale's encoding.
  if (converter || name.empty()) return converter;
  return icu_is_installed() ? icu_converter(name) : iconv_converter(name);
}

}  // namespace

ConverterPtr converter_for(const std::string& name) {
  ConverterPtr converter = code_page_converter(name, uncorrected_converter);
  if (!converter) converter = uncorrected_converter(name);
  if (converter) return converter;
  throw Error(
      ErrorKind::argument,
      fmt::format("unknown encoding '{}'{}; try a name such as utf-16le, windows-1251 or latin1",
                  name, icu_is_installed() ? "" : " (ICU, which knows more names, is missing)"));
}

SourcePtr transcoded(SourcePtr source, ConverterPtr converter) {
  return std::make_unique<Transcoder>(std::move(source), std::move(converter));
}

}  // namespace regmax::detail
