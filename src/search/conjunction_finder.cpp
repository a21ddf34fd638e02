#include "search/conjunction_finder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "base/find_last.hpp"
#include "search/program_finder.hpp"
#include "search/results/ranking.hpp"
#include "search/thirds.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

constexpr std::size_t kLeastConditions = 5;
// The product of up to so many conditions such as `(?=.*\d)` is small, and on short lines it took a
// quarter of the time of searching for each.
constexpr std::size_t kMostLetterConditions = 7;
// A record of the wanted length is kept with those in this many bytes. Each stretch is a fresh
// start for the filters: cutting out every empty line made `--all` take 1.6 times as long.
constexpr std::size_t kLeastStretch = 2048;

// The operands of the concatenations at the root, in order.
std::vector<NodeId> top_factors(const Expression& expression) {
  std::vector<NodeId> factors;
  for (std::vector<NodeId> stack{expression.root()}; !stack.empty();) {
    const NodeId node = stack.back();
    stack.pop_back();
    if (expression.op(node) == Op::concatenate) {
      stack.insert(stack.end(), {Expression::right(node), expression.left(node)});
    } else {
      factors.push_back(node);
    }
  }
  return factors;
}

struct Conjuncts {
  std::vector<NodeId> lookaheads;
  std::vector<NodeId> rest;
  bool is_anchored = false;
};

Conjuncts conjuncts_of(const Expression& expression, Separator separator) {
  Conjuncts parts;
  bool is_at_start = true;
  for (const NodeId node : top_factors(expression)) {
    const Op op = expression.op(node);
    is_at_start =
        is_at_start && (op == Op::assertion || op == Op::lookaround || op == Op::empty_word);
    if (is_at_start && op == Op::assertion) {
      const Assertion assertion = expression.assertion(node);
      parts.is_anchored = parts.is_anchored || assertion == Assertion::text_start ||
                          (assertion == Assertion::line_start && separator == Separator::line_feed);
    }
    const bool is_condition = is_at_start && op == Op::lookaround &&
                              (expression.lookaround(node) == Lookaround::ahead ||
                               expression.lookaround(node) == Lookaround::not_ahead);
    (is_condition ? parts.lookaheads : parts.rest).push_back(node);
  }
  return parts;
}

// Whether the lookahead is a starred set of characters, and then one character.
bool asks_for_a_letter(const Expression& expression, NodeId lookahead) {
  const NodeId body = Expression::body(lookahead);
  if (expression.op(body) != Op::concatenate) return false;
  const NodeId loop = expression.left(body);
  return expression.op(Expression::right(body)) == Op::character &&
         expression.op(loop) == Op::repeat && expression.count(loop) == Count{} &&
         expression.op(Expression::body(loop)) == Op::character;
}

// The factors, at the start of a record. With `to_the_end`, a match takes all that follows it too,
// which the DFA passes without looking for a longer one.
Pattern anchored_sequence(const Pattern& pattern, std::span<const NodeId> factors,
                          bool to_the_end) {
  ExpressionBuilder builder;
  builder.set_alphabet(expression_of(pattern).alphabet());
  builder.assertion(Assertion::text_start);
  for (const NodeId factor : factors) {
    builder.operand(expression_of(pattern), factor);
    builder.concatenate();
  }
  if (to_the_end) {
    builder.context_character(CharSet::all());
    builder.repeat({});
    builder.concatenate();
  }
  return ParsedPattern::with(pattern, std::move(builder).finish());
}

struct ConjunctionProgram {
  // The conditions, and then the rest. Each has at most one maximal match in a record.
  std::vector<Method> methods;
  std::vector<bool> must_match;
};

// The record that the parts so far have left open.
struct OpenRecord final : Bookmark::Memory {
  void visit_undecided(std::uint64_t since, const Visit& visit) const override {
    if (bookmarks.empty()) return;
    if (best && best->end >= since) visit(*best);
    if (bookmarks.back().memory) bookmarks.back().memory->visit_undecided(since, visit);
  }

