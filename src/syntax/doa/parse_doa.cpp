// An automaton in the format of the MIPT course:
//
//   DOA: v1
//   Start: 0
//   Acceptance: 1 & 2
//   --BEGIN--
//   State: 0
//       -> ab 0
//       -> EPS 1
//   --END--

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "base/cancel.hpp"
#include "base/utf8.hpp"
#include "syntax/doa/doa.hpp"
#include "syntax/doa/doa_lines.hpp"
#include "syntax/parse.hpp"
#include "syntax/slips/lookalikes.hpp"

namespace regmax::detail {
namespace {

class DoaParser {
 public:
  DoaParser(std::string_view source, ParseContext& context) : lines_(source), context_(context) {}

  WrittenAutomaton run() && {
    read_version();
    read_header();
    read_body();
    if (lines_.next()) lines_.fail(lines_.rest(), "there is text after '--END--'");
    return std::move(automaton_);
  }

 private:
  struct NamedState {
    std::uint32_t id = 0;
    std::size_t listed_on = 0;  // the line of its 'State:', or 0
  };

  void read_version() {
    if (!lines_.next() || !lines_.eat("DOA:")) {
      lines_.fail(lines_.rest(), "an automaton starts with 'DOA: v1'");
    }
    if (lines_.take_word() != "v1")
      lines_.fail(lines_.line(), "the only known version is 'DOA: v1'");
    lines_.expect_end("'DOA: v1' has a line to itself");
  }

  // Moves to the next line, and tells whether it is not yet `mark`.
  bool next_line_before(std::string_view mark) {
    if (!lines_.next()) lines_.fail(lines_.rest(), fmt::format("the file ends without '{}'", mark));
    if (!lines_.eat(mark)) return true;
    lines_.expect_end(fmt::format("'{}' has a line to itself", mark));
    return false;
  }

  void read_header() {
    bool has_start = false;
    bool has_acceptance = false;
    while (next_line_before("--BEGIN--")) {
      if (eat_once("Start:", has_start)) {
        if (lines_.rest().empty()) lines_.fail(lines_.line(), "'Start:' needs a state");
        automaton_.starts = read_states();
      } else if (eat_once("Acceptance:", has_acceptance)) {
        for (const std::uint32_t state : read_states()) automaton_.states[state].accepting = true;
      } else {
        lines_.fail(lines_.line(), "expected 'Start:', 'Acceptance:' or '--BEGIN--'");
      }
    }
    if (!has_start || !has_acceptance) {
      lines_.fail(lines_.line(), fmt::format("'{}' must come before '--BEGIN--'",
                                             has_start ? "Acceptance:" : "Start:"));
    }
  }

  bool eat_once(std::string_view key, bool& is_seen) {
    if (!lines_.eat(key)) return false;
    if (std::exchange(is_seen, true)) {
      lines_.fail(lines_.line(), fmt::format("a second '{}'; join the states with '&'", key));
    }
    return true;
  }

  std::vector<std::uint32_t> read_states() {
    std::vector<std::uint32_t> states;
    if (lines_.rest().empty()) return states;
    do {
      const std::string_view name = read_name("'&' needs a state on each side");
      listed_in_header_.emplace_back(name, lines_.number());
      states.push_back(state_named(name).id);
    } while (lines_.eat("&"));
    lines_.expect_end("states are separated by '&'");
    return states;
  }

  std::string_view read_name(std::string_view complaint) {
    const std::string_view name = lines_.take_word('&');
    if (name.empty()) lines_.fail(lines_.line(), complaint);
    return name;
  }

  void read_body() {
    std::optional<std::uint32_t> from;
    while (next_line_before("--END--")) {
      if (lines_.eat("State:")) {
        from = read_state();
      } else if (!lines_.eat("->")) {
        lines_.fail(lines_.line(), "expected 'State: NAME', '-> WORD STATE' or '--END--'");
      } else if (from) {
        read_edge(*from);
      } else {
        lines_.fail(lines_.line(), "an edge needs a 'State:' line before it");
      }
    }
    warn_of_commas();
  }

  std::uint32_t read_state() {
    const std::string_view name = read_name("'State:' needs a name");
    lines_.expect_end("'State:' takes one name");
    NamedState& state = state_named(name);
    if (state.listed_on != 0) {
      lines_.fail(name, fmt::format("this state is listed on line {} already", state.listed_on));
    }
    state.listed_on = lines_.number();
    return state.id;
  }

  void read_edge(std::uint32_t from) {
    const std::string_view word = lines_.take_word();
    const std::uint32_t to =
        state_named(read_name("an edge needs a word or EPS, and then the state that it leads to"))
            .id;
    lines_.expect_end("an edge has one word and leads to one state");
    automaton_.edges.push_back(
        {from, to, {std::string(word == "EPS" ? "" : word), lines_.span_of(word)}});
    warn_of_other_empty_word(word);
    if (word.size() > 2 && word[1] == ',' && !context_.lists(',')) {
      context_.warn(lines_.span_of(word),
                    fmt::format("line {}: this list is read as one word", lines_.number()),
                    {"give each letter an edge of its own"});
    }
  }

  void warn_of_other_empty_word(std::string_view word) {
    if (word != "eps" && word != "Eps" && word != "ε" && word != "ϵ" && word != "λ") return;
    if (context_.lists(utf8::decode(word, 0).value)) return;
    context_.warn(lines_.span_of(word),
                  fmt::format("line {}: '{}' is read letter by letter", lines_.number(), word),
                  {"the empty word is written EPS"});
  }

  // Such a name is right where it stands for a subset, and is then used by the edges too.
  void warn_of_commas() {
    std::vector<bool> has_edge(automaton_.states.size());
    for (const WrittenAutomaton::Edge& edge : automaton_.edges)
      has_edge[edge.from] = has_edge[edge.to] = true;
    for (const auto& [name, line] : listed_in_header_) {
      const NamedState& state = state_named(name);
      if (has_edge[state.id] || state.listed_on != 0) continue;
      if (name.find_first_of(",;") == std::string_view::npos) continue;
      context_.warn(lines_.span_of(name),
                    fmt::format("line {}: this list is read as the name of one state", line),
                    {"states are separated by '&'"});
    }
  }

  // A Latin and a Cyrillic A are two states, and one of them is then cut off.
  void warn_of_lookalike(std::string_view name) {
    std::optional<Warning> warning = names_.add(name, lines_.span_of(name));
    if (!warning) return;
    warning->message = fmt::format("line {}: {}", lines_.number(), warning->message);
    context_.warn(*std::move(warning));
  }

  NamedState& state_named(std::string_view name) {
    const auto [entry, is_new] = states_.try_emplace(name);
    if (is_new) {
      poll_cancel_after(8);
      entry->second.id = static_cast<std::uint32_t>(automaton_.states.size());
      automaton_.states.push_back({std::string(name)});
      if (context_.watches_letters()) warn_of_lookalike(name);
    }
    return entry->second;
  }

  DoaLines lines_;
  ParseContext& context_;
  WrittenAutomaton automaton_;
  std::unordered_map<std::string_view, NamedState> states_;
  StateNames names_;
  std::vector<std::pair<std::string_view, std::size_t>> listed_in_header_;  // with their lines
};

}  // namespace

WrittenAutomaton read_doa(std::string_view source, ParseContext& context) {
  return DoaParser(source, context).run();
}

Expression parse_doa(std::string_view source, ParseContext& context) {
  return as_diagram(read_doa(source, context), context);
}

}  // namespace regmax::detail
