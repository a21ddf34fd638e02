#include "language/audit/rule_union.hpp"

#include <algorithm>
#include <bit>
#include <memory_resource>
#include <numeric>
#include <utility>

#include "automaton/operations.hpp"
#include "automaton/operations/merge_prefixes.hpp"
#include "automaton/predecessors.hpp"
#include "automaton/set_table.hpp"
#include "base/utf8.hpp"
#include "language/allowance.hpp"
#include "language/key_map.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kPrintableCount = '~' - ' ' + 1;

const std::array<char32_t, kPrintableCount>& printable_by_rank() {
  static const auto kSorted = [] {
    std::array<char32_t, kPrintableCount> characters{};
    std::iota(characters.begin(), characters.end(), U' ');
    std::ranges::sort(characters, {}, readability_rank);
    return characters;
  }();
  return kSorted;
}

Nfa marked_union(const Rules& rules) {
  Nfa all;
  SetTable sets;
  std::vector<SetId> set_ids;
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    const Nfa& nfa = rules.automaton(rule);
    if (nfa.size() == 0) continue;
    const StateId offset = all.size();
    check_state_limit(std::uint64_t{offset} + nfa.size(), kSaturated);
    set_ids.clear();
    for (const CharSet& set : nfa.sets) set_ids.push_back(sets.intern(set));
    for (State state : nfa.states) {
      if (state.reads()) state.argument = set_ids[state.argument];
      if (state.accepts()) state.argument = static_cast<std::uint32_t>(rule);
      all.add(state.shifted(offset));
    }
    all.set_start(all.either(all.start(), nfa.start() + offset));
  }
  all.sets = std::move(sets).take();
  return with_merged_prefixes(all);
}

std::vector<std::uint32_t> last_rules(const Nfa& nfa) {
  std::vector<std::pair<std::uint32_t, StateId>> stack;
  for (StateId id = 0; id < nfa.size(); ++id) {
    if (nfa.states[id].accepts()) stack.emplace_back(nfa.states[id].argument, id);
  }
  std::ranges::sort(stack);
  const Predecessors predecessors(nfa);
  std::vector<std::uint32_t> last(nfa.size());
  while (!stack.empty()) {
    poll_cancel_after(1);
    const auto [rule, id] = stack.back();
    stack.pop_back();
    if (last[id] >= rule) continue;
    last[id] = rule;
    for (const StateId source : predecessors.of(id)) stack.emplace_back(rule, source);
  }
  return last;
}

}  // namespace

// A breadth-first search of the pairs of a state of the rule and one of the union.
class RuleUnion::Walk {
 public:
  Walk(const RuleUnion& all, std::size_t rule)
      : all_(all),
        rule_(rule),
        own_(all.rules_.automaton(rule)),
        own_branches_(own_),
        own_sketches_(own_.sets.begin(), own_.sets.end()),
        allowance_(Allowance::trial(all.rules_.max_memory(), all.rules_.max_memory())),
        arrivals_(&allowance_.budget()),
        seen_(allowance_.budget()),
        is_found_(allowance_.budget()),
        rare_letters_(allowance_.budget()) {}

  std::optional<std::vector<Overlap>> run() && {
    arrivals_.push_back({{own_.start(), all_.nfa_.start()}, 0, 0});
    for (std::uint32_t id = 0; id < arrivals_.size(); ++id) {
      for (stack_.assign(1, arrivals_[id].pair); !stack_.empty();) {
        if (allowance_.is_spent()) return std::nullopt;
        const Pair pair = stack_.back();
        stack_.pop_back();
        visit(pair, id);
      }
    }
    std::ranges::sort(found_, {}, &Overlap::second);
    return std::move(found_);
  }

 private:
  struct Pair {
    StateId own;
    StateId other;
  };

  // Where a word leads.
  struct Arrival {
    Pair pair;
    std::uint32_t parent;
    char32_t letter;
  };

