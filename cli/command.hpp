// One description of a command feeds its parser, its help, the man page and the completions.
#pragma once

#include <array>
#include <cstddef>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "regmax/names.hpp"

namespace regmax::cli {

class Arguments;

enum class Exit { found = 0, none = 1, error = 2 };

constexpr Exit exit_for(bool found) { return found ? Exit::found : Exit::none; }

struct Option {
  std::string_view name;  // without the dashes
  char letter = 0;
  // The placeholder of the value; empty for a flag. "FILE" completes file names, and
  // "one|two" lists the only values allowed, in the order of the enum that they name.
  std::string_view value;
  std::string_view help;
  // If set, this option starts a group with that heading in the help and the man page.
  std::string_view heading{};

  [[nodiscard]] std::vector<std::string_view> choices() const;
};

template <typename Enum>
inline constexpr auto kJoinedNames = [] {
  std::array<char, 128> text{};
  std::size_t size = 0;
  for (int value = 0; !name_of(static_cast<Enum>(value)).empty(); ++value) {
    if (value > 0) text[size++] = '|';
    for (const char letter : name_of(static_cast<Enum>(value))) text[size++] = letter;
  }
  return text;
}();

// The `Option::value` that allows the names of one of the library's enums.
template <typename Enum>
inline constexpr std::string_view kChoices = kJoinedNames<Enum>.data();

struct Example {
  std::string_view command;
  std::string_view outcome;
};

struct Command {
  std::string_view name;
  std::string_view operands;
  std::string_view summary;      // one line
  std::string_view description;  // paragraphs, split by '\n'
  std::vector<Option> options;
  std::vector<Example> examples;
  Exit (*run)(Arguments&);
};

// The heading to print before `option`, which is an element of `command.options`; often none.
inline std::string_view heading_before(const Option& option, const Command& command) {
  return option.heading.empty() && &option == command.options.data() ? "Options" : option.heading;
}

// What a command's last operands are.
enum class Operands { free_text, files, program };

inline Operands operands_of(const Command& command) {
  if (command.operands.ends_with("[FILE...]") || command.operands == "FILE") return Operands::files;
  return command.operands.ends_with("-- COMMAND...") ? Operands::program : Operands::free_text;
}

// A mistake in the command line; the message gets a pointer to --help.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// An error whose message is ready for the terminal: it may have several lines, and is not escaped.
class Diagnostic : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace regmax::cli
