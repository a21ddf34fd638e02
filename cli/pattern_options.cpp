#include "pattern_options.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/utf8.hpp"
#include "output.hpp"

namespace regmax::cli {
namespace {

// The bytes of a long pattern shown on each side of the caret.
constexpr std::size_t kContextSize = 36;

bool names_syntax(const Arguments& arguments) {
  return arguments.has(kSyntax) || arguments.has(kRpn);
}

// Most reverse Polish patterns are valid regexes too, and then give a wrong answer in silence.
// "ab+" and "ab." are likely meant as regexes, so it takes two operators to raise the suspicion.
bool looks_like_rpn(std::string_view source) {
  if (std::ranges::count(source, '.') + std::ranges::count(source, '+') < 2) return false;
  try {
    const Pattern pattern(source, {.syntax = Syntax::rpn});
    return source.find_first_of("defghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ") ==
           std::string_view::npos;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::string describe_pattern_error(const Error& error, std::string_view source) {
  std::string message = escaped(error.what(), Backslash::kept);
  const std::optional<Span> span = error.span();
  if (!span) return message;
  const std::size_t from =
      utf8::floor_boundary(source, span->start - std::min(span->start, kContextSize));
  const std::size_t to = utf8::ceil_boundary(source, span->start + kContextSize);
  const auto shown = [&](std::size_t start, std::size_t end) {
    return escaped(source.substr(start, std::min(end, to) - start), Backslash::kept);
  };
  const std::string before = (from > 0 ? "…" : "") + shown(from, span->start);
  const std::size_t width = std::max<std::size_t>(utf8::length(shown(span->start, span->end)), 1);
  return fmt::format("{}\n  {}{}{}\n  {}^{}", message, before, shown(span->start, to),
                     to < source.size() ? "…" : "", std::string(utf8::length(before), ' '),
                     std::string(width - 1, '~'));
}

Pattern parse_pattern(std::string_view source, const Arguments& arguments) {
  arguments.allow_one_of({kSyntax, kRpn});
  PatternOptions options;
  options.syntax =
      arguments.choice<Syntax>(kSyntax).value_or(arguments.has(kRpn) ? Syntax::rpn : Syntax::regex);
  options.ignore_case = arguments.has(kIgnoreCase);
  options.max_states = arguments.number(kMaxStates).value_or(options.max_states);
  if (!names_syntax(arguments) && looks_like_rpn(source)) {
    print_diagnostic("note", "this pattern is read as a regex; if it is reverse Polish, add --rpn");
  }
  try {
    return Pattern(source, options);
  } catch (const Error& error) {
    throw Diagnostic(describe_pattern_error(error, source));
  }
}

Input input_named(const std::string& file) {
  return file == "-" ? Input{Input::Kind::standard_input} : Input{Input::Kind::file, file};
}

std::vector<Pattern> take_patterns(Arguments& arguments,
                                   std::initializer_list<std::string_view> names) {
  const std::span<const std::string> files = arguments.values(kPatternFile);
  if (files.size() > names.size())
    throw UsageError("there are more -f files than patterns to read");
  std::vector<Pattern> patterns;
  for (const std::string_view name : names) {
    const std::size_t index = patterns.size();
    const std::string source =
        index < files.size() ? read_pattern(input_named(files[index]), arguments.value(kEncoding))
                             : arguments.take_operand(name);
    patterns.push_back(parse_pattern(source, arguments));
  }
  return patterns;
}

Pattern take_pattern(Arguments& arguments) { return take_patterns(arguments, {"PATTERN"}).front(); }

}  // namespace regmax::cli
