// The syntax in which every character is itself.

#include "syntax/cursor.hpp"
#include "syntax/parse.hpp"
#include "syntax/slips/layout_watch.hpp"

namespace regmax::detail {

void push_literal(std::string_view source, ParseContext& context, ExpressionBuilder& builder) {
  if (source.empty()) builder.empty_word();
  LayoutWatch layout(source, context);
  for (Cursor cursor(source); !cursor.done();) {
    const std::size_t start = cursor.offset();
    const char32_t value = cursor.take();
    layout.literal(start);
    context.literal(builder, value, {start, cursor.offset()});
    if (start > 0) builder.concatenate();
  }
}

}  // namespace regmax::detail
