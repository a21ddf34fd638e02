// Converters from other encodings to UTF-8.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "input/chunk.hpp"

namespace regmax::detail {

class Converter {
 public:
  Converter() = default;
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  virtual ~Converter() = default;

  // The encoding's usual name, such as "UTF-16LE".
  [[nodiscard]] virtual std::string name() const = 0;

  // Adds the text of `bytes` to `out`, with kInvalidByte for each byte that the encoding does not
  // allow. Returns how many it took: it may leave the start of a character for the next call.
  virtual std::size_t convert(std::string_view bytes, std::string& out) = 0;

  // Adds whatever it still holds at the end of the input.
  virtual void finish(std::string& /*out*/) {}
};

using ConverterPtr = std::unique_ptr<Converter>;

// The form in which names of encodings are compared: as in ICU, letter case and punctuation do not
// count.
std::string folded_encoding_name(std::string_view name);

// For UTF-8, UTF-16, UTF-32, Latin-1 and ASCII; null for any other name.
ConverterPtr built_in_converter(std::string_view name);

}  // namespace regmax::detail
