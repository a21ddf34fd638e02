// The one parser of the regex dialects. dialect.hpp says how they differ.

#include "syntax/parse_regex.hpp"

#include <fmt/format.h>

#include <optional>
#include <utility>
#include <vector>

#include "base/cancel.hpp"
#include "syntax/infix.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/regex/anchors.hpp"
#include "syntax/regex/classes.hpp"
#include "syntax/regex/escapes.hpp"
#include "syntax/regex/groups.hpp"
#include "syntax/regex/named_classes.hpp"
#include "syntax/regex/quantifiers.hpp"
#include "syntax/regex/trivia.hpp"
#include "syntax/slips/other_syntax.hpp"

namespace regmax::detail {
namespace {

class RegexParser {
 public:
  RegexParser(std::string_view source, ParseContext& context, ExpressionBuilder&& builder)
      : source_(source), reader_(source, context), infix_(std::move(builder)) {}

  ExpressionBuilder parse() && {
    for (skip_trivia(reader_); !cursor_.done(); skip_trivia(reader_)) {
      poll_cancel_after(1);
      start_ = cursor_.offset();
      if (!letters() && !repeat()) term();
    }
    drop_high_surrogate();
    refuse_late_backreferences(reader_.captures);
    reader_.lint.finish();
    return std::move(infix_).release();
  }

 private:
  struct Group {
    Flags outer_flags;
    std::optional<CharSet> high_surrogate;  // the one that each of its alternatives follows
    bool is_lookaround;
  };

  [[nodiscard]] Span span() const { return {start_, cursor_.offset()}; }

  [[nodiscard]] LetterCase letter_case() const {
    return flags_.ignore_case ? LetterCase::ignored : LetterCase::exact;
  }

  // Most of a large pattern is a list of words, whose letters need none of the other checks.
  bool letters() {
    const std::size_t first = start_;
    for (; (cursor_.peek() | 0x20) - 'a' < 26; start_ = cursor_.offset()) literal(cursor_.take());
    if (start_ == first) return false;
    repeatable_ = true;
    at_start_ = false;
    return true;
  }

  void term() {
    repeatable_ = true;
    if (cursor_.sees("(")) return open_group();
    at_start_ = false;
    if (cursor_.sees("\\")) return escape();
    if (cursor_.sees("[")) return bracket();
    if (reader_.context.options().boolean && boolean_operator()) return;
    switch (const char32_t symbol = cursor_.take()) {
      case ')': return close_group();
      case '|': return next_alternative();
      case '.': return operand().character(flags_.dot_matches_newline ? CharSet::all() : in_line_);
      case '^': return flags_.multi_line ? anchor().line_start() : anchor().text_start();
      case '$':
        if (flags_.multi_line) return anchor().line_end();
        return dialect_.end_before_line_feed ? anchor().end_or_last_line_feed()
                                             : anchor().text_end();
      default:
        reader_.lint.unescaped(start_);
        if (infix_.has_operand()) reader_.lint.plain_symbol(start_);
        return literal(symbol);
    }
  }

  ExpressionBuilder& operand() {
    drop_high_surrogate();
    return infix_.next_operand();
  }

  AnchorBuilder anchor() {
    repeatable_ = dialect_.repeats_assertions;
    return {operand(), dialect_, span()};
  }

  void literal(char32_t value) {
    if (reader_.context.options().dna) return reader_.context.literal(operand(), value, span());
    if (utf8::is_surrogate(value)) {
      reader_.lint.surrogate(span());
      const CharRange only{value, value};
      return members({{}, Surrogates({&only, 1})});
    }
    if (reader_.context.watches_letters()) reader_.lint.literal(value, span(), letter_case());
    if (!flags_.ignore_case) return operand().literal(value, LetterCase::exact);
    if (flags_.folding == CaseFolding::simple) return operand().literal(value, LetterCase::ignored);
    operand().character(folded(CharSet(value), flags_.folding));
  }

  void bracket() {
    if (dialect_.posix_classes == PosixClasses::pcre) {
      if (cursor_.eat("[[:<:]]")) return anchor().word_start(classes_.word_characters());
      if (cursor_.eat("[[:>:]]")) return anchor().word_end(classes_.word_characters());
    }
    const Bracket parsed = classes_.bracket();
    reader_.lint.whole_class(parsed.set, span(), letter_case());
    members(parsed);
  }

  // A class of high surrogates waits for the low ones that come next, also within a group.
  void members(const Bracket& bracket) {
    const auto& [high, low] = bracket.surrogates;
    if (high_surrogate_ && !low.empty()) {
      const CharSet set = join_surrogates(*std::exchange(high_surrogate_, {}), low);
      operand().character(flags_.ignore_case ? folded(set, flags_.folding) : set);
    } else if (dialect_.pairs_classes && bracket.set.empty() && !high.empty()) {
      drop_high_surrogate();
      high_surrogate_ = high;
    } else {
      operand().character(bracket.set);
    }
  }

  // Alone it matches nothing.
  void drop_high_surrogate() {
    if (!high_surrogate_) return;
    high_surrogate_.reset();
    infix_.next_operand().empty_language();
  }

  void escape() {
    if (reader_.sees_escape(dialect_.assertion_escapes)) return assertion();
    if (reader_.eat_escape('Q')) return quotation();
    if (reader_.eat_escape('R')) return AnchorBuilder(operand(), dialect_, span()).line_break();
    if (!cursor_.sees("\\N{U+") && reader_.eat_escape('N')) return not_line_end();
    if (const CharSet* set = classes_.named_escape()) return named_class(*set);
    const char32_t value = read_character_escape(reader_, EscapePlace::in_pattern);
    reader_.lint.escaped_symbol(span());
    literal(value);
  }

