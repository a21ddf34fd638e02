#include "question.hpp"

#include <fmt/format.h>

#include <charconv>

#include "failure.hpp"
#include "regmax/hints.hpp"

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

void Question::refuse(const char* option) const {
  throw Error(ErrorKind::argument, fmt::format("--{} cannot be '{}'", option, *value(option)));
}

At Question::at() const { return choice<At>("at").value_or(At::any); }

// The page gives sizes in MiB, as in "64M".
std::uint64_t Question::max_memory() const {
  std::optional<std::string> size = value("max-memory");
  if (!size) return kDefaultMaxMemory;
  size->pop_back();
  return parse_number(*size, "max-memory") << 20;
}

PatternOptions Question::pattern_options() const {
  return {.syntax = choice<Syntax>("syntax").value_or(Syntax::regex),
          .ignore_case = has("ignore-case"),
          .max_memory = max_memory(),
          .dna = has("dna"),
          .boolean = has("boolean"),
          .unicode = has("unicode"),
          .alphabet = value("alphabet"),
          .unanchored = has("unanchored")};
}

Pattern Question::parse(const std::string& source) {
  const Blame blame(source);
  return keep(Pattern(source, pattern_options()));
}

Pattern Question::take_pattern() {
  if (!has("patterns")) return parse(take_operand());
  const PatternOptions options = pattern_options();
  return keep(Pattern::any_of(parse_list(standard_input(), options), options));
}

Pattern Question::keep(const Pattern& pattern) {
  warn(pattern.warnings());
  return patterns_.emplace_back(pattern);
}

void Question::warn_of_slips() {
  const std::string letters = command() == "max-run" ? json_.at("operands").back() : "";
  warn(question_warnings(patterns_, {.letters = letters, .names_syntax = has("syntax")}));
}

void Question::warn(std::span<const Warning> warnings) {
  for (const Warning& warning : warnings) {
    warnings_.push_back({{"message", warning.message}, {"advice", json_of_advice(warning.advice)}});
  }
}

Json json_of_advice(const Advice& advice) {
  Json parts = Json::array();
  for (const Advice::Part& part : advice.parts()) {
    if (const auto* words = std::get_if<std::string>(&part)) parts.push_back(*words);
    const auto* setting = std::get_if<Setting>(&part);
    if (setting == nullptr) continue;
    Json value;
    if (const auto* is_on = std::get_if<bool>(&setting->value)) value = *is_on;
    if (const auto* text = std::get_if<std::string>(&setting->value)) value = *text;
    parts.push_back({{"option", setting->option}, {"value", value}});
  }
  return parts;
}

}  // namespace regmax::web
