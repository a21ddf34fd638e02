#include <algorithm>
#include <utility>

#include "files/sniff.hpp"
#include "files/storage/file_source.hpp"
#include "input/encoding/detect.hpp"
#include "regmax/files.hpp"

namespace regmax {
namespace {

std::string_view whole_list(detail::Peekable& source) {
  constexpr std::size_t kMaxPathListSize = std::size_t{1} << 30;
  while (source.extend()) {
    if (source.head().size() > kMaxPathListSize) {
      throw Error(ErrorKind::limit, "the list of paths passes the size limit of 1 GiB");
    }
  }
  source.throw_fault();
  return source.head();
}

std::vector<Input> split_paths(std::string_view text) {
  const char separator = text.find('\0') == std::string_view::npos ? '\n' : '\0';
  std::vector<Input> inputs;
  while (!text.empty()) {
    std::string_view path = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(path.size() + 1, text.size()));
    if (separator == '\n' && path.ends_with('\r')) path.remove_suffix(1);
    if (!path.empty()) inputs.push_back({.value = std::string(path), .skip_binary = true});
  }
  return inputs;
}

}  // namespace

std::vector<Input> read_paths(const Input& file) try {
  detail::SourceFacts facts;
  auto bytes = std::make_unique<detail::Peekable>(detail::open_source(file, facts));
  const std::string_view text = whole_list(*bytes);
  // A path is bytes in no particular encoding, unless an editor or PowerShell has marked the list.
  if (detail::byte_order_mark(text) == nullptr) return split_paths(text);
  return split_paths(whole_list(*detail::decoded_as(std::move(bytes), "").source));
} catch (const Error& error) {
  throw error.within(detail::name_of(file));
}

}  // namespace regmax
