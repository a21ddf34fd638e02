#include "language/rewrite/cases.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "language/rewrite/chain.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// Each level that is taken apart copies what lies below it. This keeps deep nests linear.
constexpr std::uint64_t kMaxCopiedNodes = std::uint64_t{1} << 22;

struct Condition {
  Pattern pattern;
  bool must_match = true;
};

// A pattern matches where all of its parts hold, or where any does. It may have none.
struct Parts {
  enum class Need : std::uint8_t { all, any };

  Need need = Need::all;
  std::vector<Condition> conditions{};
};

// Which ends of a part have any text beyond them.
enum class Open : std::uint8_t { neither, start, end };

// The concatenation of some subexpressions of `whole`.
Pattern part_of(const Pattern& whole, std::span<const NodeId> factors, Open open = Open::neither) {
  const Expression& expression = expression_of(whole);
  ExpressionBuilder builder;
  builder.set_alphabet(expression.alphabet());
  const auto join = [&] {
    if (builder.operands() == 2) builder.concatenate();
  };
  const auto any_text = [&] {
    builder.character(CharSet::all());
    builder.repeat({});
    join();
  };
  if (open == Open::start) any_text();
  for (const NodeId factor : factors) {
    builder.operand(expression, factor);
    join();
  }
  if (open == Open::end) any_text();
  if (builder.operands() == 0) builder.empty_word();
  return ParsedPattern::with(whole, std::move(builder).finish());
}

// One end of a word, and what looks at the whole word from there.
struct End {
  Assertion anchor;
  Lookaround positive;
  Lookaround negative;
  Open open;
};
constexpr End kWordStart{Assertion::text_start, Lookaround::ahead, Lookaround::not_ahead,
                         Open::end};
constexpr End kWordEnd{Assertion::text_end, Lookaround::behind, Lookaround::not_behind,
                       Open::start};

// Moves the lookaround at the front of `factors`, which is `end` of the word, into `parts`, and
// drops the anchors there.
void peel(const Pattern& whole, const End& end, std::vector<NodeId>& factors, Parts& parts) {
  const Expression& expression = expression_of(whole);
  const auto is_anchor = [&](NodeId node) {
    return expression.op(node) == Op::assertion && expression.assertion(node) == end.anchor;
  };
  // What is optional before an anchor reads nothing, as the `.*` of `.*^a` does.
  auto at = std::ranges::find_if(factors, [&](NodeId node) {
    return expression.op(node) != Op::repeat || expression.count(node).min > 0;
  });
  if (at == factors.end() || !is_anchor(*at)) at = factors.begin();

  std::vector<NodeId> rest;
  for (; at != factors.end(); ++at) {
    const Op op = expression.op(*at);
    if (op != Op::assertion && op != Op::lookaround) break;
    if (op == Op::lookaround && (expression.lookaround(*at) == end.positive ||
                                 expression.lookaround(*at) == end.negative)) {
      const NodeId body = Expression::body(*at);
      parts.conditions.push_back(
          {part_of(whole, {&body, 1}, end.open), expression.lookaround(*at) == end.positive});
    } else if (!is_anchor(*at)) {
      rest.push_back(*at);
    }
  }
  rest.insert(rest.end(), at, factors.end());
  factors = std::move(rest);
}

// Python's `$` is `(?=\n?\z)`. At the end of a word it holds, and with any text after it, it is
// `\n?`.
void resolve_final_dollar(const Expression& expression, std::vector<NodeId>& factors) {
  const auto is_any_text = [&](NodeId node) {
    const NodeId body = Expression::body(node);
    return expression.op(node) == Op::repeat && expression.count(node) == Count{} &&
           expression.op(body) == Op::character && expression.set(body) == CharSet::all();
  };
  const std::ptrdiff_t after = factors.size() > 1 && is_any_text(factors.back()) ? 1 : 0;
  const auto dollar = factors.end() - 1 - after;
  if (expression.op(*dollar) != Op::lookaround ||
      expression.lookaround(*dollar) != Lookaround::ahead) {
    return;
  }
  const NodeId body = Expression::body(*dollar);
  if (expression.op(body) != Op::concatenate) return;
  const NodeId tail = expression.left(body);
  const NodeId anchor = Expression::right(body);
  if (expression.op(anchor) != Op::assertion ||
      expression.assertion(anchor) != Assertion::text_end || expression.op(tail) != Op::repeat ||
      expression.count(tail).min > 0) {
    return;
  }
  factors.erase(dollar, factors.end());
  if (after > 0) factors.push_back(tail);
}

