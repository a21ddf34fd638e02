#include "question.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "failure.hpp"

namespace regmax::web {
namespace {

std::uint64_t parse_number(std::string_view text, const char* option) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc{} && end == text.data() + text.size()) return number;
  throw Error(ErrorKind::argument,
              fmt::format("--{} needs a whole number of at most 64 bits, not '{}'", option, text));
}

}  // namespace

std::optional<std::string> Question::value(const char* option) const {
  if (!has(option)) return std::nullopt;
  return json_.at("options").at(option).get<std::string>();
}

std::optional<std::uint64_t> Question::number(const char* option) const {
  if (!has(option)) return std::nullopt;
  return parse_number(*value(option), option);
}

std::size_t Question::choice_index(const char* option,
                                   std::span<const std::string_view> names) const {
  const std::string name = *value(option);
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  throw Error(ErrorKind::argument, fmt::format("--{} cannot be '{}'", option, name));
}

At Question::at() const {
  return choice<At>("at", {"any", "start", "end", "whole"}).value_or(At::any);
}

// The page gives sizes in MiB, as in "64M".
std::uint64_t Question::max_memory() const {
  std::optional<std::string> size = value("max-memory");
  if (!size) return kDefaultMaxMemory;
  size->pop_back();
  return parse_number(*size, "max-memory") << 20;
}

Pattern Question::parse(const std::string& source) {
  const std::optional<Syntax> syntax =
      choice<Syntax>("syntax", {"regex", "rpn", "textbook", "python", "javascript", "pcre"});
  const Blame blame(source);
  const Pattern pattern(source, {.syntax = syntax.value_or(Syntax::regex),
                                 .ignore_case = has("ignore-case"),
                                 .max_memory = max_memory(),
                                 .dna = has("dna"),
                                 .boolean = has("boolean"),
                                 .unicode = has("unicode"),
                                 .alphabet = value("alphabet"),
                                 .unanchored = has("unanchored")});
  warn(pattern.warnings());
  return pattern;
}

void Question::warn(std::span<const Warning> warnings) {
  for (const Warning& warning : warnings) {
    warnings_.push_back({{"message", warning.message}, {"remedy", warning.remedy}});
  }
}

}  // namespace regmax::web
