#include "export/eliminate/terms.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

#include "automaton/subset.hpp"
#include "base/saturating.hpp"
#include "base/utf8.hpp"
#include "syntax/print.hpp"
#include "syntax/print/print_spelling.hpp"

namespace regmax::detail {
namespace {

constexpr std::uint32_t kUnboundedCount = std::numeric_limits<std::uint32_t>::max();

// What making a term costs beside its parts, in the budget's steps.
constexpr std::uint64_t kStepsPerTerm = 32;

std::uint64_t size_of_parentheses(Syntax syntax) {
  if (syntax == Syntax::rpn) return 0;
  return syntax == Syntax::regex || syntax == Syntax::textbook ? 2 : 4;
}

}  // namespace

Terms::Terms(const Notation& notation, Budget& budget) : notation_(notation), budget_(budget) {
  start_entry(Shape::empty_word);
  finish_entry();
}

TermId Terms::set(const CharSet& characters) {
  work(characters.ranges().size());
  const auto [known, is_new] =
      set_indexes_.try_emplace(characters, static_cast<std::uint32_t>(sets_.size()));
  if (is_new) {
    budget_.take(characters.ranges().size_bytes());
    sets_.push_back(&known->first);
  }
  start_entry(Shape::set, known->second);
  return finish_entry();
}

TermId Terms::sequence(std::span<const TermId> terms) {
  start_entry(Shape::sequence);
  for (const TermId term : terms) {
    if (shape(term) == Shape::sequence) {
      entry_.insert(entry_.end(), parts(term).begin(), parts(term).end());
    } else if (term != kEmptyWord) {
      entry_.push_back(term);
    }
  }
  if (entry_.size() == kHeadSize) return kEmptyWord;
  return entry_.size() == kHeadSize + 1 ? entry_.back() : finish_entry();
}

TermId Terms::choice(std::span<const TermId> terms) {
  start_entry(Shape::choice);
  for (const TermId term : terms) {
    if (shape(term) == Shape::choice) {
      entry_.insert(entry_.end(), parts(term).begin(), parts(term).end());
    } else {
      entry_.push_back(term);
    }
  }
  std::sort(entry_.begin() + kHeadSize, entry_.end());
  entry_.erase(std::unique(entry_.begin() + kHeadSize, entry_.end()), entry_.end());
  return entry_.size() == kHeadSize + 1 ? entry_.back() : finish_entry();
}

TermId Terms::repeat(TermId body, const Count& count) {
  if (body == kEmptyWord || count.max == 0) return kEmptyWord;
  if (count == Count{1, 1}) return body;
  // A count stands for copies that were written out within the size limit, so it is small.
  start_entry(Shape::repeat, static_cast<std::uint32_t>(count.min),
              static_cast<std::uint32_t>(count.max.value_or(kUnboundedCount)));
  entry_.push_back(body);
  return finish_entry();
}

TermId Terms::with_parts(TermId term, std::span<const TermId> parts) {
  switch (shape(term)) {
    case Shape::sequence: return sequence(parts);
    case Shape::choice: return choice(parts);
    case Shape::repeat: return repeat(parts.front(), count(term));
    case Shape::empty_word:
    case Shape::set: break;
  }
  return term;
}

TermList Terms::factors(TermId term) const {
  if (shape(term) != Shape::sequence && term != kEmptyWord) return {term};
  return {parts(term).begin(), parts(term).end()};
}

TermList Terms::alternatives(TermId term) const {
  if (shape(term) != Shape::choice) return {term};
  return {parts(term).begin(), parts(term).end()};
}

Count Terms::count(TermId term) const {
  const SequenceTable::Sequence entry = table_[term];
  if (entry[2] == kUnboundedCount) return {entry[1], std::nullopt};
  return {entry[1], entry[2]};
}

void Terms::work(std::uint64_t steps) {
  budget_.work(steps);
  steps_ += steps;
}

void Terms::start_entry(Shape shape, std::uint32_t first, std::uint32_t second) {
  entry_.assign({static_cast<std::uint32_t>(shape), first, second});
}

TermId Terms::finish_entry() {
  work(kStepsPerTerm + entry_.size());
  const auto [term, is_new] = intern_within(budget_, table_, entry_);
  if (is_new) {
    budget_.take(2 * sizeof(Facts));
    facts_.push_back(facts_of(term));
  }
  return term;
}

Terms::Facts Terms::facts_of(TermId term) const {
  const Syntax syntax = notation_.syntax;
  Facts facts{.shape = static_cast<Shape>(table_[term][0]), .first = utf8::kInvalid};
  const auto add = [&](TermId part, bool is_grouped, std::uint64_t sign_size) {
    const std::uint64_t around = sign_size + (is_grouped ? size_of_parentheses(syntax) : 0);
    facts.size = saturating_add(facts.size, saturating_add(size(part), around));
  };
  switch (facts.shape) {
    case Shape::empty_word:
      facts.is_nullable = true;
      facts.size = is_algebra(syntax) ? 1 : 0;
      break;
    case Shape::set: return facts_of_set(characters(term));
    case Shape::sequence:
      facts.is_nullable = true;
      facts.first = facts_[parts(term).front()].first;
      for (const TermId part : parts(term)) {
        facts.is_nullable = facts.is_nullable && is_nullable(part);
        add(part, facts_[part].is_sum, syntax == Syntax::rpn && facts.size > 0 ? 1 : 0);
      }
      break;
    case Shape::choice:
      facts.is_sum = true;
      for (const TermId part : parts(term)) {
        facts.is_nullable = facts.is_nullable || is_nullable(part);
        facts.first = std::min(facts.first, facts_[part].first);
        add(part, false, part == parts(term).front() ? 0 : 1);
      }
      break;
    case Shape::repeat: {
      const Facts& inner = facts_[body(term)];
      facts.is_nullable = inner.is_nullable || count(term).min == 0;
      facts.first = inner.first;
      add(body(term), inner.is_sum || inner.shape != Shape::set,
          spelling(count(term), Syntax::regex).value_or("").size());
    }
  }
  return facts;
}

Terms::Facts Terms::facts_of_set(const CharSet& characters) const {
  const Syntax syntax = notation_.syntax;
  Facts facts{.shape = Shape::set, .first = characters.ranges().front().first};
  if (is_algebra(syntax)) {
    if (const auto refusal = refusal_of_sum(characters, notation_.alphabet, syntax)) {
      throw Error(*refusal);
    }
    facts.is_sum = facts.first != characters.ranges().back().last;
    facts.size = sum_of_letters(characters, syntax).size();
  } else {
    facts.size = print_class(characters, syntax).size();
  }
  return facts;
}

Expression Terms::expression(TermId root) const {
  struct Visit {
    TermId term;
    TermList parts;
    std::size_t built = 0;
  };
  ExpressionBuilder builder;
  builder.set_alphabet(notation_.alphabet);
  std::vector<Visit> path;
  const auto enter = [&](TermId term) {
    path.push_back({term, {parts(term).begin(), parts(term).end()}});
    if (shape(term) != Shape::choice) return;
    std::ranges::sort(path.back().parts, {}, [&](TermId part) {
      return std::tuple(facts_[part].first, size(part), part);
    });
  };
  for (enter(root); !path.empty();) {
    Visit& visit = path.back();
    switch (shape(visit.term)) {
      case Shape::empty_word: builder.empty_word(); break;
      case Shape::set: builder.character(characters(visit.term)); break;
      case Shape::sequence:
        if (visit.built > 1) builder.concatenate();
        break;
      case Shape::choice:
        if (visit.built > 1) builder.alternate();
        break;
      case Shape::repeat:
        if (visit.built > 0) builder.repeat(count(visit.term));
        break;
    }
    visit.built < visit.parts.size() ? enter(visit.parts[visit.built++]) : path.pop_back();
  }
  return std::move(builder).finish();
}

}  // namespace regmax::detail
