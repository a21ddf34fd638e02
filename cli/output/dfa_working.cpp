#include "output/dfa_working.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>

namespace regmax::cli {
namespace {

std::string indices_json(const TransitionTable::States& states) {
  return fmt::format("[{}]", fmt::join(states, ","));
}

std::string state_json(const TransitionTable::State& state) {
  return JsonObject()
      .string("name", state.name)
      .boolean("start", state.start)
      .boolean("accepting", state.accepting)
      .raw("next", json_array(state.next, indices_json))
      .raw("epsilon", indices_json(state.epsilon))
      .raw("members", indices_json(state.members))
      .text();
}

JsonObject table_json(const TransitionTable& table) {
  return JsonObject()
      .raw("letters", json_array(table.letters, json_string))
      .raw("states", json_array(table.states, state_json));
}

std::string split_json(const DfaWorking::Split& split) {
  return JsonObject()
      .number("letter", split.letter)
      .raw("parts", json_array(split.parts, indices_json))
      .text();
}

std::string round_json(const DfaWorking::Round& round) {
  return JsonObject()
      .raw("classes", json_array(round.classes, indices_json))
      .raw("splits", json_array(round.splits, split_json))
      .text();
}

}  // namespace

JsonObject to_json(const DfaWorking& working) {
  return JsonObject()
      .object("nfa", table_json(working.nfa))
      .object("subsets", table_json(working.subsets))
      .raw("rounds", json_array(working.rounds, round_json))
      .object("minimal", table_json(working.minimal));
}

}  // namespace regmax::cli