  void start(std::size_t methods, std::uint64_t offset) {
    bookmarks.resize(methods);
    for (Bookmark& bookmark : bookmarks) bookmark = {.frontier = {.offset = offset}};
    has_matched.assign(methods, false);
    best.reset();
  }

  // Both by method.
  std::vector<Bookmark> bookmarks;
  std::vector<bool> has_matched;
  std::optional<Match> best;  // of the rest
};

class ConjunctionFinder final : public Finder {
 public:
  ConjunctionFinder(const ConjunctionProgram& program, const Tuning& tuning) : program_(&program) {
    for (const Method& method : program.methods) finders_.push_back(method.make_finder(tuning));
  }

  void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
            Findings& findings) override {
    auto& record = bookmark.memory_as<OpenRecord>();
    if (part.offset == 0 || record.bookmarks.empty()) record.start(finders_.size(), part.offset);
    const Thirds thirds(part);
    wanted = std::max(wanted, goal.least);
    if (!findings.guess) search_records(thirds.middle, later_wanted(goal, wanted), findings.found);
    findings.settled = part.is_last ? kNoOffset : part.end();
    findings.text_from = kNoOffset;
    const bool ends = part.is_last || part.separators > 0;
    continue_record(thirds.head, ends, wanted, record, findings);
    if (part.separators == 0) return;
    record.start(finders_.size(), thirds.tail.offset);
    continue_record(thirds.tail, /*ends=*/false, later_wanted(goal, wanted), record, findings);
  }

  void scan_early(const Part& part, const Goal& goal, std::uint64_t wanted,
                  const Prelude& /*prelude*/, Findings& findings) override {
    findings.guess.emplace();
    search_records(Thirds(part).middle, later_wanted(goal, wanted), findings.found);
  }

  void add_work(Work& work) const override {
    for (const std::unique_ptr<Finder>& finder : finders_) finder->add_work(work);
  }

 private:
  static std::uint64_t later_wanted(const Goal& goal, std::uint64_t wanted) {
    return goal.keep == Goal::Keep::best_of_each_record ? goal.least : std::max(wanted, goal.least);
  }

  // Their starts rise.
  const std::vector<Match>& matches_of(std::size_t method, const Part& part, std::uint64_t wanted,
                                       Bookmark& bookmark) {
    finders_[method]->scan(part, {.keep = Goal::Keep::all}, wanted, bookmark, inner_);
    return inner_.found.matches();
  }

  const std::vector<Match>& matches_in_records(std::size_t method, const Part& records,
                                               std::uint64_t wanted) {
    Bookmark bookmark{.frontier = {.offset = records.offset}};
    return matches_of(method, records, wanted, bookmark);
  }

  void search_records(const Part& records, std::uint64_t wanted, Collector& found) {
    found.reset(Collector::Wants::all, wanted);
    passing_.clear();
    keep_long_records(records, wanted);
    for (std::size_t method = 0; method + 1 < finders_.size(); ++method) {
      passed_.swap(passing_);
      passing_.clear();
      for (const Part& stretch : passed_) keep_passing(method, stretch);
    }
    for (const Part& stretch : passing_) {
      const std::vector<Match>& matches = matches_in_records(finders_.size() - 1, stretch, wanted);
      found.matches().insert(found.matches().end(), matches.begin(), matches.end());
    }
  }

  // Adds the bytes [from, to) of `stretch` to `passing_`, joined with a neighbour before them.
  void keep(const Part& stretch, std::size_t from, std::size_t to) {
    if (from == to) return;
    if (!passing_.empty() && passing_.back().end() == stretch.offset + from) {
      from -= passing_.back().text.size();
      passing_.pop_back();
    }
    passing_.push_back({stretch.text.substr(from, to - from), stretch.offset + from});
  }

  // Keeps the records that have room for a match of the wanted length. The conditions know nothing
  // of that length, and would read all the others too.
  void keep_long_records(const Part& records, std::uint64_t wanted) {
    const std::string_view text = records.text;
    for (std::size_t at = 0; text.size() - at > wanted;) {
      const std::size_t last = find_last(text.substr(at, static_cast<std::size_t>(wanted)), '\n');
      if (last != std::string_view::npos) {
        at += last + 1;
        continue;
      }
      const std::size_t end = text.find('\n', std::min(at + kLeastStretch, text.size() - 1)) + 1;
      keep(records, at, end);
      at = end;
    }
  }

  // Keeps the records of `stretch` that meet a condition.
  void keep_passing(std::size_t method, const Part& stretch) {
    const bool must_match = program_->must_match[method];
    std::size_t at = 0;
    for (const Match& match : matches_in_records(method, stretch, 0)) {
      const auto start = static_cast<std::size_t>(match.start - stretch.offset);
      if (start < at) continue;
      const std::size_t end =
          stretch.text.find('\n', static_cast<std::size_t>(match.end - stretch.offset)) + 1;
      must_match ? keep(stretch, start, end) : keep(stretch, at, start);
      at = end;
    }
    if (!must_match) keep(stretch, at, stretch.text.size());
  }

  void continue_record(const Part& piece, bool ends, std::uint64_t wanted, OpenRecord& record,
                       Findings& findings) {
    const std::size_t rest = finders_.size() - 1;
    for (std::size_t method = 0; method < rest; ++method) {
      if (!record.has_matched[method])
        record.has_matched[method] =
            !matches_of(method, piece, 0, record.bookmarks[method]).empty();
      const bool is_decided = ends || record.has_matched[method];
      if (is_decided && record.has_matched[method] != program_->must_match[method]) {
        record.best.reset();
        record.bookmarks[rest].memory.reset();
        return;
      }
    }
    for (const Match& match : matches_of(rest, piece, wanted, record.bookmarks[rest])) {
      if (!record.best || outranks(match, *record.best)) record.best = match;
    }
    if (!ends) {
      findings.settled = record.best ? record.best->start : inner_.settled;
      findings.text_from = inner_.text_from;
    } else if (record.best) {
      findings.found.matches().push_back(*record.best);
      record.best.reset();
    }
  }

  const ConjunctionProgram* program_;
  std::vector<std::unique_ptr<Finder>> finders_;
  Findings inner_;
  // Runs of whole records.
  std::vector<Part> passed_;
  std::vector<Part> passing_;
};

}  // namespace

