#include "output/style.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "options/common_options.hpp"
#include "output/output.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

enum class When { automatic, always, never };

// A text of over kLongestShown characters is shown as its two ends.
constexpr std::size_t kLongestShown = 200;
constexpr std::size_t kEndShown = 40;

bool no_color_is_set() {
  const char* value = std::getenv("NO_COLOR");
  return value != nullptr && *value != '\0';
}

}  // namespace

Style::Style(const Arguments& arguments) : shorten_(output_is_terminal()) {
  arguments.allow_one_of({kQuiet, kJson});
  if (arguments.has(kQuiet)) format_ = Format::quiet;
  if (arguments.has(kJson)) format_ = Format::json;
  const When when = arguments.choice<When>(kColor).value_or(When::automatic);
  color_ = when == When::automatic ? shorten_ && !no_color_is_set() : when == When::always;
}

void Style::append_evidence(std::string& out, std::string_view text) const {
  const auto append = [&](std::string_view part) {
    if (color_) out += "\x1b[1;31m";
    append_escaped(out, part);
    if (color_) out += "\x1b[0m";
  };
  if (!shorten_ || utf8::length(text) <= kLongestShown) return append(text);
  const std::string_view head = text.substr(0, utf8::ceil_boundary(text, kEndShown));
  const std::string_view tail = text.substr(utf8::floor_boundary(text, text.size() - kEndShown));
  append(head);
  out += fmt::format("…{} more…", utf8::length(text) - utf8::length(head) - utf8::length(tail));
  append(tail);
}

std::string Style::evidence(std::string_view text) const {
  std::string out;
  append_evidence(out, text);
  return out;
}

}  // namespace regmax::cli
