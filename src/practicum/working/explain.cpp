// The working owes nothing to `solve_task`, which builds automata: each checks the other.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "practicum/rpn.hpp"
#include "practicum/task_input.hpp"
#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"
#include "practicum/working/method.hpp"
#include "regmax/error.hpp"

namespace regmax::detail {
namespace {

// A table past these would not be read.
constexpr std::size_t kMaxExplainedSymbols = 500;
constexpr std::uint64_t kMaxExplainedK = 200;

void check_explainable(std::string_view what, std::uint64_t value, std::uint64_t limit) {
  if (value <= limit) return;
  throw Error(ErrorKind::limit,
              fmt::format("{} is {}; the limit for explaining is {}", what, value, limit));
}

// Each subexpression in infix, in the order of `rpn`.
std::vector<std::string> infix_names(std::string_view rpn) {
  std::vector<std::string> names;
  const auto operand = [&](std::size_t last, std::string_view looser) {
    return looser.find(rpn[last]) == std::string_view::npos ? names[last] : '(' + names[last] + ')';
  };
  for (std::size_t i = 0; i < rpn.size(); ++i) {
    if (arity(rpn[i]) < 2) {
      names.push_back((rpn[i] == '*' ? operand(i - 1, ".+") : "") + rpn[i]);
      continue;
    }
    const std::size_t left = i - 1 - operand_before(rpn, i).size();
    names.push_back(rpn[i] == '+' ? names[left] + '+' + names[i - 1]
                                  : operand(left, "+") + operand(i - 1, "+"));
  }
  return names;
}

std::string set_of(const std::vector<std::string>& members) {
  return fmt::format("{{{}}}", fmt::join(members, ", "));
}

class Explainer {
 public:
  Explainer(const TaskRow& row, const TaskInput& input)
      : row_(row), fields_(input.fields), rpn_(plain_rpn(input)), at_(deciding_value(row)) {
    check_explainable("the length of α", rpn_.size(), kMaxExplainedSymbols);
  }

  TaskWorking run() && {
    working_.method = method_of(row_, fields_);
    if (row_.has('u')) {
      working_.conclusion = by_pieces();
    } else {
      working_.conclusion = row_.counts() ? by_counter() : by_runs();
    }
    return std::move(working_);
  }

 private:
  // Fills the table, and returns the value that decides the answer.
  template <typename Algebra, typename Show>
  Algebra::Value tabulate(const Algebra& algebra, Show show) {
    std::vector<At> parts;
    working_.columns = {"subexpression"};
    for (const At part : {At::whole, At::start, At::end, At::any}) {
      if (!depends_on(at_, part)) continue;
      parts.push_back(part);
      working_.columns.emplace_back(column_name(row_, part));
    }
    const std::vector<std::string> names = infix_names(rpn_);
    auto name = names.begin();
    std::set<std::string_view> shown;
    return Fold(algebra, at_).run(rpn_, [&](const auto& behaviour) {
      if (shown.insert(*name).second) {
        std::vector<std::string>& cells = working_.rows.emplace_back(1, *name);
        for (const At part : parts) cells.push_back(show(behaviour[part]));
      }
      ++name;
    })[at_];
  }

  [[nodiscard]] std::string concluded(std::string_view finding, std::string_view answer) const {
    return fmt::format("In the last row, {} {}, so {}.", column_name(row_, at_), finding, answer);
  }

  static std::string answer_is(const auto& answer) {
    return fmt::format("the answer is {}", answer);
  }

  std::string by_runs() {
    const auto show = [](RunAlgebra::Value run) -> std::string {
      if (run == RunAlgebra::kNone) return "none";
      return run == RunAlgebra::kUnbounded ? "inf" : std::to_string(run);
    };
    const RunAlgebra::Value run = tabulate(RunAlgebra{fields_.x}, show);
    const bool unbounded = run == RunAlgebra::kUnbounded;
    if (row_.reply == Reply::number)
      return concluded("is " + show(run), answer_is(unbounded ? "INF" : show(run)));
    const bool enough = unbounded || static_cast<std::uint64_t>(run) >= fields_.k;
    return concluded(fmt::format("is {} {} {}", show(run), enough ? "≥" : "<", fields_.k),
                     answer_is(enough ? "YES" : "NO"));
  }

  std::string by_counter() {
    check_explainable("k", fields_.k, kMaxExplainedK);
    const auto k = static_cast<std::size_t>(fields_.k);
    const bool yes_or_no = row_.reply == Reply::yes_or_no;
    const auto entry = [&](std::size_t i, std::int32_t length) {
      return yes_or_no ? std::to_string(i) : fmt::format("{}: {}", i, length);
    };
    const CounterAlgebra::Value lengths =
        tabulate(CounterAlgebra(row_.question, fields_.x, k), [&](const auto& value) {
          std::vector<std::string> entries;
          for (std::size_t i = 0; i < value.size(); ++i) {
            if (value[i] != CounterAlgebra::kNone) entries.push_back(entry(i, value[i]));
          }
          return set_of(entries);
        });
    // Modulo k the counter must end at l, which is 0 where the task has none.
    const std::size_t goal = lengths.size() == k ? static_cast<std::size_t>(fields_.l) : k;
    if (lengths[goal] == CounterAlgebra::kNone) {
      return concluded(fmt::format("lacks {}", goal),
                       yes_or_no ? answer_is("NO") : "there is no such word");
    }
    return concluded("has " + entry(goal, lengths[goal]),
                     answer_is(yes_or_no ? "YES" : std::to_string(lengths[goal])));
  }

  std::string by_pieces() {
    check_explainable("the length of u", fields_.u.size(), PieceAlgebra::kMaxSize);
    const PieceAlgebra algebra(fields_.u);
    const auto spelled = [](std::string_view piece) {
      return std::string(piece.empty() ? "ε" : piece);
    };
    const PieceAlgebra::Value pieces = tabulate(algebra, [&](const auto& value) {
      std::vector<std::string> members;
      for (const std::string_view piece : algebra.list(value, At::any))
        members.push_back(spelled(piece));
      return set_of(members);
    });
    const std::string_view place = row_.at == At::any     ? "substring"
                                   : row_.at == At::start ? "prefix"
                                                          : "suffix";
    const std::vector<std::string_view> found = algebra.list(pieces, row_.at);
    if (found.empty())
      return concluded(fmt::format("has no {} of u", place), "there is no such word");
    // On a tie the earliest, as the witness is.
    const std::string_view best = std::ranges::min(found, {}, [&](std::string_view piece) {
      return std::pair(fields_.u.size() - piece.size(), fields_.u.find(piece));
    });
    return concluded(fmt::format("has {} as its longest {} of u", spelled(best), place),
                     answer_is(best.size()));
  }

  const TaskRow& row_;
  const Fields& fields_;
  std::string rpn_;
  At at_;
  TaskWorking working_;
};

}  // namespace
}  // namespace regmax::detail

namespace regmax {

TaskWorking explain_task(const Task& task, std::string_view input) {
  const detail::TaskRow& row = detail::row_of(task);
  const detail::TaskInput parsed = detail::parse_task_input(row, input);
  return detail::Explainer(row, parsed).run();
}

}  // namespace regmax
