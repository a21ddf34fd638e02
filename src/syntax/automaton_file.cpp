#include "syntax/automaton_file.hpp"

#include "syntax/doa/doa.hpp"
#include "syntax/jflap/jflap.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {

std::optional<WrittenAutomaton> written_automaton(const Pattern& pattern) {
  const ParsedPattern& parsed = ParsedPattern::of(pattern);
  if (parsed.source.empty() || !parsed.expression.has(Op::diagram)) return std::nullopt;
  ParseContext context(parsed.options);
  return is_jflap(parsed.source) ? read_jflap_automaton(parsed.source, context)
                                 : read_doa(parsed.source, context);
}

}  // namespace regmax::detail
