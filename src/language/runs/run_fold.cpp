#include "language/runs/run_fold.hpp"

#include <algorithm>
#include <tuple>

#include "base/cancel.hpp"
#include "base/saturating.hpp"
#include "base/utf8.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint16_t kFirstRecipes = 0x5555;

constexpr std::size_t index(RunGoal goal) { return static_cast<std::size_t>(goal); }
constexpr RunGoal goal_of(At at) { return static_cast<RunGoal>(at); }
static_assert(goal_of(At::start) == RunGoal::start && goal_of(At::whole) == RunGoal::whole);

bool is_binary(Op op) { return op == Op::concatenate || op == Op::alternate; }

std::uint64_t exact(std::uint64_t answer) {
  if (answer != kSaturated) return answer;
  throw Error(ErrorKind::limit, "the answer passes the limit of 64 bits");
}

}  // namespace

inline void RunFold::Best::append(const Best& word, const RecipePart& part) {
  if (part.times == 0 || extent == Extent::none) return;
  if (word.extent == Extent::none) {
    extent = Extent::none;
    return;
  }
  extent = part.loops ? Extent::unbounded : std::max(extent, word.extent);
  rank = std::max(rank, word.rank);
  run = saturating_add(run, saturating_multiply(word.run, part.times));
  length = saturating_add(length, saturating_multiply(word.length, part.times));
}

inline bool RunFold::Best::beats(const Best& other) const {
  if (extent != other.extent || extent == Extent::none) return extent > other.extent;
  if (extent == Extent::finite && run != other.run) return run > other.run;
  return std::tie(length, rank) < std::tie(other.length, other.rank);
}

RunFold::RunFold(const Expression& expression, std::optional<char32_t> letter)
    : expression_(&expression), choices_(expression.size()) {
  for (const CharSet& set : expression.sets()) {
    poll_cancel_after(kGoalCount);
    const char32_t example = set.example();
    const char32_t wanted = letter.value_or(example);
    letters_.push_back({set.contains(wanted) ? std::optional(wanted) : std::nullopt, example,
                        readability_rank(wanted), readability_rank(example)});
  }
  root_ = fold({0, expression.root()});
}

// Takes the larger operand first, in a loop, so that few values are ever waiting.
// NOLINTNEXTLINE(misc-no-recursion): each call is on at most half of the nodes.
RunFold::Bests RunFold::fold(Range range) {
  const auto operands = [&](Range parent) {
    const NodeId left = expression_->left(parent.root);
    return std::pair(Range{parent.first, left}, Range{left + 1, Expression::right(parent.root)});
  };
  std::size_t depth = 0;
  for (; range.first != range.root; ++depth) {
    poll_cancel_after(1);
    path_.push_back(range);
    if (is_binary(expression_->op(range.root))) {
      const auto [left, right] = operands(range);
      range = left.root - left.first >= right.root - right.first ? left : right;
    } else {
      range.root = Expression::body(range.root);
    }
  }
  Bests bests = leaf(range.root);
  for (; depth > 0; --depth) {
    poll_cancel_after(kGoalCount);
    const NodeId done = range.root;
    range = path_.back();
    path_.pop_back();
    if (!is_binary(expression_->op(range.root))) {
      bests = combine(range.root, bests, bests);
    } else if (const auto [left, right] = operands(range); done == left.root) {
      bests = combine(range.root, bests, fold(right));
    } else {
      bests = combine(range.root, fold(left), bests);
    }
  }
  return bests;
}

RunFold::Bests RunFold::leaf(NodeId node) {
  constexpr Best kNone;
  constexpr Best kEmpty{Extent::finite};
  if (expression_->op(node) == Op::empty_language) return {};
  if (expression_->op(node) == Op::empty_word) {
    return {kEmpty, kEmpty, kEmpty, kEmpty, kEmpty, kEmpty, kNone};
  }
  choices_[node] = kFirstRecipes;
  const Letters& letters = letters_[expression_->set_id(node)];
  const Best other{Extent::finite, letters.other_rank, 0, 1};
  if (!letters.in_run) return {other, other, other, kNone, other, kNone, kNone};
  const Best run{Extent::finite, letters.in_run_rank, 1, 1};
  const Best pure{Extent::finite, letters.in_run_rank, 0, 1};
  return {run, run, run, run, other, pure, pure};
}

