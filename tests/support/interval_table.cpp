#include "support/interval_table.hpp"

#include "base/utf8.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::testing {
namespace {

using detail::Assertion;
using detail::Lookaround;
using detail::Op;
using Table = std::vector<std::vector<char>>;

template <typename Holds>
Table table_of(std::size_t size, std::size_t length, Holds holds) {
  Table table(size + 1, std::vector<char>(size + 1));
  for (std::size_t i = 0; i + length <= size; ++i) table[i][i + length] = holds(i) ? 1 : 0;
  return table;
}

Table identity(std::size_t size) {
  return table_of(size, 0, [](std::size_t) { return true; });
}

// Adds row `from` to row `into`.
void add_row(std::vector<char>& into, const std::vector<char>& from) {
  for (std::size_t j = 0, size = into.size(); j < size; ++j) into[j] = char(into[j] | from[j]);
}

Table unite(Table left, const Table& right) {
  for (std::size_t i = 0; i < left.size(); ++i) add_row(left[i], right[i]);
  return left;
}

Table concatenate(const Table& left, const Table& right) {
  Table table(left.size(), std::vector<char>(left.size()));
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t k = i; k < left.size(); ++k) {
      if (left[i][k] != 0) add_row(table[i], right[k]);
    }
  }
  return table;
}

Table star(const Table& body) {
  Table table = identity(body.size() - 1);
  for (std::size_t i = body.size(); i-- > 0;) {
    for (std::size_t k = i + 1; k < body.size(); ++k) {
      if (body[i][k] != 0) add_row(table[i], table[k]);
    }
  }
  return table;
}

Table power(Table base, std::uint64_t exponent) {
  Table table = identity(base.size() - 1);
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) table = concatenate(table, base);
    if (exponent > 1) base = concatenate(base, base);
  }
  return table;
}

Table repeat(const Table& body, const detail::Count& count) {
  return concatenate(power(body, count.min),
                     count.max
                         ? power(unite(identity(body.size() - 1), body), *count.max - count.min)
                         : star(body));
}

// The table that `holds(start, end)` gives.
template <typename Holds>
Table table_where(std::size_t size, Holds holds) {
  Table table(size + 1, std::vector<char>(size + 1));
  for (std::size_t start = 0; start <= size; ++start) {
    for (std::size_t end = start; end <= size; ++end) table[start][end] = holds(start, end) ? 1 : 0;
  }
  return table;
}

Table looking(Lookaround kind, const Table& body) {
  const bool is_ahead = kind == Lookaround::ahead || kind == Lookaround::not_ahead;
  const bool is_positive = kind == Lookaround::ahead || kind == Lookaround::behind;
  return table_of(body.size() - 1, 0, [&](std::size_t at) {
    bool found = false;
    for (std::size_t other = 0; other < body.size(); ++other) {
      found = found || (is_ahead ? body[at][other] : body[other][at]) != 0;
    }
    return found == is_positive;
  });
}

Table reading(const detail::CharSet& set, std::u32string_view text) {
  return table_of(text.size(), 1,
                  [&](std::size_t at) { return text[at] == kWildcard || set.contains(text[at]); });
}

// Grows the table of the paths to each state until nothing changes.
Table paths_through(const detail::Diagram& diagram, const detail::Expression& expression,
                    std::u32string_view text) {
  const Table none = table_of(text.size(), 0, [](std::size_t) { return false; });
  std::vector<Table> to_state(diagram.accepting.size(), none);
  to_state[0] = identity(text.size());
  for (std::vector<Table> before; before != to_state;) {
    before = to_state;
    for (const auto& [from, to, set] : diagram.edges) {
      const Table step = set ? reading(expression.sets()[*set], text) : identity(text.size());
      to_state[to] = unite(to_state[to], concatenate(to_state[from], step));
    }
  }
  Table table = none;
  for (std::size_t state = 0; state < to_state.size(); ++state) {
    if (diagram.accepting[state]) table = unite(table, to_state[state]);
  }
  return table;
}

std::vector<bool> within_lookarounds(const detail::Expression& expression) {
  std::vector<bool> within(expression.size());
  for (detail::NodeId node = expression.size(); node-- > 0;) {
    const Op op = expression.op(node);
    if (operand_count(op) > 0) within[node - 1] = within[node] || op == Op::lookaround;
    if (operand_count(op) > 1) within[expression.left(node)] = within[node];
  }
  return within;
}

bool holds(Assertion assertion, std::u32string_view text, std::size_t at) {
  const bool word_before = at > 0 && detail::CharSet::word().contains(text[at - 1]);
  const bool word_after = at < text.size() && detail::CharSet::word().contains(text[at]);
  switch (assertion) {
    case Assertion::text_start: return at == 0;
    case Assertion::text_end: return at == text.size();
    case Assertion::line_start: return at == 0 || text[at - 1] == '\n';
    case Assertion::line_end: return at == text.size() || text[at] == '\n';
    case Assertion::word_boundary: return word_before != word_after;
    case Assertion::not_word_boundary: return word_before == word_after;
  }
  return false;
}

}  // namespace

std::u32string decode(std::string_view text) {
  std::u32string characters;
  for (std::size_t at = 0; at < text.size(); at += utf8::decode(text, at).size) {
    characters += utf8::decode(text, at).value;
  }
  return characters;
}

IntervalTable::IntervalTable(const Pattern& pattern, std::string_view text,
                             std::string_view changed) {
  const detail::Expression& expression = detail::expression_of(pattern);
  const std::u32string characters = decode(text);
  const std::size_t size = characters.size();
  const std::u32string changed_characters = decode(changed);
  const std::vector<bool> is_looking = within_lookarounds(expression);
  std::vector<Table> stack;
  for (detail::NodeId node = 0; node < expression.size(); ++node) {
    const std::u32string& read = is_looking[node] ? characters : changed_characters;
    switch (const Op op = expression.op(node)) {
      case Op::empty_language:
      case Op::empty_word:
        stack.push_back(table_of(size, 0, [&](std::size_t) { return op == Op::empty_word; }));
        break;
      case Op::character: stack.push_back(reading(expression.set(node), read)); break;
      case Op::assertion:
        stack.push_back(table_of(size, 0, [&](std::size_t at) {
          return holds(expression.assertion(node), characters, at);
        }));
        break;
      case Op::concatenate:
      case Op::alternate: {
        const Table right = std::move(stack.back());
        stack.pop_back();
        stack.back() =
            op == Op::alternate ? unite(stack.back(), right) : concatenate(stack.back(), right);
        break;
      }
      case Op::intersect: {
        const Table right = std::move(stack.back());
        stack.pop_back();
        stack.back() = table_where(size, [&](std::size_t start, std::size_t end) {
          return stack.back()[start][end] != 0 && right[start][end] != 0;
        });
        break;
      }
      case Op::complement: {
        const Table words = star(reading(expression.alphabet(), read));
        stack.back() = table_where(size, [&](std::size_t start, std::size_t end) {
          return words[start][end] != 0 && stack.back()[start][end] == 0;
        });
        break;
      }
      case Op::lookaround: stack.back() = looking(expression.lookaround(node), stack.back()); break;
      case Op::diagram:
        stack.push_back(paths_through(expression.diagram(node), expression, read));
        break;
      case Op::repeat: stack.back() = repeat(stack.back(), expression.count(node)); break;
    }
  }
  rows_ = std::move(stack.back());
}

bool in_language(const Pattern& pattern, std::string_view word) {
  const IntervalTable table(pattern, word);
  return table.matches(0, table.size());
}

}  // namespace regmax::testing
