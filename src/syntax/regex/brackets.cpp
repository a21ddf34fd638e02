// The classes in brackets.

#include <utility>

#include "base/cancel.hpp"
#include "base/strings.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/regex/classes.hpp"
#include "syntax/regex/escapes.hpp"
#include "syntax/regex/named_classes.hpp"

namespace regmax::detail {

Bracket ClassParser::bracket() {
  const std::size_t start = cursor_.offset();
  if (reader_.dialect.posix_classes == PosixClasses::pcre) {
    if (const auto size = posix_size()) {
      cursor_.skip(*size);
      cursor_.fail(start, "a POSIX class stands within another pair of brackets");
    }
  }
  cursor_.take();
  skip_ignored();
  const bool negated = !quoted_ && cursor_.eat("^");
  Members members;
  for (bool first = true;; first = false) {
    skip_ignored();
    if (cursor_.done()) {
      throw Error(ErrorKind::syntax, "missing ']' for this class", Span{start, start + 1});
    }
    if (!quoted_ && (!first || reader_.dialect.empty_class) && cursor_.eat("]")) break;
    add_item(members);
  }
  const Span span{start, cursor_.offset()};
  reader_.lint.bracket(span);
  if (reader_.context.options().dna) {
    CharSet set = nucleotide_class(members, negated);
    if (set.empty()) reader_.lint.no_bases(span);
    return {std::move(set), {}};
  }
  Surrogates surrogates = negated ? Surrogates() : Surrogates(members.listed);
  CharSet set(std::move(members.listed));
  if (reader_.flags.ignore_case) set = folded(set, reader_.flags.folding);
  set = set | members.named;
  return {negated ? set.complement() : std::move(set), std::move(surrogates)};
}

CharSet ClassParser::nucleotide_class(const Members& members, bool negated) {
  const Bases bases = bases_of(CharSet(members.listed) | members.named);
  return nucleotides_within(negated ? kAnyBase & ~bases : bases);
}

// A member, a named class or a range.
void ClassParser::add_item(Members& members) {
  const std::size_t start = cursor_.offset();
  const HyphenAtClass hyphen = reader_.dialect.hyphen_at_class;
  const std::size_t listed = members.listed.size();
  add_single(members);
  const bool starts_with_class = members.listed.size() == listed;
  if (starts_with_class && hyphen == HyphenAtClass::member_after) return;
  if (sees_range()) {
    cursor_.take();
    skip_ignored();
    if (reader_.dialect.posix_classes == PosixClasses::re2 && cursor_.eat("[")) {
      reader_.lint.class_member(cursor_.offset() - 1);
      members.listed.push_back({'[', '['});  // even where it looks like a POSIX class
    } else {
      add_single(members);
    }
    if (members.listed.size() == listed + 2) {
      const char32_t last = members.listed.back().last;
      members.listed.pop_back();
      if (last < members.listed.back().first) cursor_.fail(start, "this range runs backwards");
      members.listed.back().last = last;
    } else if (hyphen == HyphenAtClass::member) {
      members.listed.push_back({'-', '-'});
    } else if (has_part(cursor_.since(start), "--")) {
      throw Error(ErrorKind::syntax,
                  "a range cannot start or end in a class, and '--' is no difference here",
                  Span{start, cursor_.offset()})
          .with_advice({"with ", Setting{"boolean", true},
                        R"(, write \p{L}&[^\p{Lu}]; or write \- for a hyphen)"});
    } else {
      cursor_.fail(start, "a range cannot start or end in a class; write \\- for a hyphen");
    }
  }
  if (!starts_with_class && utf8::is_surrogate(members.listed[listed].first)) {
    reader_.lint.surrogate({start, cursor_.offset()});
  }
}

void ClassParser::add_single(Members& members) {
  poll_cancel_after(1);
  if (const CharSet* named = named_member()) {
    poll_cancel_after(members.named.ranges().size());
    members.named = members.named | *named;
  } else {
    const char32_t value = listed_member();
    members.listed.push_back({value, value});
  }
}

char32_t ClassParser::listed_member() {
  const std::size_t start = cursor_.offset();
  const bool is_escape = !quoted_ && cursor_.sees("\\");
  if (!quoted_ && !is_escape) reader_.lint.class_member(start);
  const char32_t value =
      is_escape ? read_character_escape(reader_, EscapePlace::in_class) : cursor_.take();
  if (reader_.context.options().dna) require_nucleotide(value, {start, cursor_.offset()});
  return value;
}

// Whether a hyphen comes next that is not the last member.
bool ClassParser::sees_range() {
  skip_ignored();
  if (quoted_ || !cursor_.sees("-")) return false;
  const std::size_t hyphen = cursor_.offset();
  cursor_.take();
  skip_ignored();
  const bool is_last = cursor_.done() || (!quoted_ && cursor_.sees("]"));
  cursor_.rewind(hyphen);
  quoted_ = false;
  return !is_last;
}

// Only a dialect that ignores a stray \E quotes within a class.
void ClassParser::skip_ignored() {
  if (!is_among('E', reader_.dialect.other_escapes)) return;
  while (true) {
    if (reader_.eat_escape('E')) {
      quoted_ = false;
    } else if (!quoted_ && reader_.eat_escape('Q')) {
      quoted_ = true;
    } else if (quoted_ || !reader_.flags.verbose_classes ||
               !(cursor_.eat(" ") || cursor_.eat("\t"))) {
      return;
    }
  }
}

}  // namespace regmax::detail
