#include "syntax/regex/anchors.hpp"

#include "syntax/regex/named_classes.hpp"

namespace regmax::detail {

void AnchorBuilder::end_or_last_line_feed() {
  builder_.context_character(CharSet('\n'));
  builder_.repeat({0, 1});
  text_end();
  builder_.concatenate();
  builder_.lookaround(Lookaround::ahead, span_);
}

void AnchorBuilder::line_start() {
  if (dialect_.line_ends != U"\n") {
    text_start();
    look(Lookaround::behind, set_of_characters(dialect_.line_ends));
    return builder_.alternate();
  }
  builder_.assertion(Assertion::line_start);
  if (dialect_.line_starts_at_end) return;
  text_end();
  builder_.lookaround(Lookaround::not_ahead, span_);
  builder_.concatenate();
  text_start();
  builder_.alternate();
}

void AnchorBuilder::line_end() {
  if (dialect_.line_ends == U"\n") return builder_.assertion(Assertion::line_end);
  text_end();
  look(Lookaround::ahead, set_of_characters(dialect_.line_ends));
  builder_.alternate();
}

void AnchorBuilder::word_boundary(const CharSet& word) {
  if (word == CharSet::word()) return builder_.assertion(Assertion::word_boundary);
  word_start(word);
  word_end(word);
  builder_.alternate();
}

void AnchorBuilder::not_word_boundary(const CharSet& word) {
  if (word == CharSet::word()) {
    builder_.assertion(Assertion::not_word_boundary);
  } else {
    between(Lookaround::behind, Lookaround::ahead, word);
    between(Lookaround::not_behind, Lookaround::not_ahead, word);
    builder_.alternate();
  }
  if (dialect_.not_boundary_in_empty) return;
  text_start();
  text_end();
  builder_.concatenate();
  builder_.lookaround(Lookaround::not_ahead, span_);
  builder_.concatenate();
}

void AnchorBuilder::line_break() {
  builder_.literal('\r', LetterCase::exact);
  builder_.literal('\n', LetterCase::exact);
  look(Lookaround::not_ahead, CharSet('\n'));
  builder_.alternate();
  builder_.concatenate();
  builder_.character(escape_class('v', ClassStyle::ascii) - CharSet('\r'));
  builder_.alternate();
}

void AnchorBuilder::look(Lookaround kind, const CharSet& set) {
  builder_.context_character(set);
  builder_.lookaround(kind, span_);
}

void AnchorBuilder::between(Lookaround behind, Lookaround ahead, const CharSet& set) {
  look(behind, set);
  look(ahead, set);
  builder_.concatenate();
}

}  // namespace regmax::detail
