// JFLAP's finite automata. Up to version 7 they are written like this, and version 4 lacks the
// element <automaton>:
//
//   <structure><type>fa</type><automaton>
//     <state id="0" name="q0"><initial/><final/></state>
//     <transition><from>0</from><to>0</to><read>a</read></transition>
//   </automaton></structure>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "base/utf8.hpp"
#include "syntax/cursor.hpp"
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

bool looks_like_empty_word(std::string_view word) {
  constexpr std::array<std::string_view, 10> kSpellings{
      "λ", "Λ", "ε", "ϵ", "ɛ", "lambda", "Lambda", "eps", "epsilon", "Epsilon"};
  return std::ranges::find(kSpellings, word) != kSpellings.end();
}

class JflapFaReader {
 public:
  JflapFaReader(const XmlDocument& document, ParseContext& context)
      : document_(document), context_(context), states_(document) {}

  WrittenAutomaton run() && {
    const XmlElement parent = document_.root().child("automaton").value_or(document_.root());
    for (const XmlElement state : parent.children("state")) read_state(state);
    if (initial_.empty()) document_.fail(parent.span(), kNoInitialState);
    const auto& [id, start] = *initial_.rbegin();
    automaton_.starts = {start.index};
    if (initial_.size() > 1) {
      warn(start.span,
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
    } else if (!edge.word.value.empty()) {
      warn_of_other_meanings(edge.word);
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
      warn(read.span,
           fmt::format("this edge is read as the range from {} to {}{}", describe_character(first),
                       describe_character(last), first > last ? ", which is empty" : ""),
           "write a range alone, as in [0-9], and give any other letter an edge of its own");
    }
    return {first, last};
  }

  void warn_of_other_meanings(const SourceText& read) {
    constexpr std::string_view kLeaveEmpty = "an edge that reads nothing is left empty";
    const std::string& word = read.value;
    if (looks_like_empty_word(word) && !context_.lists(utf8::decode(word, 0).value)) {
      const char* reading = utf8::length(word) == 1 ? "as a letter" : "letter by letter";
      return warn(read.span, fmt::format("'{}' is read {}", word, reading), kLeaveEmpty);
    }
    const auto holds = [&](std::string_view signs) {
      return std::ranges::any_of(signs, [&](char sign) {
        return word.find(sign) != std::string::npos && !context_.lists(sign);
      });
    };
    const bool is_range = word.size() == 3 && word[1] == '-' && holds("-");
    if (utf8::length(word) > 1 && (holds(",;+|/") || is_range)) {
      warn(read.span, "this list is read as one word", "give each letter an edge of its own");
    } else if (holds(" \t\r\n")) {
      warn(read.span, "the white space on this edge is read as a letter",
           "remove it, or write a space that is meant as [ - ]");
    }
  }

  // Finding a line is slow, so a warning that would be dropped as a repeat is not made.
  void warn(Span span, std::string_view message, std::string_view remedy) {
    if (!given_.insert(remedy).second) return;
    context_.warn(span, document_.located(span, message), {std::string(remedy)});
  }

  const XmlDocument& document_;
  ParseContext& context_;
  JflapStates states_;
  WrittenAutomaton automaton_;
  std::map<std::int32_t, Initial> initial_;  // by id
  std::set<std::string_view> given_;
};

// Version 8 keeps each kind of item in a <structure> of its own type.
std::vector<XmlElement> jflap_8_items(XmlElement structure, std::string_view type,
                                      std::string_view item) {
  for (const XmlElement part : structure.children("structure")) {
    if (part.attribute("type").value_or(SourceText{}).value == type) return part.children(item);
  }
  return {};
}

}  // namespace

WrittenAutomaton read_jflap_fa(const XmlDocument& document, ParseContext& context) {
  return JflapFaReader(document, context).run();
}

WrittenAutomaton read_jflap_fsa(const XmlDocument& document, XmlElement structure) {
  WrittenAutomaton automaton;
  JflapStates states(document);
  const auto index_of = [&](XmlElement state) {
    return states.index_of(state.required_child("id"));
  };
  for (const XmlElement state : jflap_8_items(structure, "state_set", "state")) {
    states.add(state.required_child("id").text(), state.required_child("name").text().value,
               automaton);
  }
  for (const XmlElement state : jflap_8_items(structure, "final_states", "state")) {
    automaton.states[index_of(state)].accepting = true;
  }
  for (const XmlElement state : jflap_8_items(structure, "start_state", "state")) {
    automaton.starts = {index_of(state)};
  }
  if (automaton.starts.empty()) document.fail(structure.span(), kNoInitialState);
  for (const XmlElement transition : jflap_8_items(structure, "transition_set", "fsa_trans")) {
    SourceText input = transition.required_child("input").text();
    // Its symbols may have several characters, and its sign for the empty word is a preference.
    if (utf8::length(input.value) > 1 || looks_like_empty_word(input.value)) {
      document.fail(input.span,
                    "in a file of JFLAP 8 (fsa), only an edge that is empty or has one letter is "
                    "supported",
                    ErrorKind::unsupported);
    }
    automaton.edges.push_back({index_of(transition.required_child("from")),
                               index_of(transition.required_child("to")), std::move(input)});
  }
  return automaton;
}

}  // namespace regmax::detail
