#include "regmax/convert.hpp"

#include "export/rewrite.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/print.hpp"

namespace regmax {

std::string convert(const Pattern& pattern, Syntax syntax) {
  const detail::Expression& source = detail::expression_of(pattern);
  const detail::Expression target =
      syntax == Syntax::regex ? detail::simplified(source) : detail::unrolled(source);
  std::string text = detail::print(target, target.root(), syntax);
  // A space at either end is easily lost in copying, and a leading '-' would read as an option.
  if (text.ends_with(' ')) text.replace(text.size() - 1, 1, "[ ]");
  if (text.starts_with(' ')) text.replace(0, 1, "[ ]");
  if (text.starts_with('-')) text.insert(0, 1, '\\');
  if (text.size() > kMaxPatternSize) detail::refuse_long_output();
  return text;
}

}  // namespace regmax
