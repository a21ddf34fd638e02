#include "search/scores/score_methods.hpp"

#include <fmt/format.h>

#include <memory>
#include <span>
#include <utility>

#include "automaton/operations.hpp"
#include "base/error_scope.hpp"
#include "regmax/error.hpp"
#include "search/program.hpp"
#include "search/scores/score_finder.hpp"
#include "search/scores/score_program.hpp"
#include "syntax/list/subpattern.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

Nfa entry_nfa(const Pattern& list, std::size_t index) {
  const ErrorScope scope = blame_entry(list, index);
  return language_nfa(subpattern(list, ParsedPattern::of(list).list[index].root));
}

// Each pattern of a list has an automaton of its own, whose states tell which pattern matched.
std::vector<ScoreProgram::Language> score_languages(const Pattern& pattern) {
  const std::size_t listed = ParsedPattern::of(pattern).list.size();
  std::vector<ScoreProgram::Language> languages;
  std::size_t states = 0;
  for (std::uint32_t index = 0; index < std::max<std::size_t>(listed, 1); ++index) {
    languages.push_back({listed == 0 ? language_nfa(pattern) : entry_nfa(pattern, index), index});
    states += languages.back().nfa.size();
    if (states <= kMaxScoreStates) continue;
    throw Error(ErrorKind::limit,
                fmt::format("the {} is too large for a search with a penalty: it passes the fixed "
                            "limit of {} automaton states",
                            listed == 0 ? "pattern" : "list", kMaxScoreStates))
        .with_advice({"split it, or search with ", Setting{"mismatches"}, " instead"});
  }
  return languages;
}

Method score_method(ScoreProgram program, bool is_one_of_many) {
  const ScoreAutomaton& automaton = program.automata.front();
  Method method{.summary = fmt::format("{} scored states", automaton.size()),
                .matches_nothing = automaton.size() == 0};
  method.make_finder = [shared = std::make_shared<const ScoreProgram>(std::move(program)),
                        is_one_of_many](const Tuning& tuning) {
    return make_score_finder(*shared, is_one_of_many, tuning);
  };
  return method;
}

}  // namespace

void check_score_options(const SearchOptions& options) {
  const auto refuse = [](const char* reason, Advice advice) {
    throw Error(ErrorKind::argument, reason).with_advice(std::move(advice));
  };
  if (!options.penalty) {
    if (options.min_score) {
      refuse("only a search with a penalty has scores",
             {"give ", Setting{"penalty"}, ", or ", Setting{"min-length"}, " in place of ",
              Setting{"min-score"}});
    }
    return;
  }
  if (options.penalty == 0) {
    refuse("an edit must cost something", {Setting{"penalty"}, " takes a number from 1 on"});
  }
  if (options.min_score == 0) {
    refuse("a match scores at least 1", {Setting{"min-score"}, " takes a number from 1 on"});
  }
  if (options.mismatches > 0) {
    refuse("a search allows either mismatches or edits",
           {"give only one of ", Setting{"penalty"}, " and ", Setting{"mismatches"}});
  }
  if (options.min_length) {
    refuse("a search with a penalty goes by score, not by length",
           {"give ", Setting{"min-score"}, " in place of ", Setting{"min-length"}});
  }
}

std::vector<Method> score_methods(const Pattern& pattern, const SearchOptions& options,
                                  Separator separator) {
  // Up to this many finders, each keeps its buffers from one part to the next.
  constexpr std::size_t kFewFinders = 8;
  const std::vector<Strand> strands = strands_of(pattern, options);
  const std::vector<ScoreProgram::Language> languages = score_languages(pattern);
  if (!options.separately) {
    return {score_method({languages, options, strands, separator}, /*is_one_of_many=*/false)};
  }
  std::vector<Method> methods;
  for (const ScoreProgram::Language& language : languages) {
    methods.push_back(score_method({std::span(&language, 1), options, strands, separator},
                                   languages.size() > kFewFinders));
    methods.back().pattern = language.pattern;
  }
  return methods;
}

}  // namespace regmax::detail