// Flattened, the recipes become straight-line code.
[[gnu::flatten]] RunFold::Bests RunFold::combine(NodeId node, const Bests& left,
                                                 const Bests& right) {
  Bests bests;
  if (expression_->op(node) == Op::repeat && expression_->count(node).min == 0) {
    bests.fill({Extent::finite});
    bests[index(RunGoal::pure_nonempty)] = {};
  }
  std::array<unsigned, kGoalCount> offered{};
  unsigned choices = 0;
  const auto offer = [&](RunGoal goal, const auto&... parts) {
    const unsigned number = ++offered[index(goal)];
    Best word{Extent::finite};
    (word.append((parts.side == Side::left ? left : right)[index(parts.goal)], parts), ...);
    if (!word.beats(bests[index(goal)])) return;
    bests[index(goal)] = word;
    const std::size_t shift = 2 * index(goal);
    choices = (choices & ~(3U << shift)) | (word.length == 0 ? 0 : number) << shift;
  };
  offer_recipes(*expression_, node, offer);
  choices_[node] = static_cast<std::uint16_t>(choices);
  return bests;
}

const RunFold::Best& RunFold::best(RunGoal goal) const { return root_[index(goal)]; }

unsigned RunFold::choice(NodeId node, RunGoal goal) const {
  return choices_[node] >> (2 * index(goal)) & 3;
}

void RunFold::Spelling::repeat_from(std::size_t start, const RecipePart& part) {
  const std::size_t end = text.size();
  if (part.loops) {
    loop_start = start;
    loop_end = end;
  }
  for (std::uint64_t i = 1; i < part.times; ++i) text.append(text, start, end - start);
}

// Skips empty parts, and spells a repeated part once and then copies it, so no count costs time.
RunFold::Spelling RunFold::spell(RunGoal goal) const {
  struct Task {
    NodeId node;
    RecipePart part;
    std::optional<std::size_t> spelled_from;
  };
  std::vector<Task> tasks;
  const auto push = [&](NodeId node, const RecipePart& part) {
    if (part.times > 0 && choice(node, part.goal) != 0) tasks.push_back({node, part});
  };
  push(expression_->root(), {Side::right, goal});

  Spelling spelling;
  while (!tasks.empty()) {
    const Task task = tasks.back();
    tasks.pop_back();
    poll_cancel_after(kGoalCount);
    if (task.spelled_from) {
      spelling.repeat_from(*task.spelled_from, task.part);
      continue;
    }
    if (task.part.loops || task.part.times > 1)
      tasks.push_back({task.node, task.part, spelling.text.size()});
    if (expression_->op(task.node) == Op::character) {
      const Letters& letters = letters_[expression_->set_id(task.node)];
      const bool in_run = letters.in_run && task.part.goal != RunGoal::shortest;
      utf8::append(spelling.text, in_run ? *letters.in_run : letters.other);
      continue;
    }
    const std::size_t size = tasks.size();
    unsigned number = 0;
    const auto follow = [&](RunGoal offered, const auto&... parts) {
      if (offered != task.part.goal || ++number != choice(task.node, offered)) return;
      (push(parts.side == Side::left ? expression_->left(task.node) : Expression::right(task.node),
            parts),
       ...);
    };
    offer_recipes(*expression_, task.node, follow);
    std::reverse(tasks.begin() + static_cast<std::ptrdiff_t>(size), tasks.end());
  }
  return spelling;
}

RunValue RunFold::value(At at) const {
  const Best& word = best(goal_of(at));
  if (word.extent == Extent::finite) return {.run = exact(word.run)};
  return {.unbounded = word.extent == Extent::unbounded};
}

MaxRun RunFold::answer(At at) const {
  const auto [run, unbounded] = value(at);
  MaxRun result{run, unbounded};
  if ((!run && !unbounded) || best(goal_of(at)).length > kMaxTextLength) return result;
  auto [text, start, end] = spell(goal_of(at));
  if (unbounded) {
    result.pump = {text.substr(0, start), text.substr(start, end - start), text.substr(end)};
  } else {
    result.witness = std::move(text);
  }
  return result;
}

std::optional<Word> RunFold::shortest(std::uint64_t max_length) const {
  const Best& least = best(RunGoal::shortest);
  if (least.extent == Extent::none || least.length > max_length) return std::nullopt;
  Word word{exact(least.length)};
  if (word.length <= kMaxTextLength) word.text = spell(RunGoal::shortest).text;
  return word;
}

}  // namespace regmax::detail
