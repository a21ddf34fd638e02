// Each task is one library call, with its result put in the practicum's terms.

#include <algorithm>

#include "practicum/table.hpp"
#include "practicum/task_input.hpp"

namespace regmax::detail {
namespace {

using Kind = TaskAnswer::Kind;

ShortestOptions conditions(const TaskRow& row, const Fields& fields) {
  const auto x = static_cast<char32_t>(fields.x);
  switch (row.question) {
    case Question::length_mod: return {.length_mods = {{fields.k, fields.l}}};
    case Question::count_multiple: return {.count_mods = {{x, fields.k, 0}}};
    case Question::count: return {.counts = {{x, fields.k}}};
    default: return {.runs = {{std::string(1, fields.x), fields.k, row.at}}};
  }
}

TaskAnswer by_shortest(const TaskRow& row, const TaskInput& input, const TaskOptions& options) {
  ShortestOptions wanted = conditions(row, input.fields);
  wanted.max_memory = options.max_memory;
  std::optional<Word> word = shortest(input.pattern, wanted);
  if (row.reply == Reply::yes_or_no) {
    return word ? TaskAnswer{.kind = Kind::yes, .witness = std::move(word->text)}
                : TaskAnswer{Kind::no};
  }
  return word ? TaskAnswer{Kind::number, word->length, std::move(word->text)} : TaskAnswer{};
}

TaskAnswer by_longest(const TaskRow& row, const TaskInput& input) {
  const std::string& u = input.fields.u;
  const std::optional<Match> match = longest(input.pattern, u, {.at = row.at, .of = row.of});
  if (!match) return {};
  TaskAnswer answer{Kind::number, match->length};
  if (match->length <= kMaxTextLength) answer.witness = u.substr(match->start, match->length);
  return answer;
}

// A word of the pump with a run of `k` or more. The run of a letter grows without end only if the
// loop holds nothing else.
std::optional<std::string> pumped(const Pump& pump, std::uint64_t k) {
  if (k > kMaxTextLength) return std::nullopt;
  const char x = pump.loop.front();
  const std::size_t before = pump.prefix.size() - (pump.prefix.find_last_not_of(x) + 1);
  const std::size_t after = std::min(pump.suffix.find_first_not_of(x), pump.suffix.size());
  std::string word = pump.prefix;
  for (std::size_t run = before + after; run < k; run += pump.loop.size()) word += pump.loop;
  word += pump.suffix;
  return word.size() <= kMaxTextLength ? std::optional(word) : std::nullopt;
}

TaskAnswer by_max_run(const TaskRow& row, const TaskInput& input, const TaskOptions& options) {
  const Fields& fields = input.fields;
  MaxRun found =
      max_run(input.pattern, {&fields.x, 1}, {.at = row.at, .max_memory = options.max_memory});
  if (row.reply == Reply::number) {
    if (found.unbounded) return {.kind = Kind::unbounded, .pump = std::move(found.pump)};
    return found.run ? TaskAnswer{Kind::number, *found.run, std::move(found.witness)}
                     : TaskAnswer{};
  }
  if (!found.unbounded && found.run < fields.k) return {Kind::no};
  TaskAnswer answer{.kind = Kind::yes,
                    .witness = found.pump ? pumped(*found.pump, fields.k) : found.witness};
  if (!answer.witness) answer.pump = std::move(found.pump);
  return answer;
}

}  // namespace
}  // namespace regmax::detail

namespace regmax {

TaskAnswer solve_task(const Task& task, std::string_view input, const TaskOptions& options) {
  using detail::Question;
  const detail::TaskRow& row = detail::row_of(task);
  const detail::TaskInput parsed = detail::parse_task_input(row, input);
  switch (row.question) {
    case Question::longest: return detail::by_longest(row, parsed);
    case Question::has_run:
    case Question::max_run: return detail::by_max_run(row, parsed, options);
    default: return detail::by_shortest(row, parsed, options);
  }
}

}  // namespace regmax
