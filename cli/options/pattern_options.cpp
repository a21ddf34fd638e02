#include "options/pattern_options.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "options/memory_option.hpp"
#include "output/output.hpp"
#include "regmax/hints.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

// The bytes of a long pattern shown on each side of the caret.
constexpr std::size_t kContextSize = 36;

// In a terminal's columns. fmt pads by them, and has no other public way to give them.
std::size_t width_of(std::string_view text) {
  const std::size_t columns = 2 * text.size();
  return columns - (fmt::formatted_size("{:{}}", text, columns) - text.size());
}

// The line that holds `source[at]`, less its end.
Span line_around(std::string_view source, std::size_t at) {
  const std::size_t last_end = source.substr(0, at).find_last_of("\r\n");
  return {last_end == std::string_view::npos ? 0 : last_end + 1,
          std::min(source.find_first_of("\r\n", at), source.size())};
}

PatternOptions pattern_options(const Arguments& arguments) {
  arguments.allow_one_of({kSyntax, kRpn, kFixedStrings});
  const Syntax implied = arguments.has(kRpn)            ? Syntax::rpn
                         : arguments.has(kFixedStrings) ? Syntax::literal
                                                        : Syntax::regex;
  return {.syntax = arguments.choice<Syntax>(kSyntax).value_or(implied),
          .ignore_case = arguments.has(kIgnoreCase),
          .max_states = arguments.number(kMaxStates).value_or(PatternOptions{}.max_states),
          .max_memory = max_memory(arguments),
          .dna = arguments.has(kDna),
          .boolean = arguments.has(kBoolean),
          .unicode = arguments.has(kUnicode),
          .alphabet = arguments.value(kAlphabet),
          .unanchored = arguments.has(kUnanchored)};
}

Pattern pattern_in_file(const std::string& file, const Arguments& arguments) {
  const std::string place = (file == "-" ? "standard input" : file) + ": ";
  const Pattern pattern =
      parse_pattern(read_pattern(input_named(file), arguments.value(kEncoding)), arguments, place);
  const bool searches_across_lines = arguments.choice<Records>(kRecords) == Records::file;
  for (const Warning& warning : pattern_file_warnings(pattern)) {
    if (searches_across_lines && warning.kind == Warning::Kind::looks_like_list) continue;
    print_diagnostic("warning", place + warning.text());
  }
  return pattern;
}

}  // namespace

void print_warning(const Warning& warning) { print_diagnostic("warning", warning.text()); }

void print_warnings(std::span<const Warning> warnings) {
  for (const Warning& warning : warnings) print_warning(warning);
}

bool names_syntax(const Arguments& arguments) {
  return arguments.has(kSyntax) || arguments.has(kRpn) || arguments.has(kFixedStrings);
}

std::string describe_pattern_error(const Error& error, std::string_view source) {
  std::string message = escaped(error.what(), Backslash::kept);
  const std::optional<Span> span = error.span();
  if (!span || span->start > source.size()) return message;
  const Span line = line_around(source, span->start);
  const std::size_t from =
      utf8::floor_boundary(source, span->start - std::min(span->start - line.start, kContextSize));
  const std::size_t to =
      std::min(utf8::ceil_boundary(source, span->start + kContextSize), line.end);
  const auto shown = [&](std::size_t start, std::size_t end) {
    return escaped(source.substr(start, std::min(end, to) - start), Backslash::kept);
  };
  const std::string before = (from > line.start ? "…" : "") + shown(from, span->start);
  const std::size_t width = std::max<std::size_t>(width_of(shown(span->start, span->end)), 1);
  return fmt::format("{}\n  {}{}{}\n  {}^{}", message, before, shown(span->start, to),
                     to < line.end ? "…" : "", std::string(width_of(before), ' '),
                     std::string(width - 1, '~'));
}

Pattern parse_pattern(std::string_view source, const Arguments& arguments,
                      const std::string& place) {
  const PatternOptions options = pattern_options(arguments);
  try {
    const Pattern pattern(source, options);
    for (const Warning& warning : pattern.warnings()) {
      print_diagnostic("warning", place + warning.text());
    }
    const bool names_automaton =
        source.ends_with(".doa") || source.ends_with(".jff") || source.ends_with(".jflap");
    if (names_automaton && ::access(std::string(source).c_str(), F_OK) == 0) {
      print_diagnostic("warning", "the pattern is a file's name, not its content (-f reads it)");
    }
    return pattern;
  } catch (const Error& error) {
    throw Diagnostic(escaped(place, Backslash::kept) + describe_pattern_error(error, source));
  }
}

Pattern parse_patterns(PatternList list, const Arguments& arguments) {
  const PatternOptions options = pattern_options(arguments);
  // These come first, since they may explain an error.
  const std::size_t printed = list.warnings().size();
  print_warnings(list.warnings());
  const Pattern pattern = Pattern::any_of(std::move(list), options);
  print_warnings(std::span(pattern.warnings()).subspan(printed));
  return pattern;
}

PatternList read_patterns(const std::string& file, const Arguments& arguments) {
  return read_list(input_named(file), pattern_options(arguments), arguments.value(kEncoding));
}

Input input_named(const std::string& file) {
  return file == "-" ? Input{Input::Kind::standard_input} : Input{Input::Kind::file, file};
}

std::vector<Pattern> take_patterns(Arguments& arguments,
                                   std::initializer_list<std::string_view> names) {
  const auto files = arguments.in_order({kPatternFile, kPatternList});
  const bool has_list = arguments.has(kPatternList);
  if (files.size() > names.size()) {
    throw UsageError(fmt::format("there are more {} files than patterns to read",
                                 has_list ? "--patterns or -f" : "-f"));
  }
  std::vector<Pattern> patterns;
  auto file = files.begin();
  std::size_t operands_taken = 0;
  for (const std::string_view name : names) {
    const bool may_be_operand = operands_taken + files.size() < names.size();
    if (file == files.end() ||
        (has_list && may_be_operand && operands_taken < file->operands_before)) {
      patterns.push_back(parse_pattern(arguments.take_operand(name), arguments));
      ++operands_taken;
      continue;
    }
    const auto& [option, path, place] = *file++;
    if (!has_list && place > 0 && files.size() < names.size()) {
      print_diagnostic("warning", fmt::format("the file of -f is {}, though it is typed second "
                                              "(type it first, or give both patterns with -f)",
                                              name));
    }
    patterns.push_back(option == kPatternList.name
                           ? parse_patterns(read_patterns(path, arguments), arguments)
                           : pattern_in_file(path, arguments));
  }
  return patterns;
}

Pattern take_pattern(Arguments& arguments) { return take_patterns(arguments, {"PATTERN"}).front(); }

}  // namespace regmax::cli
