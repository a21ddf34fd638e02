#include "support/best_pieces.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <utility>

#include "automaton/operations.hpp"
#include "base/utf8.hpp"

namespace regmax::testing {
namespace {

using detail::Nfa;
using detail::State;
using detail::StateId;

// A score, and minus the edits, so that the greater pair is the better one.
using Worth = std::pair<std::int64_t, std::int64_t>;
using Worths = std::vector<std::optional<Worth>>;  // by state

bool raise(std::optional<Worth>& worth, Worth offered) {
  if (worth && *worth >= offered) return false;
  worth = offered;
  return true;
}

// Aligns a piece as a whole with all the words of an automaton, one character after another.
class WholeAlignment {
 public:
  WholeAlignment(const Nfa& nfa, std::int64_t penalty)
      : nfa_(&nfa), penalty_(penalty), worths_(nfa.size()) {
    if (nfa.size() > 0) worths_[nfa.start()] = Worth{0, 0};
    delete_letters();
  }

  void read(char32_t character) {
    Worths next(nfa_->size());
    for (StateId id = 0; id < nfa_->size(); ++id) {
      if (!worths_[id]) continue;
      const State& state = nfa_->states[id];
      const Worth worth = *worths_[id];
      raise(next[id], edited(worth));
      if (!state.reads()) continue;
      const bool matches = nfa_->set(state).contains(character);
      raise(next[state.next], matches ? Worth{worth.first + 1, worth.second} : edited(worth));
    }
    worths_ = std::move(next);
    delete_letters();
  }

  [[nodiscard]] std::optional<Worth> worth() const {
    std::optional<Worth> best;
    for (StateId id = 0; id < nfa_->size(); ++id) {
      if (nfa_->states[id].accepts() && worths_[id]) raise(best, *worths_[id]);
    }
    return best;
  }

 private:
  [[nodiscard]] Worth edited(Worth worth) const {
    return {worth.first - penalty_, worth.second - 1};
  }

  void delete_letters() {
    for (bool has_changed = true; std::exchange(has_changed, false);) {
      for (StateId id = 0; id < nfa_->size(); ++id) {
        if (!worths_[id]) continue;
        const State& state = nfa_->states[id];
        const Worth worth = state.reads() ? edited(*worths_[id]) : *worths_[id];
        state.for_each_successor([&](StateId next) { has_changed |= raise(worths_[next], worth); });
      }
    }
  }

  const Nfa* nfa_;
  std::int64_t penalty_;
  Worths worths_;
};

Nfa words_of(const Pattern& pattern, Of of) {
  Nfa nfa = detail::language_nfa(pattern);
  if (of == Of::prefix || of == Of::factor) nfa = detail::prefix_closure(std::move(nfa));
  if (of == Of::suffix || of == Of::factor) nfa = detail::suffix_closure(std::move(nfa));
  return nfa;
}

using PiecesByPlace = std::map<std::pair<std::uint64_t, std::uint64_t>, Match>;

// The patterns of a list come in order, so the first with a score keeps the piece.
void add_piece(PiecesByPlace& pieces, const Match& piece) {
  Match& known = pieces.try_emplace({piece.start, piece.end}, piece).first->second;
  if (piece.score > known.score) known = piece;
  if (piece.score == known.score) known.edits = std::min(known.edits, piece.edits);
}

// `text` is that of the strand, and so are the places of the pieces.
void add_pieces(PiecesByPlace& pieces, const Nfa& nfa, std::uint32_t pattern,
                const SearchOptions& options, std::string_view text) {
  const bool starts_text = options.at == At::start || options.at == At::whole;
  const bool ends_text = options.at == At::end || options.at == At::whole;
  for (std::size_t start = 0; start < text.size() && (start == 0 || !starts_text);
       start += utf8::decode(text, start).size) {
    WholeAlignment alignment(nfa, static_cast<std::int64_t>(*options.penalty));
    Match piece{.start = start, .end = start, .pattern = pattern};
    while (piece.end < text.size()) {
      const auto [character, size] = utf8::decode(text, piece.end);
      if (character == utf8::kInvalid) break;
      alignment.read(character);
      piece.end += size;
      ++piece.length;
      const std::optional<Worth> worth = alignment.worth();
      if (!worth || std::cmp_less(worth->first, options.min_score.value_or(1))) continue;
      piece.score = static_cast<std::uint64_t>(worth->first);
      piece.edits = static_cast<std::uint32_t>(-worth->second);
      if (piece.end == text.size() || !ends_text) add_piece(pieces, piece);
    }
  }
}

// The best piece, and then the same to its left and to its right.
void add_list(std::vector<Match>& list, const PiecesByPlace& by_place, Strand strand,
              std::size_t text_size) {
  std::vector<Match> pieces;
  for (auto [place, piece] : by_place) {
    piece.strand = strand;
    if (strand == Strand::reverse) {
      piece.start = text_size - place.second;
      piece.end = text_size - place.first;
    }
    pieces.push_back(piece);
  }
  while (!pieces.empty()) {
    const Match best = list.emplace_back(*std::ranges::min_element(pieces, is_better_piece));
    std::erase_if(pieces, [&](const Match& piece) {
      return piece.start < best.end && best.start < piece.end;
    });
  }
}

}  // namespace

bool is_better_piece(const Match& left, const Match& right) {
  return std::tie(right.score, left.length, left.start, left.strand, left.pattern) <
         std::tie(left.score, right.length, right.start, right.strand, right.pattern);
}

BestPieces::BestPieces(std::span<const Pattern> patterns, const SearchOptions& options,
                       std::string_view text) {
  const bool is_dna = patterns.front().options().dna;
  const Strand strands = options.strand.value_or(is_dna ? Strand::both : Strand::forward);
  for (const Strand strand : {Strand::forward, Strand::reverse}) {
    if (strands != strand && strands != Strand::both) continue;
    const std::string read =
        strand == Strand::reverse ? reverse_complement(text) : std::string(text);
    PiecesByPlace pieces;
    for (std::uint32_t index = 0; index < patterns.size(); ++index) {
      add_pieces(pieces, words_of(patterns[index], options.of), index, options, read);
      if (options.separately) add_list(all, std::exchange(pieces, {}), strand, text.size());
    }
    add_list(all, pieces, strand, text.size());
  }
  std::ranges::sort(all, {}, [](const Match& piece) {
    return std::tuple(piece.start, piece.strand, piece.pattern);
  });
  if (!all.empty()) best = *std::ranges::min_element(all, is_better_piece);
}

}  // namespace regmax::testing
