#include <fmt/format.h>

#include <utility>

#include "files/encoding/code_pages.hpp"
#include "input/encoding/converter.hpp"

namespace regmax::detail {
namespace {

class Transcoder final : public Source {
 public:
  Transcoder(SourcePtr source, ConverterPtr converter)
      : source_(std::move(source)), converter_(std::move(converter)) {}

  std::size_t read(std::span<char> out) override {
    while (given_ == text_.size() && !ended_) convert_more();
    const std::size_t size = text_.copy(out.data(), out.size(), given_);
    given_ += size;
    return size;
  }

 private:
  void convert_more() {
    constexpr std::size_t kReadSize = std::size_t{64} << 10;
    text_.clear();
    given_ = 0;
    bytes_.clear();
    bytes_.append(unfinished_);
    const std::size_t size = source_->read(bytes_.room(kReadSize));
    ended_ = size == 0;
    if (ended_) {
      converter_->finish(text_);
      text_.append(unfinished_.size(), kInvalidByte);
      return;
    }
    bytes_.resize(bytes_.size() + size);
    unfinished_ = bytes_.view().substr(converter_->convert(bytes_.view(), text_));
  }

  SourcePtr source_;
  ConverterPtr converter_;
  Buffer bytes_;
  std::string unfinished_;
  std::string text_;
  std::size_t given_ = 0;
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
      fmt::format("unknown encoding '{}'; try a name such as utf-16le, windows-1251 or latin1",
                  name));
}

SourcePtr transcoded(SourcePtr source, ConverterPtr converter) {
  return std::make_unique<Transcoder>(std::move(source), std::move(converter));
}

}  // namespace regmax::detail
