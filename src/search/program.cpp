#include "search/program.hpp"

#include <algorithm>
#include <utility>

#include "automaton/assertions/product.hpp"
#include "automaton/operations.hpp"
#include "automaton/operations/merge_prefixes.hpp"
#include "automaton/set_table.hpp"
#include "regmax/error.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

Nfa without_line_feeds(Nfa nfa) {
  const CharSet line_feed('\n');
  for (CharSet& set : nfa.sets) {
    if (set.contains('\n')) set = set - line_feed;
  }
  for (State& state : nfa.states) {
    if (state.reads() && nfa.set(state).empty()) state = State{};
  }
  return nfa;
}

// A set that no state reads would still cost symbols, and blunt the filters.
Nfa without_unread_sets(Nfa nfa) {
  std::vector<std::optional<SetId>> new_ids(nfa.sets.size());
  std::vector<CharSet> sets;
  for (State& state : nfa.states) {
    if (!state.reads()) continue;
    std::optional<SetId>& id = new_ids[state.argument];
    if (!id) {
      id = static_cast<SetId>(sets.size());
      sets.push_back(std::move(nfa.sets[state.argument]));
    }
    state.argument = *id;
  }
  nfa.sets = std::move(sets);
  return nfa;
}

Nfa ignoring_assertions(Nfa nfa) {
  for (State& state : nfa.states) {
    if (state.asserts()) state = State::jump(state.next);
  }
  return nfa;
}

// After a loop or in a lookbehind, each step of a subset construction visits the start of every
// alternative, unless they form a trie.
bool has_many_alternatives(const Expression& expression) {
  constexpr std::size_t kMany = 32;
  std::size_t alternatives = 0;
  for (NodeId node = 0; node < expression.size(); ++node) {
    alternatives += expression.op(node) == Op::alternate ? 1 : 0;
  }
  return alternatives >= kMany;
}

// The pieces that count as matches, before any mismatch.
AssertingNfa pieces(const Pattern& pattern, const SearchOptions& options, Strand strand,
                    const Unrolling& unrolling) {
  const Of of = options.of;
  const At at = options.at;
  AssertingNfa result = of == Of::word ? asserting_nfa(pattern, unrolling.least_counted)
                                       : AssertingNfa{language_nfa(pattern)};
  Nfa& nfa = result.nfa;
  if (of == Of::prefix || of == Of::factor) nfa = prefix_closure(std::move(nfa));
  if (of == Of::suffix || of == Of::factor) nfa = trimmed(suffix_closure(std::move(nfa)));
  if (at == At::start || at == At::whole) nfa = anchored_at_start(std::move(nfa));
  if (at == At::end || at == At::whole) nfa = anchored_at_end(std::move(nfa));
  if (strand == Strand::reverse) result = for_reverse_strand(result);
  if ((of == Of::word || of == Of::prefix) && has_many_alternatives(expression_of(pattern))) {
    nfa = trimmed(with_merged_prefixes(nfa));
    for (Look& look : result.looks) look.body = trimmed(with_merged_prefixes(look.body));
  }
  return result;
}

// `automaton` has the pieces of `pattern`.
Program compile(AssertingNfa automaton, const Pattern& pattern, const SearchOptions& options,
                Separator separator, Strand strand, const Unrolling& unrolling) {
  Nfa exact;
  if (options.mismatches > 0) {
    exact = without_unread_sets(relaxed(ignoring_assertions(automaton.nfa)));
    automaton.nfa =
        with_mismatches(automaton.nfa, options.mismatches, pattern.options().max_states);
  }
  const Scope scope = separator == Separator::line_feed ? Scope::lines : Scope::text;
  Matcher matcher = without_assertions(std::move(automaton), scope, pattern);
  if (scope == Scope::lines) matcher.nfa = trimmed(without_line_feeds(std::move(matcher.nfa)));

  std::optional<CountedNfa> counted;
  if (!matcher.nfa.counters.empty()) {
    counted.emplace(matcher.nfa);
    if (counted->added_by_unrolling() <= unrolling.most_added_states)
      matcher.nfa = counted->unroll();
  }

  Program program(std::move(matcher), separator);
  program.counted = std::move(counted);
  program.strand = strand;
  program.mismatches = options.mismatches;
  program.exact = std::move(exact);
  return program;
}

