#include "search/lists/required_words.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/cancel.hpp"

namespace regmax::detail {
namespace {

// A shorter word is in too many records to tell much, and a longer one tells no more.
constexpr std::size_t kShortestWord = 2;
constexpr std::size_t kLongestWord = 16;

// Words are joined in every combination while that gives no more than this many.
constexpr std::size_t kMaxCombinations = 16;
// A class of more letters than this ends a word.
constexpr std::size_t kMaxLettersOfClass = 4;

// What is known of the matches of a subexpression. A clause with the empty word says nothing.
struct WordFacts {
  bool is_exact = false;  // The matches are just the words of `starts`, and `ends` is not kept.
  Clause starts{U""};     // Every match starts with one of these,
  Clause ends{U""};       // ends with one of these,
  std::vector<Clause> holds{};  // and holds one of each of these.

  [[nodiscard]] const Clause& last_words() const { return is_exact ? starts : ends; }
};

std::size_t shortest_word(const Clause& clause) {
  std::size_t length = kLongestWord;
  for (const std::u32string& word : clause) length = std::min(length, word.size());
  return length;
}

bool is_rarer(const Clause& left, const Clause& right) {
  return std::pair(shortest_word(left), right.size()) >
         std::pair(shortest_word(right), left.size());
}

// Every clause that the facts give, rarest first.
std::vector<Clause> clauses_of(WordFacts facts) {
  std::vector<Clause> clauses = std::move(facts.holds);
  if (!facts.is_exact && facts.ends != facts.starts) clauses.push_back(std::move(facts.ends));
  clauses.push_back(std::move(facts.starts));
  std::ranges::stable_sort(clauses, is_rarer);
  return clauses;
}

bool can_join(const Clause& heads, const Clause& tails) {
  const auto longest = [](const Clause& clause) {
    return clause.empty() ? 0 : std::ranges::max(clause, {}, &std::u32string::size).size();
  };
  return heads.size() * tails.size() <= kMaxCombinations &&
         longest(heads) + longest(tails) <= kLongestWord;
}

Clause joined_words(const Clause& heads, const Clause& tails) {
  Clause words;
  for (const std::u32string& head : heads) {
    for (const std::u32string& tail : tails) words.push_back(head + tail);
  }
  return words;
}

WordFacts concatenated(WordFacts left, WordFacts right) {
  const auto hold = [&](Clause clause) {
    if (shortest_word(clause) >= kShortestWord) left.holds.push_back(std::move(clause));
  };
  std::ranges::move(right.holds, std::back_inserter(left.holds));
  if (!can_join(left.last_words(), right.starts)) {
    if (!left.is_exact) hold(std::move(left.ends));
    if (!right.is_exact) hold(right.starts);
    left.ends = right.last_words();
  } else if (Clause seam = joined_words(left.last_words(), right.starts); left.is_exact) {
    left.starts = std::move(seam);
    if (right.is_exact) return left;
    left.ends = std::move(right.ends);
  } else if (right.is_exact) {
    left.ends = std::move(seam);
  } else {
    hold(std::move(seam));
    left.ends = std::move(right.ends);
  }
  left.is_exact = false;
  return left;
}

void add_words(Clause& words, Clause others) {
  std::ranges::move(others, std::back_inserter(words));
}

WordFacts alternated(WordFacts left, WordFacts right) {
  if (left.is_exact && right.is_exact) {
    add_words(left.starts, std::move(right.starts));
    return left;
  }
  WordFacts either;
  add_words(either.holds.emplace_back(std::move(clauses_of(std::move(left)).front())),
            std::move(clauses_of(std::move(right)).front()));
  return either;
}

WordFacts repeated_facts(WordFacts body, const Count& count) {
  if (count.min == 0 && count.max == 1) return alternated(std::move(body), {.is_exact = true});
  if (count.min == 0) return {};
  if (body.is_exact) body.ends = body.starts;
  body.is_exact = false;
  return body;
}

WordFacts facts_of_letter(const Folding::Spelling* spelling) {
  if (spelling == nullptr || spelling->symbols.size() > kMaxLettersOfClass) return {};
  WordFacts facts{.is_exact = true, .starts = {}};
  for (const Folding::Symbol symbol : spelling->symbols) facts.starts.emplace_back(1, symbol);
  return facts;
}

}  // namespace

std::vector<Clause> required_words(const Expression& expression, NodeId root, Folding& folding) {
  std::vector<WordFacts> stack;
  for (NodeId node = expression.first(root); node <= root; ++node) {
    poll_cancel_after(kLongestWord);
    const auto operands = stack.end() - operand_count(expression.op(node));
    WordFacts facts;
    switch (expression.op(node)) {
      case Op::character: facts = facts_of_letter(folding.spell(expression.set_id(node))); break;
      case Op::empty_word:
      case Op::assertion:
      case Op::lookaround: facts.is_exact = true; break;
      case Op::concatenate:
        facts = concatenated(std::move(operands[0]), std::move(operands[1]));
        break;
      case Op::alternate: facts = alternated(std::move(operands[0]), std::move(operands[1])); break;
      case Op::repeat:
        facts = repeated_facts(std::move(operands[0]), expression.count(node));
        break;
      case Op::intersect: facts = std::move(operands[0]); break;
      case Op::empty_language:
      case Op::complement:
      case Op::diagram: break;
    }
    stack.erase(operands, stack.end());
    stack.push_back(std::move(facts));
  }
  std::vector<Clause> clauses = clauses_of(std::move(stack.back()));
  std::erase_if(clauses,
                [](const Clause& clause) { return shortest_word(clause) < kShortestWord; });
  clauses.resize(std::min(clauses.size(), kMaxClauses));
  return clauses;
}

}  // namespace regmax::detail
