// Questions about a language. Each answer is a tuple of the fields of its class in Python.

#include "regmax/language.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>

#include <cmath>

#include "arguments.hpp"
#include "bindings.hpp"
#include "errors.hpp"
#include "gil.hpp"
#include "pattern.hpp"
#include "regmax/hints.hpp"

namespace regmax::python {
namespace {

std::uint64_t budget_of(const CompiledPattern& compiled) {
  return compiled.pattern().options().max_memory;
}

std::optional<std::uint64_t> word_length(const std::optional<Word>& word) {
  return word ? std::optional(word->length) : std::nullopt;
}

std::optional<std::string> word_text(const std::optional<Word>& word) {
  return word ? word->text : std::nullopt;
}

std::vector<Pattern> patterns_in(nb::handle list) {
  std::vector<Pattern> patterns;
  for (const nb::handle item : list) {
    patterns.push_back(nb::cast<const CompiledPattern&>(item).pattern());
  }
  return patterns;
}

// `Options` is WordOptions or ShortestOptions.
template <typename Options>
Options conditions_of(const CompiledPattern& compiled, const nb::dict& conditions) {
  const Keywords keywords(conditions);
  return {.min_length = keywords["min_length"].optional_number().value_or(0),
          .max_length = keywords["max_length"].optional_number(),
          .matching = patterns_in(conditions["and_"]),
          .not_matching = patterns_in(conditions["not_"]),
          .max_memory = budget_of(compiled)};
}

void warn_about_question(nb::handle list, const std::string& letters, bool names_syntax) {
  const std::vector<Pattern> patterns = patterns_in(list);
  warn(without_gil([&] { return question_warnings(patterns, {letters, names_syntax}); }), {});
}

void warn_about_language(const CompiledPattern& compiled) {
  const Pattern& pattern = compiled.pattern();
  try {
    warn(without_gil([&] { return language_warnings(pattern); }), pattern.source());
  } catch (const Error& error) {
    // A warning that is too dear to find must not cost the answer.
    if (error.kind() == ErrorKind::cancelled) throw;
  }
}

nb::tuple ask_info(const CompiledPattern& compiled) {
  const auto [empty, nullable, finite, shortest, longest] =
      without_gil([&] { return info(compiled.pattern()); });
  return nb::make_tuple(empty, nullable, finite, word_length(shortest), word_length(longest),
                        word_text(shortest), word_text(longest));
}

nb::tuple ask_compare(const CompiledPattern& left, const CompiledPattern& right) {
  const auto [relation, only_left, only_right, both] =
      without_gil([&] { return compare(left.pattern(), right.pattern(), {budget_of(left)}); });
  return nb::make_tuple(to_str(name_of(relation)), word_text(only_left), word_text(only_right),
                        word_text(both), word_length(only_left), word_length(only_right),
                        word_length(both));
}

nb::tuple ask_max_run(const CompiledPattern& compiled, nb::handle x, nb::handle at) {
  const std::string unit = Argument("x", x).string();
  const RunOptions options{Argument("at", at).choice<At>().value_or(At::any), budget_of(compiled)};
  const auto [run, unbounded, witness, pump] =
      without_gil([&] { return max_run(compiled.pattern(), unit, options); });
  nb::object parts = nb::none();
  if (pump) parts = nb::make_tuple(pump->prefix, pump->loop, pump->suffix);
  return nb::make_tuple(run, unbounded, witness, parts);
}

nb::list ask_run_steps(const CompiledPattern& compiled, nb::handle x) {
  const std::string unit = Argument("x", x).string();
  const auto number = [](const RunValue& value) {
    return value.unbounded ? nb::cast(HUGE_VAL) : nb::cast(value.run);
  };
  nb::list steps;
  for (const auto& [expression, any, start, end, whole] :
       without_gil([&] { return explain_runs(compiled.pattern(), unit, {budget_of(compiled)}); })) {
    steps.append(
        nb::make_tuple(expression, number(any), number(start), number(end), number(whole)));
  }
  return steps;
}

nb::object ask_shortest(const CompiledPattern& compiled, const nb::dict& conditions) {
  auto options = conditions_of<ShortestOptions>(compiled, conditions);
  for (const nb::handle row : conditions["length_mod"]) {
    options.length_mods.push_back({Argument("k of length_mod", row[0]).number(),
                                   Argument("r of length_mod", row[1]).number()});
  }
  for (const nb::handle row : conditions["count"]) {
    options.counts.push_back(
        {Argument("x of count", row[0]).character(), Argument("n of count", row[1]).number()});
  }
  for (const nb::handle row : conditions["count_mod"]) {
    options.count_mods.push_back({Argument("x of count_mod", row[0]).character(),
                                  Argument("k of count_mod", row[1]).number(),
                                  Argument("r of count_mod", row[2]).number()});
  }
  const std::optional<Word> word =
      without_gil([&] { return shortest(compiled.pattern(), options); });
  if (!word) return nb::none();
  return nb::make_tuple(word->length, word->text);
}

std::optional<std::string> ask_count(const CompiledPattern& compiled, const nb::dict& conditions) {
  const auto options = conditions_of<WordOptions>(compiled, conditions);
  return without_gil([&] { return count(compiled.pattern(), options).count; });
}

// Its caller is a generator, which lets only one thread in at a time.
class WordList {
 public:
  // With a seed, the words are drawn at random.
  WordList(const CompiledPattern& compiled, const nb::dict& conditions)
      : left_(wanted(Keywords(conditions))), words_(start(compiled, conditions)) {}

  nb::object next() {
    if (left_ == 0) return nb::none();
    --left_;
    const Word* word = without_gil(0, [&] { return words_.next(); });
    if (word == nullptr) return nb::none();
    if (word->text) return to_str(*word->text);
    throw Error(ErrorKind::limit, "a word of " + std::to_string(word->length) +
                                      " characters passes the limit of " +
                                      std::to_string(kMaxTextLength));
  }

 private:
  static std::uint64_t wanted(const Keywords& keywords) {
    const std::uint64_t limit = keywords["limit"].optional_number().value_or(UINT64_MAX);
    return keywords["sample"].optional_number().value_or(limit);
  }

  static Words start(const CompiledPattern& compiled, const nb::dict& conditions) {
    const auto options = conditions_of<WordOptions>(compiled, conditions);
    const std::optional<std::uint64_t> seed = Keywords(conditions)["seed"].optional_number();
    const Pattern& pattern = compiled.pattern();
    const WithoutGil unlocked;
    return seed ? sample(pattern, *seed, options) : words(pattern, options);
  }

  std::uint64_t left_;
  Words words_;
};

}  // namespace

void bind_language(nb::module_& module) {
  const auto any = nb::arg().none();
  module.def("warn_about_language", warn_about_language)
      .def("warn_about_question", warn_about_question)
      .def("info", ask_info)
      .def("compare", ask_compare)
      .def("max_run", ask_max_run, nb::arg(), any, any)
      .def("run_steps", ask_run_steps)
      .def("shortest", ask_shortest)
      .def("count", ask_count);
  nb::class_<WordList>(module, "Words")
      .def(nb::init<const CompiledPattern&, const nb::dict&>())
      .def("next", &WordList::next);
}

}  // namespace regmax::python
