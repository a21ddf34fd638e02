// A state of the search has one state of each accepting operand, and a subset of the states of the
// rejecting one. The first pass is A*, and finds the least length. The second goes depth first
// through the words of that length in order, and so finds the most readable one.

#include "language/words/guided_search.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "base/utf8.hpp"
#include "language/operands/lockstep.hpp"
#include "language/words/guided_visits.hpp"

namespace regmax::detail {
namespace {

class GuidedSearch {
 public:
  GuidedSearch(const OperandFacts& operands, Lengths lengths, Allowance& allowance)
      : lengths_(lengths),
        allowance_(allowance),
        budget_(allowance.budget()),
        lockstep_(operands, budget_),
        visits_(operands, lockstep_.subsets(), budget_),
        arrivals_(&budget_),
        picked_(operands.graph.operands() - 1) {}

  // The letters of a shortest word. Returns none if there is no word, or if the allowance is spent.
  std::optional<std::vector<Letter>> shortest() {
    std::pmr::deque<Node> nodes(&budget_);
    // The open nodes by their estimate. Among equals the newest goes first, so the search dives.
    std::pmr::map<std::uint64_t, std::pmr::vector<std::uint32_t>> open(&budget_);
    const auto admit_arrivals = [&](std::uint32_t parent) {
      const std::size_t first = nodes.size();
      for (const Arrival& arrival : arrivals_) {
        if (visits_.insert(visit_of(arrival, Pass::first))) nodes.push_back({arrival, parent});
      }
      for (std::size_t id = nodes.size(); id-- > first;) {
        open[nodes[id].arrival.estimate].push_back(static_cast<std::uint32_t>(id));
      }
      arrivals_.clear();
    };
    arrive(lockstep_.start(), 0, 0);
    for (admit_arrivals(0); !open.empty() && !allowance_.is_spent();) {
      const std::uint32_t id = open.begin()->second.back();
      open.begin()->second.pop_back();
      if (open.begin()->second.empty()) open.erase(open.begin());
      const Arrival& arrival = nodes[id].arrival;
      if (visits_.is_subsumed(visit_of(arrival, Pass::first))) continue;
      if (is_answer(arrival)) return letters_to(nodes, id);
      extend(arrival);
      admit_arrivals(id);
    }
    return std::nullopt;
  }

  // The most readable answer of the `length` that `shortest` has found, unless the allowance is
  // spent.
  std::optional<std::vector<Letter>> most_readable(std::uint64_t length) {
    lengths_.max = length;
    std::vector<Letter> word;
    std::vector<Arrival> reached;
    // `arrivals_` is a stack, with those of the next word to try on top.
    for (arrive(lockstep_.start(), 0, 0); !arrivals_.empty() && !allowance_.is_spent();) {
      const Arrival top = arrivals_.back();
      word.resize(top.length);
      if (top.length > 0) word.back() = top.letter;
      reached.clear();
      for (; !arrivals_.empty() && arrivals_.back().length == top.length &&
             arrivals_.back().letter == top.letter;
           arrivals_.pop_back()) {
        if (is_answer(arrivals_.back())) return word;
        if (visits_.insert(visit_of(arrivals_.back(), Pass::second))) {
          reached.push_back(arrivals_.back());
        }
      }
      const std::size_t first = arrivals_.size();
      for (const Arrival& arrival : reached) extend(arrival);
      std::ranges::sort(std::span(arrivals_).subspan(first), std::greater(),
                        [](const Arrival& a) { return std::pair(a.letter, a.place); });
    }
    return std::nullopt;
  }

 private:
  // The state of the search after a word of `length` letters, of which `letter` is the last.
  struct Arrival {
    std::uint32_t place;
    SubsetId subset;
    std::uint32_t length;
    Letter letter;
    std::uint64_t estimate;  // A lower bound on the length of an answer that starts with the word.
  };

  struct Node {
    Arrival arrival;
    std::uint32_t parent;
  };

  enum class Pass : std::uint8_t { first, second };

  // The first pass did not take words in order of readability. So its visits cost a little more,
  // and subsume a visit of the second pass only if their word is strictly shorter.
  static GuidedVisits::Visit visit_of(const Arrival& arrival, Pass pass) {
    return {arrival.place, arrival.subset, 2 * arrival.length + (pass == Pass::first ? 1 : 0)};
  }