Parts parts_at_ends(const Pattern& whole) {
  std::vector<NodeId> factors = chain_of(expression_of(whole), Op::concatenate);
  const std::size_t size = factors.size();
  resolve_final_dollar(expression_of(whole), factors);
  Parts parts;
  for (const End& end : {kWordStart, kWordEnd}) {
    peel(whole, end, factors, parts);
    std::ranges::reverse(factors);
  }
  if (factors.size() < size) parts.conditions.push_back({part_of(whole, factors)});
  return parts;
}

Parts parts_of_chain(const Pattern& whole, Op op, Parts::Need need) {
  Parts parts{need};
  for (const NodeId node : chain_of(expression_of(whole), op)) {
    parts.conditions.push_back({part_of(whole, {&node, 1})});
  }
  return parts;
}

Parts parts_of(const Pattern& whole) {
  const Expression& expression = expression_of(whole);
  switch (expression.op(expression.root())) {
    case Op::intersect: return parts_of_chain(whole, Op::intersect, Parts::Need::all);
    case Op::alternate: return parts_of_chain(whole, Op::alternate, Parts::Need::any);
    case Op::concatenate:
    case Op::lookaround: return parts_at_ends(whole);
    case Op::complement: {
      const NodeId body = Expression::body(expression.root());
      Parts parts{.conditions = {{part_of(whole, {&body, 1}), false}}};
      if (expression.alphabet() != CharSet::all()) {
        parts.conditions.push_back({part_of(whole, {}, Open::end)});
      }
      return parts;
    }
    case Op::empty_language:
    case Op::empty_word:
    case Op::character:
    case Op::assertion:
    case Op::repeat:
    case Op::diagram: break;
  }
  return {};
}

// A question on its way to being a case.
struct Draft {
  WordQuestion settled;
  std::vector<Condition> open;  // last first
};

Draft draft_of(const WordQuestion& question) {
  Draft draft{question};
  for (const Pattern& pattern : std::exchange(draft.settled.matching, {})) {
    draft.open.push_back({pattern, true});
  }
  for (const Pattern& pattern : std::exchange(draft.settled.not_matching, {})) {
    draft.open.push_back({pattern, false});
  }
  std::ranges::reverse(draft.open);
  return draft;
}

// By De Morgan's laws, for a pattern that must not match.
Parts parts_of(const Condition& condition) {
  Parts parts = parts_of(condition.pattern);
  if (!condition.must_match) {
    parts.need = parts.need == Parts::Need::all ? Parts::Need::any : Parts::Need::all;
    for (Condition& part : parts.conditions) part.must_match = !part.must_match;
  }
  return parts;
}

WordQuestion finished(WordQuestion question) {
  if (question.matching.empty()) {
    ExpressionBuilder builder;
    builder.character(CharSet::all());
    builder.repeat({});
    question.matching.push_back(
        ParsedPattern::with(question.not_matching.front(), std::move(builder).finish()));
  }
  return question;
}

}  // namespace

bool may_have_parts(const Pattern& pattern) {
  const Expression& expression = expression_of(pattern);
  return expression.has(Op::lookaround) || expression.has(Op::intersect) ||
         expression.has(Op::complement);
}

std::vector<WordQuestion> cases_of(const WordQuestion& question, std::size_t max_cases) {
  std::vector<WordQuestion> cases;
  std::vector<Draft> drafts{draft_of(question)};
  std::uint64_t copied = 0;
  while (!drafts.empty()) {
    Draft draft = std::move(drafts.back());
    drafts.pop_back();
    if (draft.open.empty()) {
      cases.push_back(finished(std::move(draft.settled)));
      continue;
    }
    const Condition condition = draft.open.back();
    draft.open.pop_back();
    Parts parts;
    if (may_have_parts(condition.pattern) && copied < kMaxCopiedNodes) {
      copied += expression_of(condition.pattern).size();
      parts = parts_of(condition);
      draft.settled.is_rewritten = true;
    }

    const std::size_t count = parts.conditions.size();
    const bool forks = parts.need == Parts::Need::any && count > 1;
    if (count == 0 || (forks && cases.size() + drafts.size() + count > max_cases)) {
      (condition.must_match ? draft.settled.matching : draft.settled.not_matching)
          .push_back(condition.pattern);
    } else if (forks) {
      for (const Condition& part : std::span(parts.conditions).subspan(1)) {
        drafts.emplace_back(draft).open.push_back(part);
      }
      draft.open.push_back(parts.conditions.front());
    } else {
      draft.open.insert(draft.open.end(), parts.conditions.rbegin(), parts.conditions.rend());
    }
    drafts.push_back(std::move(draft));
  }
  return cases;
}

}  // namespace regmax::detail
