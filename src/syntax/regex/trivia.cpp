#include "syntax/regex/trivia.hpp"

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

// Moves past the `end` of a comment, if it has one.
bool skip_comment(Reader& reader, char32_t end) {
  while (!reader.cursor.done()) {
    poll_cancel_after(1);
    const char32_t value = reader.cursor.take();
    if (value == end) return true;
    if (value == '\\' && reader.dialect.escapes_in_comments) reader.cursor.take();
  }
  return false;
}

bool skip_one(Reader& reader) {
  Cursor& cursor = reader.cursor;
  const std::size_t start = cursor.offset();
  if (reader.dialect.comments && cursor.eat("(?#")) {
    if (skip_comment(reader, ')')) return true;
    throw Error(ErrorKind::syntax, "missing ')' for this comment", Span{start, start + 3});
  }
  if (is_among('E', reader.dialect.other_escapes) && (cursor.eat("\\E") || cursor.eat("\\Q\\E"))) {
    return true;
  }
  if (!reader.flags.verbose) return false;
  if (cursor.eat("#")) {
    skip_comment(reader, '\n');
  } else if (reader.dialect.verbose_spaces.find(cursor.peek()) != std::u32string_view::npos) {
    cursor.take();
  }
  return cursor.offset() > start;
}

}  // namespace

void skip_trivia(Reader& reader) {
  while (skip_one(reader)) poll_cancel_after(1);
}

}  // namespace regmax::detail
