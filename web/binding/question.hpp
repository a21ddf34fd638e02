#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/names.hpp"
#include "regmax/pattern.hpp"

namespace regmax::web {

using Json = nlohmann::json;

// A call of the command, as the page describes it: see src/core/question.ts. The page writes its
// command line from the same description, so the two ask the same.
class Question {
 public:
  explicit Question(std::string_view json) : json_(Json::parse(json)) {}

  [[nodiscard]] std::string command() const { return json_.at("command"); }
  [[nodiscard]] bool is_printed() const { return json_.contains("isPrinted"); }
  // The first of the operands that have not been taken.
  [[nodiscard]] std::string take_operand() { return json_.at("operands").at(taken_++); }
  [[nodiscard]] std::string standard_input() const { return json_.at("input"); }

  [[nodiscard]] bool has(const char* option) const { return json_.at("options").contains(option); }
  [[nodiscard]] std::optional<std::string> value(const char* option) const;
  [[nodiscard]] std::optional<std::uint64_t> number(const char* option) const;

  template <typename Enum>
  [[nodiscard]] std::optional<Enum> choice(const char* option) const {
    if (!has(option)) return std::nullopt;
    if (const std::optional<Enum> named = from_name<Enum>(*value(option))) return named;
    refuse(option);
  }

  [[nodiscard]] At at() const;
  [[nodiscard]] std::uint64_t max_memory() const;

  // Reads `source` with the question's pattern options, and keeps its warnings.
  [[nodiscard]] Pattern parse(const std::string& source);
  // The same for the list on standard input, if there is one, or else for the next operand.
  [[nodiscard]] Pattern take_pattern();

  void warn(std::span<const Warning> warnings);
  // Adds the warnings about all the patterns that a question about languages has taken.
  void warn_of_slips();
  [[nodiscard]] const Json& warnings() const { return warnings_; }

 private:
  [[nodiscard]] PatternOptions pattern_options() const;
  Pattern keep(const Pattern& pattern);
  [[noreturn]] void refuse(const char* option) const;

  Json json_;
  std::size_t taken_ = 0;
  std::vector<Pattern> patterns_;
  Json warnings_ = Json::array();
};

// The parts of the sentence: strings, and settings such as {"option": "syntax", "value": "pcre"}.
// A switch has true or false for a value, and null leaves the value to the user.
Json json_of_advice(const Advice& advice);

template <typename Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

// JavaScript's numbers have only 53 bits.
inline Json decimal(std::optional<std::uint64_t> number) {
  return number ? Json(std::to_string(*number)) : Json();
}

}  // namespace regmax::web
