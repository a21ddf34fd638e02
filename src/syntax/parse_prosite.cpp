// PROSITE's patterns of proteins, as in <N-{P}-[ST]-x(2,4)-[G>].
//
// An element is a letter, x for any residue, [the allowed ones] or {the forbidden ones}, and may
// have a count. '<' and '>' are the ends of the sequence. With `dna` the letters are IUPAC codes.
//
// The rest follows EMBOSS's fuzzpro: B, Z and J stand for two residues each, and the '*' of a stop
// codon is an unknown residue, unless it ends the sequence. Then it is no part of it, so KDEL> is
// found in the "MAKDEL*" that a gene finder writes.

#include <fmt/format.h>

#include <charconv>
#include <string_view>
#include <utility>

#include "syntax/cursor.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/parse.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

CharSet all_residues() { return CharSet({{'A', 'Z'}, {'a', 'z'}, {'*', '*'}}); }

CharSet residues_coded_by(char capital) {
  if (capital == 'X') return all_residues();
  const std::string_view capitals = capital == 'B'   ? "DN"
                                    : capital == 'Z' ? "EQ"
                                    : capital == 'J' ? "IL"
                                                     : std::string_view(&capital, 1);
  CharSet residues;
  for (const char residue : capitals) {
    residues = residues | CharSet(residue) | CharSet(residue - 'A' + 'a');
  }
  return residues;
}

class PrositeParser {
 public:
  PrositeParser(std::string_view source, ParseContext& context)
      : cursor_(source), is_dna_(context.options().dna), builder_(context.builder()) {}

  Expression run() && {
    if (sees("PA   ")) {
      const std::size_t start = cursor_.offset();
      cursor_.skip(2);
      cursor_.fail(start, "'PA' labels a line of PROSITE's database; remove it from each line");
    }
    if (eat("<")) {
      builder_.assertion(Assertion::text_start);
      eat("-");
    }
    do {
      read_element();
      if (builder_.operands() == 2) builder_.concatenate();
    } while (has_next_element());
    if (may_end_in_stop_) {
      push_not_after_final_stop();
      builder_.concatenate();
    }
    if (eat(">")) {
      push_sequence_end();
      builder_.concatenate();
    }
    eat(".");
    if (!at_end()) fail_at_next("nothing may follow the '>' or the '.' that ends the pattern");
    return std::move(builder_).finish();
  }

 private:
  struct Element {
    CharSet letters;
    bool or_start = false;  // as in [<M]
    bool or_end = false;    // as in [G>]
  };

  // White space may stand anywhere, since the database wraps a long pattern over several lines.
  bool at_end() {
    while (!cursor_.done() && is_white_space(cursor_.peek())) cursor_.take();
    return cursor_.done();
  }

  bool sees(std::string_view sign) { return !at_end() && cursor_.sees(sign); }
  bool eat(std::string_view sign) { return !at_end() && cursor_.eat(sign); }

  [[noreturn]] void fail_at_next(const std::string& reason) {
    const std::size_t start = cursor_.offset();
    cursor_.take();
    cursor_.fail(start, reason);
  }

  bool has_next_element() {
    if (eat("-")) return !sees(">");
    return !at_end() && !sees(">") && !sees(".");
  }

  void read_element() {
    if (at_end()) fail_at_next("the pattern ends where an element is expected");
    const Element element = sees("[") || sees("{") ? read_brackets() : Element{read_letter()};
    builder_.character(element.letters);
    if (element.or_start) {
      builder_.assertion(Assertion::text_start);
      builder_.alternate();
    }
    if (element.or_end) {
      push_sequence_end();
      builder_.alternate();
    }
    const Count count = sees("(") ? read_count() : Count{1, 1};
    builder_.repeat(count);
    const bool is_optional = count.min == 0 || element.or_end;
    may_end_in_stop_ = element.letters.contains('*') || (is_optional && may_end_in_stop_);
  }

  // (?=\*?$)
  void push_sequence_end() {
    if (is_dna_) return builder_.assertion(Assertion::text_end);
    builder_.context_character(CharSet('*'));
    builder_.repeat({0, 1});
    builder_.assertion(Assertion::text_end);
    builder_.concatenate();
    builder_.lookaround(Lookaround::ahead, {0, cursor_.offset()});
  }

  // (?!(?<=\*)$)
  void push_not_after_final_stop() {
    builder_.context_character(CharSet('*'));
    builder_.lookaround(Lookaround::behind, {0, cursor_.offset()});
    builder_.assertion(Assertion::text_end);
    builder_.concatenate();
    builder_.lookaround(Lookaround::not_ahead, {0, cursor_.offset()});
  }

  Element read_brackets() {
    const std::size_t start = cursor_.offset();
    const bool is_negated = cursor_.take() == '{';
    const std::string_view closer = is_negated ? "}" : "]";
    Element element;
    CharSet listed;
    while (!eat(closer)) {
      if (at_end() || sees("-") || sees(".")) {
        cursor_.fail(start, fmt::format("missing '{}' after these letters", closer));
      }
      if (!is_negated && (sees("<") || sees(">"))) {
        (cursor_.take() == '<' ? element.or_start : element.or_end) = true;
      } else {
        listed = listed | read_letter();
      }
    }
    if (listed.empty()) cursor_.fail(start, "these brackets list no letter");
    if (is_dna_) {
      element.letters = nucleotides_within(bases_of(listed) ^ (is_negated ? kAnyBase : 0));
    } else {
      element.letters = is_negated ? all_residues() - listed : listed;
    }
    return element;
  }

  CharSet read_letter() {
    const std::size_t start = cursor_.offset();
    const char32_t written = cursor_.take();
    const char32_t capital = written >= 'a' && written <= 'z' ? written - 'a' + 'A' : written;
    if (capital < 'A' || capital > 'Z') {
      cursor_.fail(start, fmt::format("a letter is expected here, not {}; a PROSITE pattern reads "
                                      "as <N-{{P}}-[ST]-x(2,4)>",
                                      describe_character(written)));
    }
    if (!is_dna_) return residues_coded_by(static_cast<char>(capital));
    if (capital == 'X') return nucleotides_within(kAnyBase);
    require_nucleotide(written, {start, cursor_.offset()});
    return nucleotides_within(bases_of(capital));
  }

  Count read_count() {
    const std::size_t start = cursor_.offset();
    cursor_.take();
    Count count{.min = read_number(start)};
    count.max = eat(",") ? read_number(start) : count.min;
    if (!eat(")")) cursor_.fail(start, "missing ')' for this count");
    if (*count.max < count.min) cursor_.fail(start, "this count's maximum is below its minimum");
    return count;
  }

  std::uint64_t read_number(std::size_t start) {
    if (at_end() || !cursor_.sees_digit()) cursor_.fail(start, "a count is written (2) or (2,4)");
    const std::string_view rest = cursor_.rest();
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
    cursor_.skip(end - rest.data());
    if (error != std::errc{}) {
      cursor_.fail(start, "this count passes the limit of 64 bits", ErrorKind::limit);
    }
    return number;
  }

  Cursor cursor_;
  bool is_dna_;
  ExpressionBuilder builder_;
  bool may_end_in_stop_ = false;  // whether the elements so far can match a piece that ends in '*'
};

}  // namespace

Expression parse_prosite(std::string_view source, ParseContext& context) {
  return PrositeParser(source, context).run();
}

}  // namespace regmax::detail
