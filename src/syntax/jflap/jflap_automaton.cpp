// JFLAP's finite automata. Up to version 7 they are written like this, and version 4 lacks the
// element <automaton>:
//
//   <structure><type>fa</type><automaton>
//     <state id="0" name="q0"><initial/><final/></state>
//     <transition><from>0</from><to>0</to><read>a</read></transition>
//   </automaton></structure>

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/utf8.hpp"
#include "syntax/cursor.hpp"
#include "syntax/jflap/jflap_lint.hpp"
#include "syntax/jflap/jflap_parts.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// The states of a file, which its transitions know by their ids.
class JflapStates {
 public:
  explicit JflapStates(const XmlDocument& document) : document_(document) {}

  [[nodiscard]] std::int32_t number_in(const SourceText& id) const {
    const std::string_view digits = without_xml_space(id.value);
    const char* const last = digits.data() + digits.size();
    std::int32_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), last, number);
    if (error != std::errc{} || end != last) {
      document_.fail(id.span, "a state is known by its id, which is a number of 32 bits");
    }
    return number;
  }

  std::uint32_t add(const SourceText& id, std::string name, WrittenAutomaton& automaton) {
    const std::int32_t number = number_in(id);
    const auto index = static_cast<std::uint32_t>(automaton.states.size());
    if (!indices_.emplace(number, index).second) {
      document_.fail(id.span, fmt::format("a second state has the id {}", number));
    }
    automaton.states.push_back({name.empty() ? fmt::format("q{}", number) : std::move(name)});
    return index;
  }

  [[nodiscard]] std::uint32_t index_of(XmlElement reference) const {
    const SourceText id = reference.text();
    const std::int32_t number = number_in(id);
    const auto entry = indices_.find(number);
    if (entry == indices_.end()) {
      document_.fail(id.span, fmt::format("no state has the id {}", number));
    }
    return entry->second;
  }

 private:
  const XmlDocument& document_;
  std::map<std::int32_t, std::uint32_t> indices_;
};

constexpr std::string_view kNoInitialState = "the automaton has no initial state";

class JflapFaReader {
 public:
  JflapFaReader(const XmlDocument& document, ParseContext& context)
      : document_(document), lint_(document, context), states_(document) {}

  WrittenAutomaton run() && {
    const XmlElement parent = document_.root().child("automaton").value_or(document_.root());
    for (const XmlElement state : parent.children("state")) read_state(state);
    if (initial_.empty()) document_.fail(parent.span(), kNoInitialState);
    const auto& [id, start] = *initial_.rbegin();
    automaton_.starts = {start.index};
    if (initial_.size() > 1) {
      lint_.warn(start.span,
                 fmt::format("of several initial states, only that with the id {} counts", id),
                 "let one initial state lead to the others by edges that read nothing");
    }
    for (const XmlElement transition : parent.children("transition")) read_transition(transition);
    return std::move(automaton_);
  }

 private:
  struct Initial {
    std::uint32_t index;
    Span span;
  };

  void read_state(XmlElement state) {
    const std::optional<SourceText> id = state.attribute("id");
    if (!id) document_.fail(state.span(), "this <state> has no id");
    const std::optional<XmlElement> element = state.child("name");
    SourceText name = element ? element->text() : state.attribute("name").value_or(SourceText{});
    lint_.check_name(name);
    const std::uint32_t index = states_.add(*id, std::move(name.value), automaton_);
    automaton_.states[index].accepting = state.child("final").has_value();
    if (state.child("initial")) initial_[states_.number_in(*id)] = {index, id->span};
  }

  void read_transition(XmlElement transition) {
    WrittenAutomaton::Edge edge{.from = states_.index_of(transition.required_child("from")),
                                .to = states_.index_of(transition.required_child("to"))};
    if (const std::optional<XmlElement> read = transition.child("read")) edge.word = read->text();
    if (edge.word.value.find('[') != std::string::npos) {
      edge.range = range_in(edge.word);
    } else {
      lint_.check_word(edge.word);
    }
    automaton_.edges.push_back(std::move(edge));
  }