  static std::vector<Letter> letters_to(const std::pmr::deque<Node>& nodes, std::uint32_t id) {
    std::vector<Letter> letters(nodes[id].arrival.length);
    for (std::size_t i = letters.size(); i-- > 0; id = nodes[id].parent) {
      letters[i] = nodes[id].arrival.letter;
    }
    return letters;
  }

  // A place is a `Lockstep::Tuple` with a tag in place of the rejecting subset, which this
  // restores.
  Lockstep::Tuple tuple_of(const Arrival& arrival) {
    const std::span<const std::uint32_t> parts = visits_.parts_of(arrival.place);
    tuple_.assign(parts.begin(), parts.end());
    tuple_.back() = arrival.subset;
    return tuple_;
  }

  bool is_answer(const Arrival& arrival) {
    return arrival.estimate == arrival.length && lockstep_.accepts(tuple_of(arrival));
  }

  // Adds to `arrivals_`, unless no answer can follow. The place's tag is the word's length, capped
  // at the least length: below that, a shorter word is not a better one.
  void arrive(Lockstep::Tuple tuple, std::uint32_t length, Letter letter) {
    const Lengths after = lockstep_.lengths_after(tuple);
    const std::uint64_t estimate = std::max(saturating_add(length, after.min), lengths_.min);
    if (estimate > std::min(saturating_add(length, after.max), lengths_.max)) return;
    place_.assign(tuple.begin(), tuple.end());
    place_.back() = static_cast<std::uint32_t>(std::min<std::uint64_t>(length, lengths_.min));
    const std::uint32_t place = visits_.place_of(place_);
    arrivals_.push_back({place, tuple.back(), length, letter, estimate});
  }

  // Calls `arrive` for each letter, and for each way to pick one successor in every accepting
  // operand.
  void extend(const Arrival& from) {
    ReducedSubsets& subsets = lockstep_.subsets();
    previous_move_.clear();
    lockstep_.for_each_move(tuple_of(from), [&](Letter letter, Lockstep::Tuple to) {
      // A less readable letter with the same effect adds nothing.
      if (std::ranges::equal(to, previous_move_)) return;
      previous_move_.assign(to.begin(), to.end());
      choice_ = previous_move_;
      // `picked_` counts like an odometer.
      std::ranges::fill(picked_, 0);
      for (std::size_t i = 0; i < picked_.size() && !allowance_.is_spent();) {
        for (i = 0; i < picked_.size(); ++i) {
          choice_[i] = subsets.singleton(subsets.states(to[i])[picked_[i]]);
        }
        arrive(choice_, from.length + 1, letter);
        for (i = 0; i < picked_.size() && ++picked_[i] == subsets.states(to[i]).size(); ++i) {
          picked_[i] = 0;
        }
      }
    });
  }

  Lengths lengths_;
  Allowance& allowance_;
  Budget& budget_;
  Lockstep lockstep_;
  GuidedVisits visits_;
  std::pmr::vector<Arrival> arrivals_;

  // Scratch space, kept to save allocations.
  std::vector<std::size_t> picked_;
  std::vector<SubsetId> tuple_;
  std::vector<SubsetId> previous_move_;
  std::vector<SubsetId> choice_;
  std::vector<std::uint32_t> place_;
};

}  // namespace

Finding guided_search(const Automata& automata, Lengths lengths, Direction direction,
                      Allowance allowance) {
  const std::optional<OperandFacts> operands =
      OperandFacts::of(automata, allowance.steps() / 2, allowance);
  if (!operands) return {};
  GuidedSearch search(*operands, lengths, allowance);
  std::optional<std::vector<Letter>> letters = search.shortest();
  if (!letters) return {.is_known = !allowance.is_spent()};

  Finding finding{.is_known = true, .word = Word{letters->size()}};
  if (letters->size() > kMaxTextLength) return finding;
  if (direction == Direction::backward) {
    std::ranges::reverse(*letters);
  } else {
    allowance.double_steps();
    if (std::optional<std::vector<Letter>> best = search.most_readable(letters->size())) {
      letters = std::move(best);
      finding.is_most_readable = true;
    }
  }
  std::string& text = finding.word->text.emplace();
  for (const Letter letter : *letters)
    utf8::append(text, operands->graph.letters().example(letter));
  return finding;
}

}  // namespace regmax::detail
