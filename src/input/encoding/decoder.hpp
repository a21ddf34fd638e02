// From the bytes of an input to UTF-8: which encoding they are in, and their conversion.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "input/buffer.hpp"
#include "input/encoding/converter.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {

// Gives the converter with a name, or throws. The file layer knows more names than the core does.
using ConverterLookup = ConverterPtr (*)(const std::string& name);
ConverterPtr checked_built_in_converter(const std::string& name);

// Whether `head` is enough of an input to tell its compression and its encoding. It never asks for
// more than the first line, whose results may be awaited.
bool tells_encoding(std::string_view head);

// The encoding that the user means by `name`. "UTF-16" leaves the byte order to the text's `head`.
std::string encoding_named(const std::string& name, std::string_view head, ConverterLookup lookup);

struct EncodingChoice {
  std::string name;
  std::size_t mark_size = 0;     // of the byte-order mark
  std::optional<Error> fault{};  // The bytes are plainly not text in this encoding.
};

// By the byte-order mark, or else as the user has `named` it, or else UTF-8.
EncodingChoice choose_encoding(std::string_view head, const std::optional<std::string>& named,
                               ConverterLookup lookup);

// Converts bytes that arrive in pieces, which may end inside a character.
class Decoder {
 public:
  explicit Decoder(ConverterPtr converter) : converter_(std::move(converter)) {}

  // Both append to `text`.
  void decode(std::string_view bytes, Buffer& text);
  void finish(Buffer& text);

 private:
  ConverterPtr converter_;
  std::string unfinished_;
  std::string converted_;
};

}  // namespace regmax::detail
