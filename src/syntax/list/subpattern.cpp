#include "syntax/list/subpattern.hpp"

#include <utility>

#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {

Pattern subpattern(const Pattern& whole, NodeId root) {
  const ParsedPattern& parsed = ParsedPattern::of(whole);
  ExpressionBuilder builder;
  const CharSet& alphabet = parsed.expression.alphabet();
  if (alphabet != CharSet::all()) builder.set_alphabet(alphabet);
  builder.operand(parsed.expression, root);
  Expression own = std::move(builder).finish();
  // The entries of a list lack the text that `unanchored` puts around their union.
  const bool is_bare = parsed.options.unanchored && !parsed.list.empty();
  return ParsedPattern::with(whole, is_bare ? found_anywhere(own) : std::move(own));
}

ErrorScope blame_entry(const Pattern& whole, std::size_t index) {
  const PatternList& list = whole.list();
  if (list.empty()) return ErrorScope(nullptr);
  return ErrorScope([&list, index] {
    return ErrorScope::Subject{index, list.place(index), list[index].source};
  });
}

}  // namespace regmax::detail
