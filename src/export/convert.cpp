#include "regmax/convert.hpp"

#include "automaton/operations.hpp"
#include "export/doa.hpp"
#include "export/eliminate/plain_expression.hpp"
#include "export/graphs.hpp"
#include "export/rewrite.hpp"
#include "regmax/names.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"

namespace regmax::detail {
namespace {

std::string doa_of(const Pattern& pattern, const ConvertOptions& options) {
  Budget budget(options.max_memory);
  return to_doa(minimal_dfa_of(pattern, options, budget));
}

// Whether the pattern can be rewritten operator by operator, and so keeps the shape that its
// author gave it.
bool keeps_its_shape(const Pattern& pattern, Syntax syntax) {
  const Expression& source = expression_of(pattern);
  // The text that `unanchored` puts around a pattern leaves its ^ and $ in the middle.
  if (pattern.options().unanchored && is_algebra(syntax)) return source.is_plain();
  return !source.has(Op::lookaround) && !source.has(Op::intersect) && !source.has(Op::complement) &&
         !source.has(Op::diagram);
}

Expression expression_for(const Pattern& pattern, Syntax syntax, std::uint64_t max_memory) {
  const Expression& source = expression_of(pattern);
  if (keeps_its_shape(pattern, syntax)) {
    return is_algebra(syntax) ? unrolled(source) : with_plain_quantifiers(source);
  }
  return plain_expression(language_nfa(pattern), {syntax, source.alphabet()}, max_memory);
}

// A space at either end is easily lost in copying, and a leading '-' would read as an option.
void protect_ends(std::string& regex, Syntax dialect) {
  if (regex.ends_with(' ')) regex.replace(regex.size() - 1, 1, "[ ]");
  if (regex.starts_with(' ')) regex.replace(0, 1, "[ ]");
  if (regex.starts_with('-')) regex.replace(0, 1, dialect == Syntax::javascript ? "[-]" : "\\-");
}

}  // namespace
}  // namespace regmax::detail

namespace regmax {

std::string convert(const Pattern& pattern, Syntax syntax) {
  return convert(pattern, syntax, {.max_memory = pattern.options().max_memory});
}

std::string convert(const Pattern& pattern, Syntax syntax, const ConvertOptions& options) {
  if (syntax == Syntax::doa) return detail::doa_of(pattern, options);
  if (syntax == Syntax::literal || syntax == Syntax::prosite) {
    throw Error(ErrorKind::argument,
                "the " + std::string(name_of(syntax)) + " syntax is only read, and never written");
  }
  if (options.complete) {
    throw Error(ErrorKind::argument,
                "only an automaton can be complete, so the syntax must be doa");
  }
  const detail::Expression target = detail::expression_for(pattern, syntax, options.max_memory);
  std::string text = detail::print(target, target.root(), syntax);
  if (!detail::is_algebra(syntax)) detail::protect_ends(text, syntax);
  if (text.size() > kMaxPatternSize) detail::refuse_long_output();
  return text;
}

}  // namespace regmax
