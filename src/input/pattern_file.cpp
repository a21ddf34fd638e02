#include <fmt/core.h>

#include <algorithm>

#include "input/source.hpp"
#include "input/text_reader.hpp"
#include "regmax/files.hpp"

namespace regmax {
namespace {

constexpr std::size_t kChunkSize = std::size_t{64} << 10;

// No encoding takes more than four bytes for one of UTF-8.
constexpr std::size_t kMaxStoredSize = 4 * (kMaxPatternSize + 4);

[[noreturn]] void fail_too_large() {
  throw Error(ErrorKind::limit,
              fmt::format("the pattern passes the size limit of {} MiB", kMaxPatternSize >> 20));
}

std::string read_stored(const Input& file) {
  std::uint64_t bytes_read = 0;
  const detail::SourcePtr source = detail::open_source(file, bytes_read);
  std::string stored;
  std::string chunk(kChunkSize, '\0');
  while (const std::size_t size = source->read(chunk)) {
    stored.append(chunk, 0, size);
    if (stored.size() > kMaxStoredSize) fail_too_large();
  }
  return stored;
}

std::string decode(const std::string& stored, const std::optional<std::string>& encoding) {
  detail::Decoded input = detail::decoded(detail::with_head(stored, nullptr), encoding);
  detail::TextReader reader(std::move(input.source), detail::LineEnds::unified, kChunkSize);
  std::string text;
  for (detail::Buffer chunk; reader.read(chunk), chunk.size() > 0;) {
    text += chunk.view();
    if (text.size() > kMaxPatternSize + 1) fail_too_large();
  }
  if (const auto line = reader.first_invalid_line()) {
    throw Error(ErrorKind::encoding, fmt::format("line {} is not valid {}", *line, input.encoding));
  }
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

// The text of a search may be in one encoding and its pattern in UTF-8.
std::string decode_preferring_utf8(const std::string& stored,
                                   const std::optional<std::string>& encoding) {
  try {
    std::string text = decode(stored, std::nullopt);
    const auto is_control = [](char byte) { return byte >= 0 && byte < '\t'; };
    if (!encoding || std::ranges::none_of(text, is_control)) return text;
  } catch (const Error& error) {
    if (!encoding || error.kind() != ErrorKind::encoding) throw;
  }
  return decode(stored, encoding);
}

}  // namespace

std::string read_pattern(const Input& file, const std::optional<std::string>& encoding) {
  try {
    return decode_preferring_utf8(read_stored(file), encoding);
  } catch (const Error& error) {
    throw Error(error.kind(), fmt::format("{}: {}", detail::name_of(file), error.what()));
  }
}

}  // namespace regmax
