#pragma once

#include <cstdint>
#include <deque>
#include <initializer_list>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"

namespace regmax::cli {

inline constexpr Option kHelp{.name = "help", .letter = 'h', .help = "Show this help."};

// A parsed command line. Everything here throws UsageError on a mistake.
class Arguments {
 public:
  // `words` are those after the command's name.
  Arguments(const Command& command, std::span<const std::string> words);

  [[nodiscard]] bool has(const Option& option) const { return values_.contains(option.name); }

  // Every value given, in order.
  [[nodiscard]] std::span<const std::string> values(const Option& option) const;

  // The last value given.
  [[nodiscard]] std::optional<std::string> value(const Option& option) const;
  [[nodiscard]] std::optional<std::uint64_t> number(const Option& option) const;
  template <typename Enum>
  [[nodiscard]] std::optional<Enum> choice(const Option& option) const {
    return has(option) ? std::optional(static_cast<Enum>(choice_index(option))) : std::nullopt;
  }

  // A value of an option, and how many operands were typed before it.
  struct Occurrence {
    std::string_view option;
    std::string value;
    std::size_t operands_before;
  };

  // The values of all these options, in the order typed.
  [[nodiscard]] std::vector<Occurrence> in_order(std::initializer_list<Option> options) const;

  void allow_one_of(std::initializer_list<Option> options) const;

  // Operands are taken from the left.
  std::string take_operand(std::string_view name);
  std::vector<std::string> take_operands();
  void expect_no_operands() const;

 private:
  [[nodiscard]] std::size_t choice_index(const Option& option) const;

  std::map<std::string_view, std::vector<std::string>> values_;
  std::vector<Occurrence> occurrences_;
  std::deque<std::string> operands_;
};

// A decimal number; `role` names it in errors.
std::uint64_t parse_number(std::string_view text, std::string_view role);

}  // namespace regmax::cli
