#include "judge/input_format.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace regmax::cli {
namespace {

// Takes the text up to the next space off `rest`, and that space.
std::string_view take_word(std::string_view& rest) {
  const std::string_view word = rest.substr(0, rest.find(' '));
  rest.remove_prefix(std::min(rest.size(), word.size() + 1));
  return word;
}

// Such as {k}, if `text` starts with one. Other braces, as of JSON, are text.
std::string_view leading_placeholder(std::string_view text) {
  if (!text.starts_with('{')) return {};
  const std::size_t end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1);
  return end > 1 && end < text.size() && text[end] == '}' ? text.substr(0, end + 1) : "";
}

std::string filled_in(std::string_view text, const Task& task, std::string_view input) {
  const std::vector<Placeholder> known = placeholders(task, input);
  std::string result;
  while (!text.empty()) {
    if (const std::string_view name = leading_placeholder(text); !name.empty()) {
      const auto found = std::ranges::find(known, name, &Placeholder::name);
      if (found == known.end()) {
        throw UsageError(fmt::format("a template has {}, but task {} has only {}", name,
                                     task.number, full_template(task, " ")));
      }
      result += found->value;
      text.remove_prefix(name.size());
    } else {
      const bool ends_line = text.starts_with("\\n");
      result += ends_line ? '\n' : text.front();
      text.remove_prefix(ends_line ? 2 : 1);
    }
  }
  return result;
}

}  // namespace

std::vector<Placeholder> placeholders(const Task& task, std::string_view input) {
  std::vector<Placeholder> result{{"{regex}", take_word(input)}};
  for (std::string_view names = task.fields; !names.empty();)
    result.push_back({fmt::format("{{{}}}", take_word(names)), take_word(input)});
  return result;
}

std::string full_template(const Task& task, std::string_view separator) {
  std::string text;
  for (const Placeholder& placeholder : placeholders(task, ""))
    text.append(text.empty() ? "" : separator).append(placeholder.name);
  return text;
}

InputFormat::InputFormat(const Task& task, std::vector<std::string> command,
                         const Arguments& arguments)
    : task_(task), command_(std::move(command)), input_template_(arguments.value(kInputTemplate)) {
  // A missing line end would lose the last field for some solutions, and an empty u for all.
  if (input_template_ && !input_template_->empty() && !input_template_->ends_with("\\n") &&
      !input_template_->ends_with('\n')) {
    *input_template_ += '\n';
  }
  // The split comes first, so an empty u is still an argument.
  const std::string words = arguments.value(kArgsTemplate).value_or("");
  for (std::string_view rest = words; !rest.empty();) {
    if (const std::string_view word = take_word(rest); !word.empty())
      argument_templates_.emplace_back(word);
  }
  (void)invocation("");
  if (input_template_ && (*input_template_ + words).find("{regex}") == std::string::npos) {
    throw UsageError("neither --input nor --args has {regex}");
  }
}

Invocation InputFormat::invocation(std::string_view input) const {
  Invocation result{command_, input_template_ ? filled_in(*input_template_, task_, input)
                                              : fmt::format("{}\n", input)};
  for (const std::string& word : argument_templates_)
    result.command.push_back(filled_in(word, task_, input));
  return result;
}

}  // namespace regmax::cli