  // The rule follows its splits first. So a pair can be reached twice only at a join, and no other
  // needs to be remembered.
  void visit(Pair pair, std::uint32_t arrival) {
    allowance_.budget().work(4);
    if (all_.last_[pair.other] <= rule_) return;
    if ((own_branches_.is_join(pair.own) || all_.branches_.is_join(pair.other)) &&
        std::exchange(seen_(pair.own, pair.other), true)) {
      return;
    }
    const State& own = own_.states[pair.own];
    const State& other = all_.nfa_.states[pair.other];
    if (own.kind == State::Kind::split) {
      own.for_each_successor([&](StateId next) { stack_.push_back({next, pair.other}); });
    } else if (other.kind == State::Kind::split) {
      other.for_each_successor([&](StateId next) { stack_.push_back({pair.own, next}); });
    } else if (own.reads() && other.reads()) {
      if (const std::optional<char32_t> letter = common_letter(own.argument, other.argument)) {
        arrivals_.push_back({{own.next, other.next}, arrival, *letter});
      }
    } else if (own.accepts() && other.accepts() &&
               !std::exchange(is_found_(0, other.argument), true)) {
      found_.push_back({rule_, other.argument, word_of(arrival)});
    }
  }

  // The most readable character of both sets.
  std::optional<char32_t> common_letter(SetId own, SetId other) {
    const Sketch& left = own_sketches_[own];
    const Sketch& right = all_.sketches_[other];
    for (std::size_t half = 0; half < 2; ++half) {
      if (const std::uint64_t both = left.printable[half] & right.printable[half]) {
        return printable_by_rank()[64 * half + std::countr_zero(both)];
      }
    }
    if (!left.has_others || !right.has_others) return std::nullopt;
    std::optional<char32_t>& letter = rare_letters_(own, other);
    if (!letter) {
      allowance_.budget().work(own_.sets[own].ranges().size() +
                               all_.nfa_.sets[other].ranges().size());
      const CharSet both = own_.sets[own] & all_.nfa_.sets[other];
      letter = both.empty() ? utf8::kInvalid : both.example();
    }
    return letter == utf8::kInvalid ? std::nullopt : letter;
  }

  Word word_of(std::uint32_t arrival) {
    std::vector<char32_t> letters;
    for (; arrival > 0; arrival = arrivals_[arrival].parent) {
      letters.push_back(arrivals_[arrival].letter);
    }
    allowance_.budget().work(letters.size());
    Word word{letters.size(), std::nullopt};
    if (letters.size() > kMaxTextLength) return word;
    std::string& text = word.text.emplace();
    for (std::size_t at = letters.size(); at-- > 0;) utf8::append(text, letters[at]);
    return word;
  }

  const RuleUnion& all_;
  std::size_t rule_;
  const Nfa& own_;
  Branches own_branches_;
  std::vector<Sketch> own_sketches_;
  Allowance allowance_;
  std::pmr::vector<Arrival> arrivals_;  // shortest first
  KeyMap<bool> seen_;
  KeyMap<bool> is_found_;
  KeyMap<std::optional<char32_t>> rare_letters_;  // by two sets; `kInvalid` if they are disjoint
  std::vector<Pair> stack_;
  std::vector<Overlap> found_;
};

RuleUnion::Sketch::Sketch(const CharSet& set)
    : has_others(!set.empty() &&
                 (set.ranges().front().first < ' ' || set.ranges().back().last > '~')) {
  static const auto kRanks = [] {
    std::array<std::size_t, kPrintableCount> ranks{};
    for (std::size_t rank = 0; rank < ranks.size(); ++rank) {
      ranks[printable_by_rank()[rank] - ' '] = rank;
    }
    return ranks;
  }();
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = std::max(first, U' '); value <= std::min(last, U'~'); ++value) {
      printable[kRanks[value - ' '] / 64] |= std::uint64_t{1} << kRanks[value - ' '] % 64;
    }
  }
}

RuleUnion::RuleUnion(const Rules& rules)
    : rules_(rules),
      nfa_(marked_union(rules)),
      branches_(nfa_),
      sketches_(nfa_.sets.begin(), nfa_.sets.end()),
      last_(last_rules(nfa_)) {}

std::optional<std::vector<Overlap>> RuleUnion::overlaps_of(std::size_t rule) const {
  if (rules_.automaton(rule).size() == 0) return std::vector<Overlap>();
  return Walk(*this, rule).run();
}

}  // namespace regmax::detail
