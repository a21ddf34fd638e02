#include "input/encoding/decoder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>

#include "input/encoding/detect.hpp"
#include "input/signatures.hpp"

namespace regmax::detail {

ConverterPtr checked_built_in_converter(const std::string& name) {
  if (ConverterPtr converter = built_in_converter(name)) return converter;
  throw Error(ErrorKind::argument,
              fmt::format("the encoding '{}' is none of UTF-8, UTF-16, UTF-32, Latin-1 and ASCII, "
                          "so the text must be decoded first",
                          name));
}

// No signature or mark holds a line end, so a line is enough, unless what looks like its end is a
// part of a wider unit.
bool tells_encoding(std::string_view head) {
  constexpr std::size_t kEnoughToTell = 64;
  if (head.size() >= kEnoughToTell || compression_of(head)) return true;
  if (head.find_first_of("\r\n") == std::string_view::npos) return false;
  const auto is_high_byte = [](char byte) { return static_cast<std::uint8_t>(byte) < '\t'; };
  if (byte_order_mark(head) != nullptr || std::ranges::none_of(head, is_high_byte)) return true;
  std::string whole(head);
  if (whole.size() % 2 != 0) whole += '\0';
  if (whole.size() % 4 != 0 && head.find(std::string_view("\0\0", 2)) != std::string_view::npos) {
    whole.append(2, '\0');
  }
  return whole.size() == head.size() || !unmarked_wide_encoding(whole);
}

std::string encoding_named(const std::string& name, std::string_view head, ConverterLookup lookup) {
  std::string usual = lookup(name)->name();
  const std::optional<std::string_view> wide = unmarked_wide_encoding(head);
  if (wide && wide->starts_with(usual)) return std::string(*wide);
  return usual.starts_with("UTF-") ? usual : name;
}

EncodingChoice choose_encoding(std::string_view head, const std::optional<std::string>& named,
                               ConverterLookup lookup) {
  if (const ByteOrderMark* mark = byte_order_mark(head)) {
    return {std::string(mark->encoding), mark->bytes.size()};
  }
  EncodingChoice choice{named ? encoding_named(*named, head, lookup) : "UTF-8"};
  // In UTF-16 and UTF-32, "]" starts as lzma does.
  if (const std::optional<std::string_view> wide = unmarked_wide_encoding(head); !wide) {
    choice.fault = unread_format_error(head);
  } else if (!named) {
    choice.fault.emplace(ErrorKind::encoding,
                         fmt::format("it looks like {} without a byte-order mark", *wide));
  }
  return choice;
}

void Decoder::decode(std::string_view bytes, Buffer& text) {
  if (!unfinished_.empty()) bytes = unfinished_.append(bytes);
  converted_.clear();
  // To a converter, no bytes mean the end of the input.
  if (!bytes.empty()) bytes.remove_prefix(converter_->convert(bytes, converted_));
  unfinished_ = std::string(bytes);
  text.append(converted_);
}

void Decoder::finish(Buffer& text) {
  converted_.clear();
  converter_->finish(converted_);
  text.append(converted_.append(unfinished_.size(), kInvalidByte));
}

}  // namespace regmax::detail