bool starts_only_at_edge(const Nfa& nfa, const Surroundings& around) {
  for (ContextId context = 0; context < around.contexts(); ++context) {
    for (ClassId letter = 0; letter < around.edge(); ++letter) {
      if (nfa.start(around.context_after(context, letter)) != kNoState) return false;
    }
  }
  return true;
}

bool ends_only_at_edge(const Nfa& nfa, const Surroundings& around) {
  return std::ranges::all_of(nfa.states, [&](const State& state) {
    return !state.accepts() || around.is_met_only_at_edge(state.argument);
  });
}

}  // namespace

Program::Program(const Pattern& pattern, const SearchOptions& options, Separator between_records,
                 Strand of_strand, const Unrolling& unrolling)
    : Program(compile(pieces(pattern, options, of_strand, unrolling), pattern, options,
                      between_records, of_strand, unrolling)) {}

Program::Program(Matcher matcher, Separator between_records)
    : nfa(without_unread_sets(std::move(matcher.nfa))),
      surroundings(std::move(matcher.surroundings)),
      separator(between_records),
      symbols(nfa, surroundings, separator),
      min_length(shortest_match(nfa)),
      max_length(longest_match_bound(nfa)),
      starts_record(starts_only_at_edge(nfa, surroundings)),
      ends_record(ends_only_at_edge(nfa, surroundings)),
      decides_context_(symbols.size(), true) {
  for (ContextId context = 1; context < surroundings.contexts(); ++context) {
    poll_cancel_after(symbols.size());
    for (ClassId symbol = 0; symbol < symbols.size(); ++symbol) {
      if (context_after(context, symbol) != context_after(kRecordStart, symbol)) {
        decides_context_[symbol] = false;
      }
    }
  }
}

ContextId Program::context_after(ContextId before, std::string_view text) const {
  std::size_t at = text.size();
  for (std::uint64_t length = 0; at > 0 && length != surroundings.context_length; ++length) {
    const auto [symbol, size] = symbols.read_before(text, at);
    at -= size;
    if (decides_context_[symbol]) break;
  }
  while (at < text.size()) {
    const auto [symbol, size] = symbols.read(text, at);
    before = context_after(before, symbol);
    at += size;
  }
  return before;
}

std::vector<Strand> strands_of(const Pattern& pattern, const SearchOptions& options) {
  const bool is_dna = pattern.options().dna;
  const Strand wanted = options.strand.value_or(is_dna ? Strand::both : Strand::forward);
  if (!is_dna && wanted != Strand::forward) {
    throw Error(ErrorKind::argument, "only a pattern that is read as DNA has a reverse strand");
  }
  if (wanted == Strand::both) return {Strand::forward, Strand::reverse};
  return {wanted};
}

Program numbered_union(std::span<const Pattern> patterns, const SearchOptions& options,
                       Separator between_records, Strand strand) {
  const Unrolling every_count{.least_counted = std::nullopt};
  AssertingNfa all{.is_reversed = strand == Strand::reverse};
  for (std::size_t index = 0; index < patterns.size(); ++index) {
    Nfa nfa = pieces(patterns[index], options, strand, every_count).nfa;
    for (State& state : nfa.states) {
      if (state.accepts()) state.mismatches = static_cast<std::uint16_t>(index);
    }
    all.nfa = union_of(std::move(all.nfa), nfa);
  }
  // Most of the patterns' sets are the same few letters.
  SetTable sets;
  for (State& state : all.nfa.states) {
    if (state.reads()) state.argument = sets.intern(all.nfa.set(state));
  }
  all.nfa.sets = std::move(sets).take();
  all.nfa = trimmed(std::move(all.nfa));
  return compile(std::move(all), patterns.front(), options, between_records, strand, every_count);
}

}  // namespace regmax::detail
