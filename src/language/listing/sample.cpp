// Draws a word by walking its path in a WordGraph, where each word has one. Each edge is taken in
// proportion to the words behind it, in exact arithmetic, so that every word is equally likely.

#include <algorithm>
#include <random>

#include "base/utf8.hpp"
#include "language/listing/natural.hpp"
#include "language/listing/word_source.hpp"

namespace regmax {
namespace {

using namespace detail;

bool has_choice(const WordGraph::Node& node) {
  return node.edges.size() + (node.accepts ? 1 : 0) > 1;
}

class Sampler final : public WordSource {
 public:
  Sampler(WordGraph graph, std::uint64_t seed, std::uint64_t max_memory)
      : graph_(std::move(graph)), sizes_(sizes_of(graph_.sets)), engine_(seed) {
    if (std::ranges::none_of(graph_.nodes, has_choice)) return;
    std::vector<bool> is_weighed(graph_.nodes.size());
    for (WordGraph::Id id = 0; id < graph_.nodes.size(); ++id) {
      if (!has_choice(graph_.nodes[id])) continue;
      is_weighed[id] = true;
      for (const WordDfa::Edge edge : graph_.nodes[id].edges) is_weighed[edge.to] = true;
    }
    Budget budget(max_memory);
    counts_ = words_from_nodes(graph_, is_weighed, budget);
  }

  const Word* next() override {
    if (graph_.nodes.empty()) return nullptr;
    poll_cancel_after(16);
    characters_.clear();
    auto id = static_cast<WordGraph::Id>(graph_.nodes.size() - 1);
    while (const WordDfa::Edge* edge = draw_edge(id)) {
      characters_ += draw_character(edge->set);
      id = edge->to;
    }
    if (graph_.direction == Direction::backward) std::ranges::reverse(characters_);
    word_ = {characters_.size()};
    if (word_.length <= kMaxTextLength) {
      word_.text.emplace();
      for (const char32_t character : characters_) utf8::append(*word_.text, character);
    }
    return &word_;
  }

 private:
  // The standard fixes what the engine gives, but not what its distributions make of that.
  // So these two draw again whatever would be unfair.
  std::uint64_t below(std::uint64_t bound) {
    const std::uint64_t unfair = (0 - bound) % bound;
    std::uint64_t value = engine_();
    while (value < unfair) value = engine_();
    return value % bound;
  }

  Natural below(const Natural& bound) {
    const std::size_t top_bit = msb(bound);
    Natural value;
    do {
      poll_cancel_after(8 * size_of(bound));
      chunks_.assign(1, engine_() >> (63 - top_bit % 64));
      while (chunks_.size() <= top_bit / 64) chunks_.push_back(engine_());
      import_bits(value, chunks_.begin(), chunks_.end());
    } while (value >= bound);
    return value;
  }

  // Null to end the word here.
  const WordDfa::Edge* draw_edge(WordGraph::Id id) {
    const WordGraph::Node& node = graph_.nodes[id];
    if (!has_choice(node)) return node.edges.empty() ? nullptr : &node.edges.front();
    Natural rank = below(counts_[id]);
    for (const WordDfa::Edge& edge : node.edges) {
      poll_cancel_after(8 + size_of(rank));
      const Natural weight = counts_[edge.to] * sizes_[edge.set];
      if (rank < weight) return &edge;
      rank -= weight;
    }
    return nullptr;
  }

  char32_t draw_character(SetId set) {
    const std::span<const CharRange> ranges = graph_.sets[set].ranges();
    poll_cancel_after(4 + ranges.size());
    auto rank = static_cast<char32_t>(below(std::uint64_t{sizes_[set]}));
    auto range = ranges.begin();
    for (; rank > range->last - range->first; ++range) rank -= range->last - range->first + 1;
    return range->first + rank;
  }

  WordGraph graph_;
  std::vector<std::uint32_t> sizes_;  // by set
  std::vector<Natural> counts_;       // by node, where a choice needs them
  std::mt19937_64 engine_;
  Word word_;

  // Kept only for their memory.
  std::u32string characters_;
  std::vector<std::uint64_t> chunks_;
};

}  // namespace

Words sample(const Pattern& pattern, std::uint64_t seed, const WordOptions& options) {
  const WordQuestion question = question_of(pattern, options);
  if (question.lengths.min > question.lengths.max) return Words(nullptr);
  std::optional<WordGraph> graph =
      word_graph(automata_of(question), question.lengths, options.max_memory);
  if (!graph) {
    throw Error(ErrorKind::argument, "there are infinitely many words to draw from")
        .with_advice({"bound them with ", Setting{"max-length"}});
  }
  return Words(std::make_unique<Sampler>(std::move(*graph), seed, options.max_memory));
}

}  // namespace regmax
