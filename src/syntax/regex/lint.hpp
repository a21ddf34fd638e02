#pragma once

#include <optional>
#include <string_view>

#include "syntax/parse_context.hpp"
#include "syntax/slips/layout_watch.hpp"

namespace regmax::detail {

// Finds the parts of a regex that are valid, but mean something else where its author likely
// learned them. The parser tells it what it has read; nothing here changes the expression.
class Lint {
 public:
  Lint(std::string_view source, ParseContext& context) : source_(source), context_(context) {}

  // Outside a class: a character that matches itself, however it is written.
  void literal(char32_t value, Span span, LetterCase letter_case);
  // One that is no letter and has no escape.
  void unescaped(std::size_t at) { layout_.literal(at); }
  // Outside a class: a character that stands for itself after an operand, and an escaped one.
  void plain_symbol(std::size_t at);
  void escaped_symbol(Span span);
  // An escape that the dialect lacks, and so reads as its letter.
  void escaped_letter(Span span);
  // A group or an alternation.
  void operator_seen() { has_operators_ = true; }
  // Within a lookaround, the alphabet does not apply and nothing is lazy.
  void enter_lookaround() { ++lookaround_depth_; }
  void leave_lookaround() { --lookaround_depth_; }
  void lazy_quantifier(Span span, const Count& count, bool is_multi_line);
  void word_boundary(Span span);
  // \w or \b where it knows only ASCII.
  void ascii_word(Span span);
  void surrogate(Span span);

  // An unescaped member, and then the class that holds it.
  void class_member(std::size_t at);
  void bracket(Span span);
  // Any class, with what it matches.
  void whole_class(const CharSet& set, Span span, LetterCase letter_case);
  // A class of nucleotides that is empty.
  void no_bases(Span span);

  void finish();

 private:
  [[nodiscard]] bool is_default() const { return context_.options().syntax == Syntax::regex; }
  [[nodiscard]] std::string_view text(Span span) const {
    return source_.substr(span.start, span.end - span.start);
  }

  void literal_brace(std::size_t at);
  void bare_posix_class(Span span, std::size_t first_member);
  void grep_operator(Span span);
  void slashes();
  void short_class(Span span, LetterCase letter_case);
  void difference(Span members);
  void other_syntax();

  std::string_view source_;
  ParseContext& context_;
  LayoutWatch layout_{source_, context_};
  std::size_t lookaround_depth_ = 0;
  Span last_bracket_{};
  std::optional<bool> has_bar_;  // whether the source has a '|', once that has been asked
  bool has_operators_ = false;
  bool has_ascii_word_ = false;
  std::optional<Span> grep_operator_;
  std::optional<Span> intersection_;     // "&&" in the current class
  std::optional<std::size_t> opening_;   // '[' in the current class
  std::optional<std::size_t> unclosed_;  // '[' in an earlier class, which a stray ']' would close
  std::size_t escaped_openings_ = 0;     // the "\[" that no ']' has closed
  std::size_t grep_operand_end_ = 0;     // where the last class or "\)" ended
};

}  // namespace regmax::detail
