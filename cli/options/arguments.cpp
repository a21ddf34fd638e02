#include "options/arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>

namespace regmax::cli {
namespace {

CLI::Option* declare(CLI::App& app, const Option& option) {
  std::string names = fmt::format("--{}", option.name);
  if (option.letter != 0) names += fmt::format(",-{}", option.letter);
  if (option.value.empty()) return app.add_flag(names)->disable_flag_override();
  return app.add_option(names)->expected(1)->take_all();
}

// CLI11 gives some words a meaning of its own, which differs between its versions: "[[a]]" becomes
// "[a]", "%%" separates values, and "--text=" takes the next word. So it gets to see only what may
// name an option. Every other byte is spelled in hexadecimal after a mark, and an empty value is
// the mark alone.
constexpr char kMark = '_';

std::string disguised(std::string_view word) {
  std::string text;
  for (const char byte : word) {
    const bool is_plain = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
                          (byte >= '0' && byte <= '9') || byte == '-' || byte == '=';
    text += is_plain ? std::string(1, byte)
                     : fmt::format("{}{:02x}", kMark, static_cast<unsigned char>(byte));
  }
  return text;
}

std::string undisguised(std::string_view text) {
  if (text.ends_with(kMark)) text.remove_suffix(1);
  std::string word;
  for (std::size_t at = 0; at < text.size(); ++at) {
    auto byte = static_cast<unsigned char>(text[at]);
    if (byte == kMark) {
      const std::string_view digits = text.substr(at + 1, 2);
      std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16);
      at += 2;
    }
    word += static_cast<char>(byte);
  }
  return word;
}

// CLI11 wants the words reversed.
std::vector<std::string> for_cli11(const Command& command, std::span<const std::string> words) {
  std::vector<std::string> result;
  for (const std::string& word : words) {
    const auto gives_empty_value = [&](const Option& option) {
      return !option.value.empty() && word == fmt::format("--{}=", option.name);
    };
    const bool is_empty = word.empty() || (word.ends_with('=') &&
                                           std::ranges::any_of(command.options, gives_empty_value));
    result.push_back(is_empty ? word + kMark : disguised(word));
  }
  std::ranges::reverse(result);
  return result;
}

// Declaring an option compares it with all before it, so only those that a word may name are.
bool may_be_named(const Option& option, std::span<const std::string> words) {
  return std::ranges::any_of(words, [&](std::string_view word) {
    if (word.starts_with("--")) return word.substr(2).starts_with(option.name);
    return word.starts_with('-') && word.find(option.letter) != std::string_view::npos;
  });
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
  std::erase_if(options, [&](const Option& option) { return !may_be_named(option, words); });
  for (const Option& option : options) {
    declare(app, option)->trigger_on_parse()->each([&](const std::string& value) {
      values_[option.name].push_back(undisguised(value));
      occurrences_.push_back({option.name, values_[option.name].back(), app.remaining_size()});
    });
  }
  try {
    app.parse(for_cli11(command, words));
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }

  bool options_ended = false;
  for (const std::string& extra : app.remaining()) {
    const std::string word = undisguised(extra);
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

std::vector<Arguments::Occurrence> Arguments::in_order(
    std::initializer_list<Option> options) const {
  std::vector<Occurrence> result;
  for (const Occurrence& occurrence : occurrences_) {
    if (std::ranges::count(options, occurrence.option, &Option::name) > 0) {
      result.push_back(occurrence);
    }
  }
  return result;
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
