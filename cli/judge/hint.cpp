#include "judge/hint.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <set>

namespace regmax::cli {
namespace {

using Hint = std::optional<std::string>;
using Kind = TaskAnswer::Kind;

constexpr std::size_t kLongestSpelling = 40;
// No answer to a generated input is that large, so such a number stands for infinity.
constexpr std::size_t kLeastSentinelDigits = 7;

// It can stand between single quotes, and is no complaint about the input.
bool may_be_a_spelling(std::string_view text) {
  const auto is_unsafe = [](unsigned char byte) { return byte < ' ' || byte == '\''; };
  return !text.empty() && text.size() <= kLongestSpelling &&
         std::ranges::none_of(text, is_unsafe) && text.find("error") == std::string_view::npos &&
         text.find("usage") == std::string_view::npos;
}

// The options under which normalized `text` would be an answer of the kind that was expected.
Hint spelling_options(const AnswerFormat& format, const Failure& failure, std::string_view text) {
  const Kind kind = failure.answer.kind;
  if (kind == Kind::yes || kind == Kind::no) {
    using Pair = std::array<std::string_view, 2>;
    for (const auto& [yes, no] :
         {Pair{"1", "0"}, Pair{"true", "false"}, Pair{"y", "n"}, Pair{"да", "нет"}}) {
      if ((text == yes || text == no) && !(format.agrees(yes, "YES") && format.agrees(no, "NO")))
        return fmt::format("--accept YES={} --accept NO={}", yes, no);
    }
  }
  if (kind == Kind::none && text == "0") return "--none 0";
  const bool is_sentinel = text.size() >= kLeastSentinelDigits && format.is_answer(text) &&
                           (kind == Kind::none || kind == Kind::unbounded);
  if (kind == Kind::number || (format.is_answer(text) && !is_sentinel) || !may_be_a_spelling(text))
    return {};
  return fmt::format("--accept '{}={}'", failure.expected, text);
}

Hint output_hint(const AnswerFormat& format, const Failure& failure, bool is_first_case) {
  const std::string text = normalized(failure.result.output);
  const std::string_view last = last_word_of(text);
  const bool has_prompt = is_first_case && !format.takes_last_word() && last != text;
  if (has_prompt && format.agrees(last, failure.expected))
    return "the last word printed is right; --last-word ignores the prompts before it";
  if (has_prompt && format.is_answer(last)) {
    const Hint options = spelling_options(format, failure, last);
    return "if the solution prints prompts, try --last-word" + (options ? ' ' + *options : "");
  }
  const bool marks_prompt = has_prompt && text.find_first_of(":=>?") != std::string::npos;
  const Hint options =
      spelling_options(format, failure, marks_prompt || format.takes_last_word() ? last : text);
  if (!options) return {};
  return fmt::format("if the solution spells its answers another way, try {}{}",
                     marks_prompt ? "--last-word " : "", *options);
}

// The values of --without that would leave `input` out.
std::set<std::string_view> oddities(const Task& task, std::string_view input) {
  std::set<std::string_view> found;
  for (const auto& [name, value] : placeholders(task, input)) {
    if (name == "{regex}" && value.find('1') != std::string_view::npos) found.insert("epsilon");
    if (name == "{k}" && value == "0") found.insert("zero");
    if (name == "{u}" && value.empty()) found.insert("empty-word");
  }
  return found;
}

// For a solution that gave no answer to `inputs[failed]`.
Hint input_hint(const Trial& trial, std::span<const std::string> inputs, std::size_t failed) {
  const Task& task = trial.task();
  std::set<std::string_view> unproven = oddities(task, inputs[failed]);
  for (const std::string& passed : inputs.first(failed)) {
    for (const std::string_view oddity : oddities(task, passed)) unproven.erase(oddity);
  }
  // The least inputs are odd ones, so an ordinary one tells whether it is they or the layout.
  const auto reads_others = [&] {
    const auto ordinary = std::ranges::find_if(
        inputs, [&](const std::string& input) { return oddities(task, input).empty(); });
    return failed > 0 || (ordinary != inputs.end() && !trial.test(*ordinary));
  };
  if (!unproven.empty() && reads_others()) {
    return fmt::format("if the course has no such inputs, try --without {}",
                       fmt::join(unproven, " --without "));
  }
  if (failed > 0) return {};
  return fmt::format(
      "if the solution reads its input another way, try the likes of --input '{}' or --args '{}'",
      full_template(task, "\\n"), full_template(task, " "));
}

}  // namespace

Hint format_hint(const Trial& trial, std::span<const std::string> inputs, const Verdict& verdict) {
  using End = ProcessResult::End;
  const Failure& failure = *verdict.failure;
  const AnswerFormat& format = trial.answer_format();
  const std::size_t failed = verdict.first_failed - 1;
  // A spelling shows on the first case that has its answer.
  const auto has_same_kind = [&](const std::string& input) {
    return solve_task(trial.task(), input).kind == failure.answer.kind;
  };
  if (failure.result.succeeded() && std::ranges::none_of(inputs.first(failed), has_same_kind)) {
    if (Hint hint = output_hint(format, failure, failed == 0)) return hint;
  }
  const bool ended = failure.result.end == End::exited || failure.result.end == End::signalled;
  if (!ended || format.is_answer(last_word_of(normalized(failure.result.output)))) return {};
  return input_hint(trial, inputs, failed);
}

}  // namespace regmax::cli
