#include "language/audit/rule_index.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "automaton/epsilon_closure.hpp"
#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "language/rewrite/chain.hpp"
#include "syntax/parsed_pattern.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// Twelve nucleotides still tell a million barcodes apart.
constexpr std::size_t kLongestPiece = 12;

// One character for all the cases of a letter. U goes with T, as it does among nucleotides.
char32_t filing_letter(char32_t value) {
  if (value >= 0x80) value = case_closure(CharSet(value)).ranges().front().first;
  if (value >= 'a' && value <= 'z') value -= 'a' - 'A';
  return value == 'U' ? U'T' : value;
}

// The filing letter of all the members of `set`, if they share one.
std::optional<char32_t> filing_letter(const CharSet& set) {
  const char32_t letter = filing_letter(set.ranges().front().first);
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = first; value <= last; ++value) {
      if (filing_letter(value) != letter) return std::nullopt;
    }
  }
  return letter;
}

constexpr std::uint64_t extended_key(std::uint64_t key, char32_t letter) {
  constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  key = (key + letter + 1) * kGoldenRatio;
  return key ^ key >> 32;
}

// The keys of the longest pieces that every word of the subexpression at `root` holds.
std::vector<std::uint64_t> required_keys(const Expression& expression, NodeId root,
                                         std::span<const std::optional<char32_t>> letter_of_set) {
  std::vector<std::uint64_t> keys;
  std::size_t longest = 1;
  std::u32string piece;
  for (const NodeId node : chain_of(expression, root, Op::concatenate)) {
    poll_cancel_after(kLongestPiece);
    if (expression.op(node) != Op::character || !letter_of_set[expression.set_id(node)]) {
      piece.clear();
      continue;
    }
    if (piece.size() == kLongestPiece) piece.erase(0, 1);
    piece += letter_of_set[expression.set_id(node)].value_or(0);
    if (piece.size() < longest) continue;
    if (piece.size() > std::exchange(longest, piece.size())) keys.clear();
    std::uint64_t& key = keys.emplace_back();
    for (const char32_t letter : piece) key = extended_key(key, letter);
  }
  return keys;
}

bool accepts_word(const Nfa& nfa, const std::u32string& word) {
  EpsilonClosure closure(nfa);
  std::vector<StateId> states;
  std::vector<StateId> next;
  closure.append(nfa.start(), states);
  for (std::size_t at = 0; at < word.size() && !states.empty(); ++at) {
    poll_cancel_after(states.size());
    closure.reset();
    next.clear();
    for (const StateId id : states) {
      const State& state = nfa.states[id];
      if (state.reads() && nfa.set(state).contains(word[at])) closure.append(state.next, next);
    }
    states.swap(next);
  }
  return std::ranges::any_of(states, [&](StateId id) { return nfa.states[id].accepts(); });
}

}  // namespace

RuleIndex::RuleIndex(const Rules& rules) : rules_(rules) {
  const ParsedPattern& parsed = ParsedPattern::of(rules.list());
  std::vector<std::optional<char32_t>> letter_of_set;
  for (const CharSet& set : parsed.expression.sets()) letter_of_set.push_back(filing_letter(set));
  const auto keys_of = [&](std::size_t rule) {
    return required_keys(parsed.expression, parsed.list[rule].root, letter_of_set);
  };
  // Keys that share a slot only seem less rare than they are.
  std::vector<std::uint32_t> counts(std::bit_ceil(4 * rules.size()));
  const auto count_of = [&](Key key) -> std::uint32_t& { return counts[key % counts.size()]; };
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    for (const Key key : keys_of(rule)) ++count_of(key);
  }
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    const std::vector<Key> keys = keys_of(rule);
    if (keys.empty()) {
      unfiled_.push_back(rule);
    } else {
      filed_.emplace_back(*std::ranges::min_element(keys, {}, count_of), rule);
    }
  }
  std::ranges::sort(filed_);
}

std::optional<std::size_t> RuleIndex::find(std::string_view word, const IsRival& is_rival) const {
  std::u32string letters;
  for (std::size_t at = 0; at < word.size();) {
    const auto [value, size] = utf8::decode(word, at);
    letters += value;
    at += size;
  }
  std::vector<std::size_t> found = candidates(letters);
  std::erase_if(found, [&](std::size_t rule) { return !is_rival(rule); });
  std::ranges::sort(found, {}, [&](std::size_t rule) {
    return std::tuple(rules_.is_too_large(rule), !rules_.is_exact(rule),
                      rules_.automaton(rule).size(), rule);
  });
  const auto first = std::ranges::find_if(
      found, [&](std::size_t rule) { return accepts_word(rules_.automaton(rule), letters); });
  return first == found.end() ? std::nullopt : std::optional(*first);
}

std::vector<std::size_t> RuleIndex::candidates(const std::u32string& word) const {
  std::u32string letters;
  for (const char32_t value : word) letters += filing_letter(value);
  std::vector<Key> keys;
  for (std::size_t start = 0; start < letters.size(); ++start) {
    poll_cancel_after(kLongestPiece);
    Key key = 0;
    for (const char32_t letter : std::u32string_view(letters).substr(start, kLongestPiece)) {
      key = extended_key(key, letter);
      keys.push_back(key);
    }
  }
  std::ranges::sort(keys);
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());

  std::vector<std::size_t> found = unfiled_;
  for (const Key key : keys) {
    auto entry = std::ranges::lower_bound(filed_, std::pair(key, std::size_t{0}));
    for (; entry != filed_.end() && entry->first == key; ++entry) found.push_back(entry->second);
  }
  poll_cancel_after(found.size());
  return found;
}

}  // namespace regmax::detail
