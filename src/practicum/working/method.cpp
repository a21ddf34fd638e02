// The rules of `Fold`, in the words that suit each algebra.

#include "practicum/working/method.hpp"

#include <fmt/format.h>

#include <array>

#include "practicum/working/algebras.hpp"
#include "practicum/working/fold.hpp"

namespace regmax::detail {
namespace {

using Lines = std::vector<std::string>;

// A line that is given only if its column is in the table.
struct ColumnLine {
  At part;
  std::string_view text;
};

// {0} is x, {1} is k.
constexpr auto kRunMethod = std::to_array<ColumnLine>({
    {At::whole, "whole: the greatest i such that {0}^i is a word, or none."},
    {At::start, "start: the greatest i such that a word starts with {0}^i."},
    {At::end, "end: the greatest i such that a word ends with {0}^i."},
    {At::any, "any: the greatest i such that a word contains {0}^i."},
    {At::whole, "A+B: the greater value in each column."},
    {At::whole, "AB: whole = A.whole + B.whole; a sum with none is none."},
    {At::start, "AB: start = max(A.start, A.whole + B.start)."},
    {At::end, "AB: end = max(B.end, A.end + B.whole)."},
    {At::any, "AB: any = max(A.any, B.any, A.end + B.start)."},
    {At::whole, "A*: if A.whole > 0, every column is inf. Otherwise whole = 0."},
    {At::start, "A*, otherwise: start = A.start."},
    {At::end, "A*, otherwise: end = A.end."},
    {At::any, "A*, otherwise: any = max(A.any, A.end + A.start)."},
});

constexpr auto kShortestRunMethod = std::to_array<ColumnLine>({
    {At::whole, "An entry i: n says that the shortest such word has n letters, for i up to {1}."},
    {At::whole, "whole: the word is {0}^i."},
    {At::start, "start: the word starts with {0}^i."},
    {At::end, "end: the word ends with {0}^i."},
    {At::any, "any: the word contains {0}^i."},
    {At::whole, "P·Q adds each entry of P to each of Q; P ∪ Q keeps the least n for each i."},
    {At::whole, "P + |A| adds the length of A's shortest word to each n."},
    {At::whole, "A+B: the union in each column."},
    {At::whole, "AB: whole = A.whole·B.whole."},
    {At::start, "AB: start = (A.start + |B|) ∪ A.whole·B.start."},
    {At::end, "AB: end = (B.end + |A|) ∪ A.end·B.whole."},
    {At::any, "AB: any = (A.any + |B|) ∪ (B.any + |A|) ∪ A.end·B.start."},
});

constexpr auto kPieceMethod = std::to_array<ColumnLine>({
    {At::whole, "whole: the substrings of u that are words; ε is the empty one."},
    {At::start, "start: those that a word starts with."},
    {At::end, "end: those that a word ends with."},
    {At::any, "any: those that a word contains."},
    {At::whole, "P·Q joins each of P to each of Q, and keeps the substrings of u."},
    {At::whole, "A+B: the union in each column."},
    {At::whole, "AB: whole = A.whole·B.whole."},
    {At::start, "AB: start = A.start ∪ A.whole·B.start."},
    {At::end, "AB: end = B.end ∪ A.end·B.whole."},
    {At::any, "AB: any = A.any ∪ B.any ∪ A.end·B.start."},
});

// It follows either of the last two.
constexpr auto kStarMethod = std::to_array<ColumnLine>({
    {At::whole, "A*: whole = the empty word, then whole ∪ whole·A.whole until nothing changes."},
    {At::start, "A*: start = whole ∪ whole·A.start."},
    {At::end, "A*: end = whole ∪ A.end·whole."},
    {At::any, "A*: any = start ∪ A.any ∪ A.end·start."},
});

Lines counter_method(const TaskRow& row, const Fields& fields) {
  const bool wraps = row.question != Question::count;
  const std::string counted = row.has('x') ? fmt::format("count of {}", fields.x) : "length";
  const std::string range = fmt::format("{} {}", wraps ? "modulo" : "up to", fields.k);
  const std::string_view column = column_name(row, At::whole);
  if (row.reply == Reply::yes_or_no) {
    return {fmt::format("{}: each {} that a word has, {}.", column, counted, range),
            "A+B: the union of the two sets.",
            fmt::format("AB: every sum of a number of A and a number of B, {}.", range),
            "A*: start from 0, and add numbers of A until no new sum comes."};
  }
  return {fmt::format("An entry i: n says that the shortest word whose {} is i has n letters.",
                      counted + (wraps ? " " + range : "")),

          "A+B: the least n for each i.",
          fmt::format("AB: add each entry of A to each of B, and keep the least n for each i {}.",
                      range),
          "A*: start from 0: 0, and add entries of A until no n gets smaller."};
}

}  // namespace

std::string_view column_name(const TaskRow& row, At part) {
  if (row.question == Question::count) return "counts";
  if (row.question == Question::length_mod || row.question == Question::count_multiple)
    return "remainders";
  if (part == At::whole) return "whole";
  if (part == At::any) return "any";
  return part == At::start ? "start" : "end";
}

std::vector<std::string> method_of(const TaskRow& row, const Fields& fields) {
  Lines lines;
  const auto add = [&](const auto& method) {
    for (const auto& [part, text] : method) {
      if (depends_on(deciding_value(row), part))
        lines.push_back(fmt::format(fmt::runtime(text), fields.x, fields.k));
    }
  };
  switch (row.question) {
    case Question::length_mod:
    case Question::count_multiple:
    case Question::count: return counter_method(row, fields);
    case Question::has_run:
    case Question::max_run: add(kRunMethod); return lines;
    case Question::shortest_run: add(kShortestRunMethod); break;
    case Question::longest: add(kPieceMethod); break;
  }
  add(kStarMethod);
  return lines;
}

}  // namespace regmax::detail
