#include "syntax/written_automaton.hpp"

#include <map>
#include <string>
#include <utility>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

class DiagramBuilder {
 public:
  explicit DiagramBuilder(ParseContext& context)
      : context_(context),
        builder_(context.builder()),
        alphabet_(context.builder().finish().alphabet()) {}

  Expression run(const WrittenAutomaton& automaton) && {
    add_state(false);
    for (const WrittenAutomaton::State& state : automaton.states) add_state(state.accepting);
    for (const std::uint32_t start : automaton.starts) diagram_.edges.push_back({0, start + 1, {}});
    for (const WrittenAutomaton::Edge& edge : automaton.edges) add_edge(edge);
    builder_.diagram(std::move(diagram_));
    return std::move(builder_).finish();
  }

 private:
  std::uint32_t add_state(bool accepting) {
    poll_cancel_after(8);
    diagram_.accepting.push_back(accepting);
    return static_cast<std::uint32_t>(diagram_.accepting.size() - 1);
  }

  void add_edge(const WrittenAutomaton::Edge& edge) {
    std::uint32_t from = edge.from + 1;
    const std::uint32_t to = edge.to + 1;
    const std::string& word = edge.word.value;
    if (edge.range) return add_step(from, to, *edge.range, edge.word.span);
    if (word.empty()) return diagram_.edges.push_back({from, to, {}});
    // A word is a chain of states, which a letter outside the alphabet cuts.
    for (std::size_t at = 0; at < word.size();) {
      const auto [value, size] = utf8::decode(word, at);
      const std::uint32_t next = at + size == word.size() ? to : add_state(false);
      add_step(std::exchange(from, next), next, {value, value}, edge.word.span_of(at, at + size));
      at += size;
    }
  }

  void add_step(std::uint32_t from, std::uint32_t to, CharRange range, Span span) {
    poll_cancel_after(8);
    const auto [entry, is_new] = sets_.try_emplace(range);
    if (is_new && range.first <= range.last) {
      const CharSet set = matched_by(range, span);
      if (!set.empty()) entry->second = builder_.intern(set);
    }
    if (entry->second) diagram_.edges.push_back({from, to, entry->second});
  }

  CharSet matched_by(CharRange range, Span span) {
    if (range.first < range.last && !context_.options().dna) {
      CharSet set(range.first, range.last);
      if (context_.options().ignore_case) set = case_closure(set);
      context_.expect_in_alphabet(
          set, '[' + utf8::encode(range.first) + '-' + utf8::encode(range.last) + ']', span);
      return set & alphabet_;
    }
    CharSet set;
    for (char32_t value = range.first; value <= range.last; ++value) {
      set = set | context_.letter(value, span);
    }
    return set;
  }

  ParseContext& context_;
  ExpressionBuilder builder_;
  CharSet alphabet_;
  Diagram diagram_;
  std::map<CharRange, std::optional<SetId>> sets_;
};

}  // namespace

std::size_t WrittenAutomaton::Edge::length() const { return range ? 1 : utf8::length(word.value); }

Expression as_diagram(const WrittenAutomaton& automaton, ParseContext& context) {
  return DiagramBuilder(context).run(automaton);
}

}  // namespace regmax::detail