  void quotation() {
    while (!cursor_.done() && !cursor_.eat("\\E")) {
      start_ = cursor_.offset();
      literal(cursor_.take());
    }
  }

  void not_line_end() {
    Cursor ahead = cursor_;
    if (ahead.sees("{") && !read_quantifier(ahead, dialect_)) {
      cursor_.refuse(start_, "a character's name", {"write \\N{U+ and its code"});
    }
    operand().character(in_line_);
  }

  void named_class(const CharSet& set) {
    reader_.lint.whole_class(set, span(), letter_case());
    if (!reader_.context.options().dna) return operand().character(set);
    if (bases_of(set) == 0) cursor_.fail(start_, "this class has no nucleotide");
    operand().character(nucleotides_within(bases_of(set)));
  }

  void assertion() {
    cursor_.take();
    const char32_t letter = cursor_.take();
    if (letter == 'A') return anchor().text_start();
    if (letter == 'Z' && !dialect_.upper_z_is_end) return anchor().end_or_last_line_feed();
    if (letter == 'z' || letter == 'Z') return anchor().text_end();
    const CharSet& word = classes_.word_characters();
    if (!word.contains(U'é')) reader_.lint.ascii_word(span());
    reader_.lint.word_boundary(span());
    letter == 'b' ? anchor().word_boundary(word) : anchor().not_word_boundary(word);
  }

  bool boolean_operator() {
    if (!cursor_.sees("&") && !cursor_.sees("~")) return false;
    drop_high_surrogate();
    if (cursor_.eat("&&")) cursor_.fail(start_, "the intersection is a single '&'");
    if (cursor_.eat("&")) {
      infix_.next_conjunct(span());
      return true;
    }
    cursor_.take();
    infix_.complement_next(span());
    skip_trivia(reader_);
    if (cursor_.sees("(") || cursor_.sees("~")) return true;
    throw Error(ErrorKind::syntax, "a complement is written ~(…); write \\~ for a tilde",
                Span{start_, start_ + 1});
  }

  // Reads a quantifier and applies it, if one comes next.
  bool repeat() {
    const std::optional<Count> count = read_quantifier(cursor_, dialect_);
    if (!count) return false;
    drop_high_surrogate();
    if (!infix_.has_operand() || !repeatable_) {
      cursor_.fail(start_, fmt::format("'{}' has nothing to repeat", cursor_.since(start_)));
    }
    if (dialect_.space_in_quantifier) skip_trivia(reader_);
    if (cursor_.eat("+")) cursor_.refuse(start_, "a possessive quantifier", algebra_advice());
    // A lazy quantifier gives the same language.
    const bool is_lazy = cursor_.eat("?") != flags_.swaps_greed;
    if (is_lazy) reader_.lint.lazy_quantifier(span(), *count, flags_.multi_line);
    skip_trivia(reader_);
    if (read_quantifier(cursor_, dialect_)) {
      throw Error(ErrorKind::syntax, "a quantifier cannot follow another; group the first", span())
          .with_advice(algebra_advice());
    }
    infix_.repeat(*count);
    return true;
  }

  // As regexes, a textbook's `a*+b*` and reverse Polish `ab+*` have two quantifiers in a row.
  [[nodiscard]] Advice algebra_advice() const {
    const Syntax syntax = reader_.context.options().syntax;
    const bool may_be_default = syntax == Syntax::regex || syntax == Syntax::python;
    if (auto advice = may_be_default ? rpn_advice(source_) : std::nullopt) return *advice;
    return textbook_advice(source_).value_or(Advice());
  }

  void next_alternative() {
    reader_.lint.operator_seen();
    drop_high_surrogate();
    infix_.next_alternative();
    if (!groups_.empty()) high_surrogate_ = groups_.back().high_surrogate;
  }

  void open_group() {
    const Flags outer = flags_;
    const Opening opening =
        read_opening(reader_, at_start_ ? GroupPlace::at_start : GroupPlace::later);
    repeatable_ = dialect_.repeats_assertions;
    if (opening.kind == Opening::Kind::setting) return;
    at_start_ = false;
    if (opening.kind == Opening::Kind::failure) return operand().empty_language();
    reader_.lint.operator_seen();
    if (opening.kind == Opening::Kind::lookaround) {
      drop_high_surrogate();
      reader_.lint.enter_lookaround();
      infix_.open_lookaround(opening.lookaround, span());
    } else {
      infix_.open_group(start_);
    }
    groups_.push_back({outer, high_surrogate_, opening.kind == Opening::Kind::lookaround});
  }

  void close_group() {
    drop_high_surrogate();
    infix_.close_group(start_);
    flags_ = groups_.back().outer_flags;
    if (groups_.back().is_lookaround) reader_.lint.leave_lookaround();
    groups_.pop_back();
  }

  std::string_view source_;
  Reader reader_;
  Cursor& cursor_ = reader_.cursor;
  Flags& flags_ = reader_.flags;
  const Dialect& dialect_ = reader_.dialect;
  const CharSet in_line_ = set_of_characters(dialect_.line_ends).complement();
  ClassParser classes_{reader_};
  InfixBuilder infix_;
  std::vector<Group> groups_;
  std::optional<CharSet> high_surrogate_;
  std::size_t start_ = 0;  // of the term that is being read
  bool at_start_ = true;   // only settings have come
  bool repeatable_ = false;
};

}  // namespace

void push_regex(std::string_view source, ParseContext& context, ExpressionBuilder& builder) {
  builder = RegexParser(source, context, std::move(builder)).parse();
}

}  // namespace regmax::detail