  // JFLAP looks only at the first and the third character after the bracket.
  CharRange range_in(const SourceText& read) {
    Cursor cursor(read.value);
    cursor.skip(read.value.find('[') + 1);
    const char32_t first = cursor.take();
    const char32_t middle = cursor.take();
    const char32_t last = cursor.take();
    if (last == utf8::kInvalid) {
      document_.fail(read.span, "'[' starts a range such as [0-9]; the letter is written [[-[]");
    }
    if (!read.value.starts_with('[') || middle != '-' || cursor.rest() != "]" || first > last) {
      lint_.warn(
          read.span,
          fmt::format("this edge is read as the range from {} to {}{}", describe_character(first),
                      describe_character(last), first > last ? ", which is empty" : ""),
          "write a range alone, as in [0-9], and give any other letter an edge of its own");
    }
    return {first, last};
  }

  const XmlDocument& document_;
  JflapLint lint_;
  JflapStates states_;
  WrittenAutomaton automaton_;
  std::map<std::int32_t, Initial> initial_;  // by id
};

// Version 8 keeps each kind of item in a <structure> of its own type.
std::vector<XmlElement> jflap_8_items(XmlElement structure, std::string_view type,
                                      std::string_view item) {
  for (const XmlElement part : structure.children("structure")) {
    if (part.attribute("type").value_or(SourceText{}).value == type) return part.children(item);
  }
  return {};
}

// The letters of a file of version 8. There are none if one of its symbols has several characters,
// since a word could then be split in other ways.
CharSet jflap_8_letters(XmlElement structure) {
  std::vector<CharRange> letters;
  for (const XmlElement item : jflap_8_items(structure, "input_alph", "symbol")) {
    const std::string symbol = item.text().value;
    if (utf8::length(symbol) != 1) return {};
    const char32_t letter = Cursor(symbol).peek();
    letters.push_back({letter, letter});
  }
  return CharSet(std::move(letters));
}

// Version 8 lets each user choose the sign for the empty word, and a '[' may start a range.
bool is_plain_in_jflap_8(std::string_view word, const CharSet& letters) {
  if (looks_like_empty_word(word)) return false;
  if (utf8::length(word) < 2) return true;
  for (Cursor cursor(word); !cursor.done();) {
    const char32_t letter = cursor.take();
    if (letter == '[' || is_white_space(letter) || !letters.contains(letter)) return false;
  }
  return true;
}

}  // namespace

WrittenAutomaton read_jflap_fa(const XmlDocument& document, ParseContext& context) {
  return JflapFaReader(document, context).run();
}

WrittenAutomaton read_jflap_fsa(const XmlDocument& document, XmlElement structure,
                                ParseContext& context) {
  WrittenAutomaton automaton;
  JflapStates states(document);
  JflapLint lint(document, context);
  const auto index_of = [&](XmlElement state) {
    return states.index_of(state.required_child("id"));
  };
  for (const XmlElement state : jflap_8_items(structure, "state_set", "state")) {
    SourceText name = state.required_child("name").text();
    lint.check_name(name);
    states.add(state.required_child("id").text(), std::move(name.value), automaton);
  }
  for (const XmlElement state : jflap_8_items(structure, "final_states", "state")) {
    automaton.states[index_of(state)].accepting = true;
  }
  for (const XmlElement state : jflap_8_items(structure, "start_state", "state")) {
    automaton.starts = {index_of(state)};
  }
  if (automaton.starts.empty()) document.fail(structure.span(), kNoInitialState);
  const CharSet letters = jflap_8_letters(structure);
  for (const XmlElement transition : jflap_8_items(structure, "transition_set", "fsa_trans")) {
    SourceText input = transition.required_child("input").text();
    if (!is_plain_in_jflap_8(input.value, letters)) {
      document.fail(input.span,
                    "in a file of JFLAP 8 (fsa), an edge with a range, a symbol of several "
                    "characters or a sign for the empty word is not supported",
                    ErrorKind::unsupported);
    }
    lint.check_word(input);
    automaton.edges.push_back({index_of(transition.required_child("from")),
                               index_of(transition.required_child("to")), std::move(input)});
  }
  return automaton;
}

}  // namespace regmax::detail
