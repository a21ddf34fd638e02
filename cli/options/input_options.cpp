#include "options/input_options.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <iterator>

#include "options/pattern_options.hpp"
#include "output/output.hpp"
#include "output/progress.hpp"

namespace regmax::cli {
namespace {

bool reads_standard_input(std::span<const Input> inputs) {
  return std::ranges::count(inputs, Input::Kind::standard_input, &Input::kind) > 0;
}

void check_standard_input(const Arguments& arguments, std::span<const Input> inputs) {
  const auto names_it = [&](const Option& option) {
    return std::ranges::count(arguments.values(option), "-") > 0;
  };
  std::vector<std::string_view> uses;
  if (names_it(kPatternFile) || names_it(kPatternList)) uses.emplace_back("the pattern");
  if (names_it(kFilesFrom)) uses.emplace_back("the list of files");
  if (reads_standard_input(inputs)) uses.emplace_back("the text");
  if (uses.size() > 1) {
    throw UsageError(fmt::format("standard input cannot be both {} and {}", uses[0], uses[1]));
  }
}

bool is_missing(const Input& input) {
  std::error_code error;
  return input.kind == Input::Kind::file && !std::filesystem::exists(input.value, error);
}

}  // namespace

std::vector<Input> inputs_of(const Arguments& arguments, std::span<const std::string> files) {
  arguments.allow_one_of({kText, kFilesFrom});
  if (arguments.has(kText) && !files.empty()) {
    throw UsageError(
        fmt::format("give --text or files, not both; '{}' is taken for a file", files[0]));
  }
  std::vector<Input> inputs;
  for (const std::string& text : arguments.values(kText)) {
    inputs.push_back({Input::Kind::text, text});
  }
  for (const std::string& file : files) inputs.push_back(input_named(file));
  if (inputs.empty() && !arguments.has(kFilesFrom)) inputs.push_back({Input::Kind::standard_input});
  check_standard_input(arguments, inputs);
  for (const std::string& list : arguments.values(kFilesFrom)) {
    std::ranges::move(read_paths(input_named(list)), std::back_inserter(inputs));
  }
  return inputs;
}

void announce_terminal_input(std::span<const Input> inputs) {
  if (isatty(STDIN_FILENO) == 0 || !reads_standard_input(inputs)) return;
  stop_progress();
  print_diagnostic("note", "reading standard input; end it with Ctrl-D, or give a FILE or --text");
}

void explain_missing_files(const Pattern& pattern, std::span<const Input> inputs) {
  const auto is_a_word = [](const Input& input) {
    return !input.skip_binary && input.value.find('/') == std::string::npos && is_missing(input);
  };
  const auto is_quoted = [](const Input& input) {
    return input.skip_binary && input.value.starts_with('"') && is_missing(input);
  };
  std::error_code error;
  if (std::ranges::any_of(inputs, is_quoted)) {
    print_diagnostic("note", "git puts unusual paths in quotes; with -z it lists them as they are");
  } else if (pattern.list().empty() && std::filesystem::is_regular_file(pattern.source(), error)) {
    print_diagnostic("note", "the pattern comes first, and then the files");
  } else if (std::ranges::any_of(inputs, is_a_word)) {
    print_diagnostic("note",
                     pattern.list().empty()
                         ? "to search a word itself rather than a file, put --text before it"
                         : "with a list every operand is a file; -e adds a pattern, and "
                           "--text gives a text");
  }
}

}  // namespace regmax::cli
