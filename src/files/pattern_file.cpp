#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"
#include "files/encoding/converters.hpp"
#include "files/sniff.hpp"
#include "files/storage/file_source.hpp"
#include "input/encoding/decoder.hpp"
#include "input/encoding/detect.hpp"
#include "regmax/files.hpp"

namespace regmax {
namespace {

struct SizeLimit {
  std::string_view subject;
  std::size_t bytes;

  [[noreturn]] void fail() const {
    throw Error(ErrorKind::limit,
                fmt::format("the {} passes the size limit of {} MiB", subject, bytes >> 20));
  }
};

std::string_view all_of(detail::Peekable& source, const SizeLimit& limit) {
  while (source.extend()) {
    // No encoding takes more than four bytes for one of UTF-8.
    if (source.head().size() > 4 * (limit.bytes + 4)) limit.fail();
  }
  source.throw_fault();
  return source.head();
}

// The text of a search may be in one encoding and its pattern in UTF-8.
std::string pattern_encoding(std::string_view bytes, const std::optional<std::string>& named) {
  if (detail::byte_order_mark(bytes) != nullptr) return "";
  const std::optional<std::string_view> wide = detail::unmarked_wide_pattern(bytes);
  if (wide && !named) {
    throw Error(ErrorKind::encoding,
                fmt::format("it looks like {} without a byte-order mark", *wide));
  }
  const bool is_utf8 = !wide && utf8::valid_prefix(bytes) == bytes.size();
  return is_utf8 || !named ? "UTF-8" : detail::encoding_named(*named, bytes, detail::converter_for);
}

// CRLF is a line end. So is CR in a file that has no other and ends with one; elsewhere it is a
// character of the pattern, as in a class of control characters.
std::string with_line_feeds(std::string_view text) {
  if (text.find('\r') == std::string_view::npos) return std::string(text);
  const bool returns_end_lines = text.ends_with('\r') && text.find('\n') == std::string_view::npos;
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\r' && text.substr(at + 1).starts_with('\n')) continue;
    result += text[at] == '\r' && returns_end_lines ? '\n' : text[at];
  }
  return result;
}

std::string read_source(const Input& file, const std::optional<std::string>& encoding,
                        const SizeLimit& limit) try {
  detail::SourceFacts facts;
  auto bytes = detail::unpacked(detail::open_source(file, facts), facts);
  std::string name = pattern_encoding(all_of(*bytes, limit), encoding);
  const detail::Decoded input = detail::decoded_as(std::move(bytes), std::move(name));
  std::string text = with_line_feeds(all_of(*input.source, limit));
  if (const std::size_t valid = utf8::valid_prefix(text); valid < text.size()) {
    const auto line = std::ranges::count(std::string_view(text).substr(0, valid), '\n') + 1;
    throw Error(ErrorKind::encoding, fmt::format("line {} is not valid {}", line, input.encoding));
  }
  if (text.ends_with('\n') || text.ends_with('\r')) text.pop_back();
  if (text.size() > limit.bytes) limit.fail();
  return text;
} catch (const Error& error) {
  throw error.within(detail::name_of(file));
}

}  // namespace

std::string read_pattern(const Input& file, const std::optional<std::string>& encoding) {
  return read_source(file, encoding, {"pattern", kMaxPatternSize});
}

PatternList read_list(const Input& file, const PatternOptions& options,
                      const std::optional<std::string>& encoding) {
  return parse_list(read_source(file, encoding, {"list", kMaxListSize}), options,
                    detail::name_of(file));
}

}  // namespace regmax
