#include "options.hpp"

#include <initializer_list>
#include <string_view>

namespace peers {
namespace {

// `names` are in the order of the enumerators.
template <typename Enum>
Enum parse_enum(std::string_view argument, std::initializer_list<std::string_view> names) {
  int value = 0;
  for (const std::string_view name : names) {
    if (name == argument) return static_cast<Enum>(value);
    ++value;
  }
  throw std::invalid_argument("unknown argument: " + std::string(argument));
}

}  // namespace

Options parse_options(std::span<char* const> arguments) {
  if (arguments.size() != 5) {
    throw std::invalid_argument(
        "expected: longest|each|all bytes|utf8 blocks|lines|mmap|stream PATTERN FILE");
  }
  Options options{
      .question = parse_enum<Question>(arguments[0], {"longest", "each", "all"}),
      .encoding = parse_enum<Encoding>(arguments[1], {"bytes", "utf8"}),
      .feed = parse_enum<Feed>(arguments[2], {"blocks", "lines", "mmap", "stream"}),
      .pattern = arguments[3],
      .path = arguments[4],
  };
  if (options.question != Question::kLongest && options.feed != Feed::kLines) {
    throw std::invalid_argument("each and all are answered by lines");
  }
  if (options.feed == Feed::kStream && options.encoding != Encoding::kBytes) {
    throw std::invalid_argument("a stream keeps no text to count characters in: use bytes");
  }
  return options;
}

}  // namespace peers
