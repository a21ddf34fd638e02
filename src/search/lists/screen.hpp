// The finder for many rules that each require some words (see required_words.hpp).
//
// One pass finds the words of all the rules, and a rule's own program then reads only the records
// that have its words. It suits a thousand rules for user agents, of which a record has the words
// of a few. A record is searched once its end has come. If it grows too long to be held, every rule
// reads it instead, in the groups of rules.hpp. Those also take over for good if the words turn out
// to be so common that the screen costs more than they would.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "search/finder.hpp"
#include "search/lists/keywords.hpp"
#include "search/lists/rules.hpp"

namespace regmax::detail {

class ScreenBuilder {
 public:
  // `compiler` must outlive it.
  explicit ScreenBuilder(const RuleCompiler& compiler);

  // Takes the rule if it requires words.
  bool add(const Rule& rule);

  Method method(std::size_t table_size) &&;

 private:
  const RuleCompiler* compiler_;
  Folding folding_;
  KeywordList words_;
  std::vector<Rule> rules_;
  std::vector<std::uint8_t> clauses_;  // by rule, a bit for each
};

}  // namespace regmax::detail
