#pragma once

#include "question.hpp"

namespace regmax::web {

// Answers any question but `longest`, in the shape that src/core/answers.ts declares.
Json answer_to(Question& question);

}  // namespace regmax::web
