// What `task --explain` adds to the answer.
#pragma once

#include "output/json.hpp"
#include "regmax/practicum.hpp"

namespace regmax::cli {

// The method, the table and the conclusion, each after an empty line.
void print_working(const TaskWorking& working);

JsonObject to_json(const TaskWorking& working);

}  // namespace regmax::cli
