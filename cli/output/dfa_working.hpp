#pragma once

#include "output/json.hpp"
#include "regmax/automaton.hpp"

namespace regmax::cli {

JsonObject to_json(const DfaWorking& working);

}  // namespace regmax::cli
