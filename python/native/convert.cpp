// A language written another way. Each answer is a tuple of the fields of its class in Python.

#include "regmax/convert.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/stl/string.h>

#include <optional>
#include <string>

#include "arguments.hpp"
#include "bindings.hpp"
#include "errors.hpp"
#include "gil.hpp"
#include "pattern.hpp"
#include "regmax/automaton.hpp"

namespace regmax::python {
namespace {

std::string ask_convert(const CompiledPattern& compiled, nb::handle to, bool complete) {
  const Pattern& pattern = compiled.pattern();
  const ConvertOptions options{complete, pattern.options().max_memory};
  const std::string name = Argument("to", to).string();
  if (const std::optional<AutomatonFormat> format = from_name<AutomatonFormat>(name)) {
    return without_gil([&] { return convert(pattern, *format, options); });
  }
  const std::optional<Syntax> syntax = from_name<Syntax>(name);
  if (!syntax) {
    throw Error(ErrorKind::argument,
                "to must be the name of a syntax, such as 'python' or 'textbook', or else 'jflap', "
                "'table' or 'tikz'");
  }
  if (complete && syntax != Syntax::doa) {
    throw Error(ErrorKind::argument, "complete=True needs to='doa', 'jflap', 'table' or 'tikz'");
  }
  return without_gil([&] { return convert(pattern, *syntax, options); });
}

DrawOptions draw_options(const CompiledPattern& compiled, bool nfa, bool dfa, bool complete) {
  const Automaton deterministic = dfa ? Automaton::dfa : Automaton::minimal_dfa;
  return {.automaton = nfa ? Automaton::nfa : deterministic,
          .max_memory = compiled.pattern().options().max_memory,
          .complete = complete};
}

nb::tuple ask_draw(const CompiledPattern& compiled, bool nfa, bool dfa, bool complete) {
  const DrawOptions options = draw_options(compiled, nfa, dfa, complete);
  const Drawing drawing = without_gil([&] { return draw(compiled.pattern(), options); });
  return nb::make_tuple(drawing.states, drawing.edges, drawing.dot);
}

std::string ask_draw_latex(const CompiledPattern& compiled, bool nfa, bool dfa, bool complete) {
  const DrawOptions options = draw_options(compiled, nfa, dfa, complete);
  return without_gil([&] { return draw_latex(compiled.pattern(), options); });
}

nb::object ask_automaton_info(const CompiledPattern& compiled) {
  const auto info = without_gil([&] { return automaton_info(compiled.pattern()); });
  if (!info) return nb::none();
  return nb::make_tuple(info->states, info->deterministic, info->complete, info->minimal);
}

template <typename Items, typename Convert>
nb::tuple tuple_from(const Items& items, Convert convert_item) {
  nb::list list;
  for (const auto& item : items) list.append(convert_item(item));
  return nb::tuple(list);
}

nb::tuple indices_tuple(const TransitionTable::States& states) {
  return tuple_from(states, [](std::size_t state) { return state; });
}

nb::tuple table_tuple(const TransitionTable& table) {
  const auto state_tuple = [](const TransitionTable::State& state) {
    return nb::make_tuple(state.name, state.start, state.accepting,
                          tuple_from(state.next, indices_tuple), indices_tuple(state.epsilon),
                          indices_tuple(state.members));
  };
  return nb::make_tuple(tuple_from(table.letters, to_str), tuple_from(table.states, state_tuple));
}

nb::tuple round_tuple(const DfaWorking::Round& round) {
  const auto split_tuple = [](const DfaWorking::Split& split) {
    return nb::make_tuple(split.letter, tuple_from(split.parts, indices_tuple));
  };
  return nb::make_tuple(tuple_from(round.classes, indices_tuple),
                        tuple_from(round.splits, split_tuple));
}

nb::tuple ask_explain_dfa(const CompiledPattern& compiled, bool complete) {
  const ConvertOptions options{complete, compiled.pattern().options().max_memory};
  const DfaWorking working = without_gil([&] { return explain_dfa(compiled.pattern(), options); });
  return nb::make_tuple(table_tuple(working.nfa), table_tuple(working.subsets),
                        tuple_from(working.rounds, round_tuple), table_tuple(working.minimal),
                        to_text(working));
}

}  // namespace

void bind_convert(nb::module_& module) {
  module.def("convert", ask_convert, nb::arg(), nb::arg().none(), nb::arg())
      .def("draw", ask_draw)
      .def("draw_latex", ask_draw_latex)
      .def("automaton_info", ask_automaton_info)
      .def("explain_dfa", ask_explain_dfa);
}

}  // namespace regmax::python
