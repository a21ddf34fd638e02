// Many motifs, compiled to be found in one pass.
//
// Each motif has keywords, its *seeds*, one of which is in every match. A word is its own seed. A
// primer with two mismatches has three, since one of its thirds must be exact. Where a seed is
// found, the motif is compared with the text.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "regmax/pattern.hpp"
#include "regmax/search.hpp"
#include "search/lists/folding.hpp"
#include "search/lists/keywords.hpp"
#include "search/lists/motifs.hpp"

namespace regmax::detail {

// What `MotifSet::mismatches_at` gives for a motif that does not match.
inline constexpr std::uint32_t kNoMatch = ~std::uint32_t{0};

class MotifSet {
 public:
  struct Seed {
    std::uint32_t motif;
    std::uint32_t pattern;
    std::uint32_t length;  // of the motif
    std::uint32_t offset;  // from the start of a match, on the forward strand
    Strand strand;
    bool is_proof;  // The motif matches wherever the seed is found.
  };

  MotifSet(const Pattern& pattern, const SearchOptions& options, Separator separator);

  // Takes the subexpression at `root` if it is a union of motifs whose seeds are rare enough.
  bool add(NodeId root, std::uint32_t pattern);
  // Comes after the last `add`.
  void compile(std::size_t table_size);

  [[nodiscard]] std::size_t size() const { return motifs_.size() - 1; }
  [[nodiscard]] const SearchOptions& options() const { return options_; }
  [[nodiscard]] Separator separator() const { return separator_; }
  // Their payloads are the indexes of seeds.
  [[nodiscard]] const Keywords& keywords() const { return *keywords_; }
  [[nodiscard]] const Seed& seed(std::uint32_t index) const { return seeds_[index]; }
  // Whether every seed is a whole motif on the forward strand.
  [[nodiscard]] bool has_whole_seeds() const { return has_whole_seeds_; }
  [[nodiscard]] bool has_reverse_strand() const { return strands_.back() == Strand::reverse; }

  [[nodiscard]] std::size_t longest() const { return longest_; }
  // A match depends on no more characters than these on either side of it.
  [[nodiscard]] std::size_t margin() const { return margin_; }

  // Compares the seed's motif with the text at `start`. The ends of `text` count as those of a
  // record.
  template <typename Letter>
  [[nodiscard]] std::uint32_t mismatches_at(const Seed& seed, std::span<const Letter> text,
                                            std::size_t start) const;

  // Whether a glance shows that `mismatches_at` need not be asked, for the seed with this index.
  template <typename Letter>
  [[nodiscard]] bool is_ruled_out(std::uint32_t seed, std::span<const Letter> text,
                                  std::size_t place) const {
    if constexpr (sizeof(Letter) == 1) {
      if (glances_.empty()) return false;
      const Glance& glance = glances_[seed];
      const std::size_t at = place + glance.distance;
      return at < text.size() && text.size() - at >= sizeof glance.bits &&
             glance.mismatches(&text[at]) > options_.mismatches;
    }
    return false;
  }

 private:
  // Where a motif's letters and tests start. They end where those of the next one start.
  struct Stored {
    std::uint32_t letters;
    std::uint32_t tests;
  };
  // The letters of a motif that make a seed, and how likely a place in a text is to have it.
  struct Window {
    std::uint32_t first = 0;
    std::uint32_t length = 0;
    double chance = 1;
    std::uint64_t hash = 0;  // of the letters
  };
  // Eight letters of a motif beside its seed, which reject most places without a branch for each.
  // A byte of ASCII text is a mismatch if it differs from `bits` in the bits of `mask`.
  struct Glance {
    std::uint64_t mask = 0;
    std::uint64_t bits = 0;
    std::ptrdiff_t distance = 0;  // from the start of the seed

    // Gives no more than the motif has.
    [[nodiscard]] std::uint32_t mismatches(const std::uint8_t* text) const {
      constexpr std::uint64_t kOnes = 0x0101010101010101;
      std::uint64_t word = 0;
      std::memcpy(&word, text, sizeof word);
      const std::uint64_t differing = (((word ^ bits) & mask) + 0x7F * kOnes) >> 7 & kOnes;
      return static_cast<std::uint32_t>(differing * kOnes >> 56);
    }
  };

  // The bits in which all the ASCII bytes that match a set agree, and their values.
  struct CommonBits {
    std::uint8_t mask;
    std::uint8_t bits;
  };

  template <typename Letter>
  class StrandText;

  static CommonBits common_bits(const std::bitset<0x80>& set, Strand strand);

  bool choose_windows(const Motif& motif, std::vector<Window>& windows);
  Window best_window(std::span<const SetId> letters, std::uint32_t first, std::uint32_t end);
  Window longest_window(std::span<const SetId> letters, std::uint32_t first, std::uint32_t end);
  void store(Motif& motif, std::uint32_t pattern, std::span<const Window> windows);
  [[nodiscard]] Glance glance_beside(const Seed& seed, const Window& window,
                                     const Motif& motif) const;
  bool add_keywords(std::span<const SetId> letters, Strand strand);

  [[nodiscard]] bool has(SetId set, char32_t character) const {
    return character < 0x80 ? ascii_[set][character] : expression_->sets()[set].contains(character);
  }
  template <typename Letter>
  [[nodiscard]] bool passes(const Motif::Test& test, const StrandText<Letter>& text) const;

  Pattern pattern_;
  const Expression* expression_;
  SearchOptions options_;
  Separator separator_;
  std::vector<Strand> strands_;
  Folding folding_;
  std::vector<std::bitset<0x80>> ascii_;  // by set
  std::vector<std::array<CommonBits, 2>>
      common_bits_;  // likewise, forward and reverse, for glances

  std::vector<Stored> motifs_{Stored{}};
  std::vector<SetId> letters_;
  std::vector<Motif::Test> tests_;
  std::vector<Seed> seeds_;
  std::vector<Glance> glances_;  // by seed, if there are mismatches
  std::size_t longest_ = 0;
  std::size_t margin_ = 1;
  bool has_whole_seeds_ = true;

  KeywordList list_;                                              // until it is compiled
  std::unordered_map<std::uint64_t, std::uint32_t> window_uses_;  // likewise, by hash
  std::optional<Keywords> keywords_;
};

}  // namespace regmax::detail