std::optional<Method> conjunction_method(const Pattern& pattern, const SearchOptions& options,
                                         Separator separator, std::uint32_t index) {
  const Expression& expression = expression_of(pattern);
  if (options.of != Of::word || !expression.has(Op::lookaround)) return {};
  const Conjuncts parts = conjuncts_of(expression, separator);
  const bool is_anchored = parts.is_anchored || options.at == At::start || options.at == At::whole;
  if (!is_anchored || parts.lookaheads.size() < kLeastConditions) return {};
  const auto is_letter = [&](NodeId node) { return asks_for_a_letter(expression, node); };
  if (parts.lookaheads.size() <= kMostLetterConditions &&
      std::ranges::all_of(parts.lookaheads, is_letter)) {
    return {};
  }

  auto program = std::make_shared<ConjunctionProgram>();
  const auto add = [&](const Pattern& part, const SearchOptions& part_options) {
    program->methods.push_back(
        program_method(Program(part, part_options, separator), {.patterns = {index}}));
  };
  for (const NodeId lookahead : parts.lookaheads) {
    const NodeId body = Expression::body(lookahead);
    add(anchored_sequence(pattern, {&body, 1}, /*to_the_end=*/true), {});
    program->must_match.push_back(expression.lookaround(lookahead) == Lookaround::ahead);
  }
  add(anchored_sequence(pattern, parts.rest, /*to_the_end=*/false), options);
  return Method{.make_finder =
                    [program](const Tuning& tuning) {
                      return std::make_unique<ConjunctionFinder>(*program, tuning);
                    },
                .summary = fmt::format("{} conditions, then {}", parts.lookaheads.size(),
                                       program->methods.back().summary),
                .pattern = index,
                .matches_nothing = program->methods.back().matches_nothing};
}

}  // namespace regmax::detail
