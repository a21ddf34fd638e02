// What the module gives the page: see src/core/instance.ts.

#include <optional>
#include <string>
#include <utility>

#include "answers.hpp"
#include "failure.hpp"
#include "host.hpp"
#include "question.hpp"
#include "search.hpp"

namespace regmax::web {
namespace {

std::string input;
std::optional<Question> current_question;
std::optional<Search> current_search;

void reply(Json value) {
  const std::string json =
      Json{{"value", std::move(value)}, {"warnings", current_question->warnings()}}.dump(
          -1, ' ', false, Json::error_handler_t::replace);
  host::answer(json.data(), json.size());
}

}  // namespace

// Room for the input of the next `ask` or `feed`.
REGMAX_EXPORT("reserve") char* reserve(std::size_t size) {
  report_lack_of_memory();
  input.resize(size);
  return input.data();
}

// Takes a question. `longest` answers only once it has been fed its text.
REGMAX_EXPORT("ask") void ask() {
  current_search.reset();
  Question& question = current_question.emplace(input);
  if (question.command() == "longest") {
    current_search.emplace(question);
  } else {
    reply(answer_to(question));
  }
}

// Takes the next chunk of the text.
REGMAX_EXPORT("feed") void feed() { current_search->feed(input); }

// Ends the text.
REGMAX_EXPORT("finish") void finish() { reply(current_search->finish()); }

}  // namespace regmax::web
