// JFLAP's regular expressions: `+` is the union, `*` the star, and `!`, `λ` and `ε` the empty word.
// Parentheses group, and every other character is a letter.

#include <fmt/format.h>

#include <utility>
#include <vector>

#include "syntax/cursor.hpp"
#include "syntax/infix.hpp"
#include "syntax/jflap/jflap_parts.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

class JflapReParser {
 public:
  JflapReParser(const XmlDocument& document, ParseContext& context)
      : document_(document),
        context_(context),
        text_(document.root().required_child("expression").text()),
        infix_(context.builder()) {}

  Expression run() && {
    if (text_.value.empty()) document_.fail(text_.span, "the expression is empty");
    for (Cursor cursor(text_.value); !cursor.done();) {
      const std::size_t start = cursor.offset();
      const char32_t symbol = cursor.take();
      read_symbol(symbol, text_.span_of(start, cursor.offset()));
    }
    if (!open_.empty()) document_.fail(open_.back(), "missing ')' for this group");
    if (!infix_.has_operand()) {
      document_.fail({text_.span.end, text_.span.end},
                     "the expression ends where an operand is expected");
    }
    return std::move(infix_).finish();
  }

 private:
  void read_symbol(char32_t symbol, Span span) {
    if (symbol == ')' && open_.empty()) document_.fail(span, "unmatched ')'");
    if ((symbol == '+' || symbol == '*' || symbol == ')') && !infix_.has_operand()) {
      document_.fail(span,
                     fmt::format("{} needs an operand before it", describe_character(symbol)));
    }
    switch (symbol) {
      case '+': return infix_.next_alternative();
      case '*': return infix_.repeat({});
      case '(': open_.push_back(span); return infix_.open_group(span.start);
      case ')': open_.pop_back(); return infix_.close_group(span.start);
      case '!':
      case U'λ':
      case U'ε': return infix_.next_operand().empty_word();
      default: read_letter(symbol, span);
    }
  }

  void read_letter(char32_t letter, Span span) {
    constexpr std::u32string_view kOperatorsElsewhere = U"|∪.·?^[{,∗⁺∅øϵΛΣ";
    const bool is_doubtful =
        is_white_space(letter) || kOperatorsElsewhere.find(letter) != std::u32string_view::npos;
    if (is_doubtful && !context_.lists(letter) && !std::exchange(has_warned_, true)) {
      const std::string message = describe_character(letter) + " is read as a letter";
      context_.warn(span, document_.located(span, message),
                    {"JFLAP has only '+', '*', parentheses, and '!' for the empty word"});
    }
    context_.literal(infix_.next_operand(), letter, span);
  }

  const XmlDocument& document_;
  ParseContext& context_;
  SourceText text_;
  InfixBuilder infix_;
  std::vector<Span> open_;  // the parentheses not yet closed
  bool has_warned_ = false;
};

}  // namespace

Expression parse_jflap_re(const XmlDocument& document, ParseContext& context) {
  return JflapReParser(document, context).run();
}

}  // namespace regmax::detail
