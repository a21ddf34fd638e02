#include "export/labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "syntax/jflap/jflap.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// A label of more characters than this shows only its first ranges, and the size of its class.
constexpr std::size_t kLongestLabel = 60;
constexpr std::size_t kRangesShown = 3;

// A large class is held against every Unicode name that might shorten it.
constexpr std::uint64_t kStepsPerRange = 64;

// None if the list would be long, or hard to read for a comma, a space or an escape in it.
std::optional<std::string> list_of(const CharSet& set) {
  std::string list;
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = first; value <= last; ++value) {
      if (!list.empty()) list += ',';
      utf8::append(list, value);
      if (!is_legible(value) || value == ',' || utf8::length(list) > kLongestLabel)
        return std::nullopt;
    }
  }
  return list;
}

}  // namespace

Labels labels_for(const Pattern& pattern) {
  const Syntax syntax = pattern.options().syntax;
  const bool is_coursework = is_algebra(syntax) || expression_of(pattern).has(Op::diagram) ||
                             (syntax != Syntax::literal && is_jflap(pattern.source()));
  return is_coursework ? Labels::lists : Labels::classes;
}

bool is_legible(char32_t value) { return is_letter(value) || (value > ' ' && value <= '~'); }

std::size_t size_of(const CharSet& set) {
  std::size_t size = 0;
  for (const auto [first, last] : set.ranges()) size += last - first + 1;
  return size;
}

std::string class_label(const CharSet& set) {
  if (set == CharSet(' ')) return "[ ]";
  std::string label = print_class(set);
  if (utf8::length(label) <= kLongestLabel) return label;
  // Keywords take a few letters out of the class of an identifier, which then has no name.
  const CharSet missing = CharSet({{'A', 'Z'}, {'a', 'z'}}) - set;
  label = fmt::format("{} except {}", print_class(set | missing), print_class(missing));
  if (utf8::length(label) <= kLongestLabel) return label;

  const auto shown = set.ranges().first(std::min(kRangesShown, set.ranges().size()));
  return fmt::format("{} … ({} characters)",
                     print_class(CharSet(std::vector(shown.begin(), shown.end()))), size_of(set));
}

std::vector<std::string> edge_labels(const Graph& graph, Labels labels) {
  std::vector<std::string> texts;
  for (const CharSet& set : graph.sets) {
    poll_cancel_after(kStepsPerRange * set.ranges().size());
    const std::optional<std::string> list = labels == Labels::lists ? list_of(set) : std::nullopt;
    texts.push_back(list ? *list : class_label(set));
  }
  return texts;
}

}  // namespace regmax::detail
