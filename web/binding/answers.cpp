#include "answers.hpp"

#include <array>
#include <utility>

#include "failure.hpp"
#include "regmax/audit.hpp"
#include "regmax/automaton.hpp"
#include "regmax/convert.hpp"
#include "regmax/language.hpp"
#include "regmax/practicum.hpp"

namespace regmax::web {
namespace {

Json json_of(const std::optional<Word>& word) {
  if (!word) return {};
  return {{"length", decimal(word->length)}, {"text", or_null(word->text)}};
}

Json json_of(const std::optional<Pump>& pump) {
  if (!pump) return {};
  return {{"prefix", pump->prefix}, {"loop", pump->loop}, {"suffix", pump->suffix}};
}

WordOptions word_options(Question& question) {
  WordOptions options{.min_length = question.number("min-length").value_or(0),
                      .max_length = question.number("max-length"),
                      .max_memory = question.max_memory()};
  if (const auto source = question.value("and")) options.matching = {question.parse(*source)};
  if (const auto source = question.value("not")) options.not_matching = {question.parse(*source)};
  return options;
}

Json answer_info(Question& question) {
  const Pattern pattern = question.take_pattern();
  const Info facts = info(pattern);
  if (facts.empty) question.warn(language_warnings(pattern));
  Json json{{"finite", facts.finite},
            {"shortest", json_of(facts.shortest)},
            {"longest", json_of(facts.longest)}};
  if (const std::optional<AutomatonInfo> written = automaton_info(pattern)) {
    json["automaton"] = {{"states", written->states},
                         {"deterministic", written->deterministic},
                         {"complete", written->complete},
                         {"minimal", written->minimal}};
  }
  return json;
}

Json answer_count(Question& question) {
  const Pattern pattern = question.take_pattern();
  return {{"count", or_null(count(pattern, word_options(question)).count)}};
}

Json answer_words(Question& question) {
  const Pattern pattern = question.take_pattern();
  const WordOptions options = word_options(question);
  const bool draws = question.has("sample");
  const std::uint64_t wanted = question.number(draws ? "sample" : "limit").value();
  Words list =
      draws ? sample(pattern, question.number("seed").value(), options) : words(pattern, options);
  Json found = Json::array();
  while (found.size() < wanted) {
    const Word* word = list.next();
    if (word == nullptr) break;
    found.push_back(json_of(*word));
  }
  return found;
}

Json answer_max_run(Question& question) {
  const Pattern pattern = question.take_pattern();
  const MaxRun answer = max_run(pattern, question.take_operand(),
                                {.at = question.at(), .max_memory = question.max_memory()});
  return {{"run", decimal(answer.run)},
          {"unbounded", answer.unbounded},
          {"witness", or_null(answer.witness)},
          {"pump", json_of(answer.pump)}};
}

Json answer_compare(Question& question) {
  const Pattern left = question.take_pattern();
  const Pattern right = question.parse(question.take_operand());
  const Comparison answer = compare(left, right, {.max_memory = question.max_memory()});
  if (!answer.both && !answer.only_left) question.warn(language_warnings(left));
  if (!answer.both && !answer.only_right) question.warn(language_warnings(right));
  return {{"relation", name_of(answer.relation)},
          {"only_left", json_of(answer.only_left)},
          {"only_right", json_of(answer.only_right)},
          {"both", json_of(answer.both)}};
}

Json answer_draw(Question& question) {
  DrawOptions options{.max_memory = question.max_memory(), .complete = question.has("complete")};
  if (question.has("nfa")) options.automaton = Automaton::nfa;
  if (question.has("dfa")) options.automaton = Automaton::dfa;
  const Pattern pattern = question.take_pattern();
  const Drawing drawing = draw(pattern, options);
  // The only output that the page names is a .tex file.
  return {{"states", drawing.states},
          {"edges", drawing.edges},
          {"source", question.has("output") ? draw_latex(pattern, options) : drawing.dot}};
}

Json answer_convert(Question& question) {
  const Pattern pattern = question.take_pattern();
  const ConvertOptions options{.complete = question.has("complete"),
                               .max_memory = question.max_memory()};
  if (question.has("explain")) return to_text(explain_dfa(pattern, options));
  const auto format = from_name<AutomatonFormat>(question.value("to").value());
  if (format) return convert(pattern, *format, options);
  return convert(pattern, question.choice<Syntax>("to").value(), options);
}

Json answer_audit(Question& question) {
  const Pattern pattern = question.take_pattern();
  const auto rule = [&](std::size_t index) {
    return Json{{"name", pattern.list()[index].name}, {"line", pattern.list()[index].line}};
  };
  const AuditOptions options{.any_order = question.has("any-order"),
                             .max_memory = question.max_memory()};
  Json rows = Json::array();
  if (question.has("overlaps")) {
    const auto [pairs, warnings] = overlaps(pattern, options);
    question.warn(warnings);
    for (const auto& [first, second, witness] : pairs) {
      rows.push_back(
          {{"first", rule(first)}, {"second", rule(second)}, {"witness", json_of(witness)}});
    }
    return {{"pairs", std::move(rows)}};
  }
  const auto [verdicts, warnings] = audit(pattern, options);
  question.warn(warnings);
  for (const Verdict& verdict : verdicts) {
    Json cover = Json::array();
    for (const std::size_t index : verdict.covered_by) cover.push_back(rule(index));
    rows.push_back({{"rule", rule(rows.size())},
                    {"needed", or_null(verdict.needed)},
                    {"witness", json_of(verdict.witness)},
                    {"covered_by", std::move(cover)}});
  }
  return {{"verdicts", std::move(rows)}};
}

Json list_tasks() {
  Json list = Json::array();
  for (const Task& task : tasks()) {
    list.push_back({{"number", task.number}, {"fields", task.fields}, {"question", task.question}});
  }
  return list;
}

// The working is a question of its own, since an input too large to explain still has its answer.
Json answer_task(Question& question) {
  if (question.has("list")) return list_tasks();
  const Task task = find_task(question.take_operand());
  const std::string input = question.standard_input();
  const Blame blame(input);
  if (question.has("explain")) {
    const TaskWorking working = explain_task(task, input);
    return {{"method", working.method},
            {"columns", working.columns},
            {"rows", working.rows},
            {"conclusion", working.conclusion}};
  }
  const TaskAnswer answer = solve_task(task, input, {.max_memory = question.max_memory()});
  return {{"kind", name_of(answer.kind)},
          {"number", decimal(answer.number)},
          {"witness", or_null(answer.witness)},
          {"pump", json_of(answer.pump)}};
}

}  // namespace

Json answer_to(Question& question) {
  using Command = std::pair<std::string_view, Json (*)(Question&)>;
  constexpr std::array<Command, 9> kCommands{{{"info", answer_info},
                                              {"count", answer_count},
                                              {"words", answer_words},
                                              {"max-run", answer_max_run},
                                              {"compare", answer_compare},
                                              {"draw", answer_draw},
                                              {"convert", answer_convert},
                                              {"audit", answer_audit},
                                              {"task", answer_task}}};
  for (const auto& [name, answer] : kCommands) {
    if (name != question.command()) continue;
    Json json = answer(question);
    question.warn_of_slips();
    return json;
  }
  throw Error(ErrorKind::argument, "unknown command '" + question.command() + "'");
}

}  // namespace regmax::web
