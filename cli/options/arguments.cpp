#include "options/arguments.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>

namespace regmax::cli {
namespace {

void declare(CLI::App& app, const Option& option) {
  std::string names = fmt::format("--{}", option.name);
  if (option.letter != 0) names += fmt::format(",-{}", option.letter);
  if (option.value.empty()) {
    app.add_flag(names)->disable_flag_override();
  } else {
    app.add_option(names)->expected(1)->take_all();
  }
}

// CLI11 wants the words reversed, and would take the word after "--text=" for its value.
std::vector<std::string> for_cli11(const Command& command, std::span<const std::string> words) {
  std::vector<std::string> result;
  bool options_ended = false;
  for (const std::string& word : words) {
    options_ended = options_ended || word == "--";
    const auto is_empty_value = [&](const Option& option) {
      return !option.value.empty() && word == fmt::format("--{}=", option.name);
    };
    if (!options_ended && std::ranges::any_of(command.options, is_empty_value)) {
      result.insert(result.end(), {word.substr(0, word.size() - 1), ""});
    } else {
      result.push_back(word);
    }
  }
  std::ranges::reverse(result);
  return result;
}

}  // namespace

std::vector<std::string_view> Option::choices() const {
  std::vector<std::string_view> result;
  if (value.find('|') == std::string_view::npos) return result;
  for (std::size_t start = 0; start <= value.size(); start += result.back().size() + 1) {
    result.push_back(value.substr(start, value.find('|', start) - start));
  }
  return result;
}

Arguments::Arguments(const Command& command, std::span<const std::string> words) {
  CLI::App app;
  app.set_help_flag();
  // Operands come back as extras, since CLI11 would split a declared one such as "[a,b]".
  app.allow_extras();
  std::vector<Option> options = command.options;
  options.push_back(kHelp);
  for (const Option& option : options) declare(app, option);
  try {
    app.parse(for_cli11(command, words));
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }

  for (const Option& option : options) {
    const CLI::Option* parsed = app.get_option(fmt::format("--{}", option.name));
    if (parsed->count() > 0) values_[option.name] = parsed->results();
  }
  bool options_ended = false;
  for (const std::string& word : app.remaining()) {
    if (!options_ended && word == "--") {
      options_ended = true;
    } else if (options_ended || word.size() < 2 || word[0] != '-') {
      operands_.push_back(word);
    } else {
      const bool runs_a_command = operands_of(command) == Operands::program;
      throw UsageError(fmt::format(
          "unknown option '{}'; {} goes last, after '--'", word,
          runs_a_command ? "the command to run" : "a pattern or file that starts with '-'"));
    }
  }
}

std::span<const std::string> Arguments::values(const Option& option) const {
  return has(option) ? values_.at(option.name) : std::span<const std::string>();
}

std::optional<std::string> Arguments::value(const Option& option) const {
  return has(option) ? std::optional(values(option).back()) : std::nullopt;
}

std::optional<std::uint64_t> Arguments::number(const Option& option) const {
  if (!has(option)) return std::nullopt;
  return parse_number(values(option).back(), fmt::format("--{}", option.name));
}

std::size_t Arguments::choice_index(const Option& option) const {
  const std::vector<std::string_view> choices = option.choices();
  const std::string& given = values(option).back();
  const auto found = std::ranges::find(choices, given);
  if (found == choices.end()) {
    throw UsageError(
        fmt::format("--{} is one of {}, not '{}'", option.name, fmt::join(choices, ", "), given));
  }
  return found - choices.begin();
}

void Arguments::allow_one_of(std::initializer_list<Option> options) const {
  std::vector<std::string_view> given;
  for (const Option& option : options) {
    if (has(option)) given.push_back(option.name);
  }
  if (given.size() > 1) {
    throw UsageError(fmt::format("--{} and --{} cannot be used together", given[0], given[1]));
  }
}

std::string Arguments::take_operand(std::string_view name) {
  if (operands_.empty()) throw UsageError(fmt::format("{} is missing", name));
  std::string operand = std::move(operands_.front());
  operands_.pop_front();
  return operand;
}

std::vector<std::string> Arguments::take_operands() {
  std::vector<std::string> operands(operands_.begin(), operands_.end());
  operands_.clear();
  return operands;
}

void Arguments::expect_no_operands() const {
  if (!operands_.empty()) throw UsageError(fmt::format("unexpected '{}'", operands_.front()));
}

std::uint64_t parse_number(std::string_view text, std::string_view role) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc::result_out_of_range) {
    throw UsageError(fmt::format("{}: {} passes the limit of 64 bits", role, text));
  }
  if (error != std::errc{} || end != text.data() + text.size()) {
    throw UsageError(fmt::format("{} needs a whole number, not '{}'", role, text));
  }
  return value;
}

}  // namespace regmax::cli
