#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>
#include <string>
#include <vector>

#include "support/generators.hpp"

namespace regmax::testing {

// An automaton whose edges read words, with its DOA text and a plain way to run it.
class RandomAutomaton {
 public:
  RandomAutomaton(Random& random, std::size_t states, std::size_t edges, const Strings& words)
      : edges_(states), starts_{random.below(states), random.below(states)} {
    for (std::size_t state = 0; state < states; ++state) {
      if (random.one_in(3)) accepting_.insert(state);
    }
    for (; edges > 0; --edges) {
      const std::size_t from = random.below(states);
      edges_[from].push_back({random.pick(words), random.below(states)});
    }
  }

  [[nodiscard]] std::string doa() const {
    std::string text = fmt::format("DOA: v1\nStart: {}\nAcceptance: {}\n--BEGIN--\n",
                                   fmt::join(starts_, " & "), fmt::join(accepting_, " & "));
    for (std::size_t state = 0; state < edges_.size(); ++state) {
      if (!edges_[state].empty()) text += fmt::format("State: {}\n", state);
      for (const auto& [word, to] : edges_[state]) {
        text += fmt::format("  -> {} {}\n", word.empty() ? "EPS" : word, to);
      }
    }
    return text + "--END--\n";
  }

  // JFLAP has one initial state, so one more leads to the starts. Names differ from ids.
  [[nodiscard]] std::string jflap() const {
    std::string text = "<structure><type>fa</type><state id='99' name='0'><initial/></state>";
    const auto add_edge = [&](std::size_t from, std::size_t to, std::string_view word) {
      text += fmt::format("<transition><from>{}</from><to>{}</to><read>{}</read></transition>",
                          from, to, word);
    };
    for (const std::size_t start : starts_) add_edge(99, start, "");
    for (std::size_t state = 0; state < edges_.size(); ++state) {
      text += fmt::format("<state id='{}' name='{}'>{}</state>", state, state + 1,
                          accepting_.contains(state) ? "<final/>" : "");
      for (const auto& [word, to] : edges_[state]) add_edge(state, to, word);
    }
    return text + "</structure>";
  }

  [[nodiscard]] bool accepts(std::string_view text) const {
    using Place = std::pair<std::size_t, std::size_t>;  // a state, and how much has been read
    std::vector<Place> open;
    open.reserve(starts_.size());
    for (const std::size_t start : starts_) open.emplace_back(start, 0);
    std::set<Place> seen;
    while (!open.empty()) {
      const auto [state, read] = open.back();
      open.pop_back();
      if (!seen.emplace(state, read).second) continue;
      if (read == text.size() && accepting_.contains(state)) return true;
      for (const auto& [word, to] : edges_[state]) {
        if (text.substr(read).starts_with(word)) open.emplace_back(to, read + word.size());
      }
    }
    return false;
  }

 private:
  struct Edge {
    std::string word;
    std::size_t to;
  };

  std::vector<std::vector<Edge>> edges_;  // by state
  std::set<std::size_t> starts_;
  std::set<std::size_t> accepting_;
};

}  // namespace regmax::testing
