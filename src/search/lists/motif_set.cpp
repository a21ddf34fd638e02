#include "search/lists/motif_set.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "base/nucleotides.hpp"
#include "search/lists/rules.hpp"
#include "search/program.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// A seed with ambiguous letters is several keywords, up to this many.
constexpr std::size_t kMaxKeywordsOfSeed = 64;

// Comparing a motif takes some 15 ns, and a program of its own 0.5 to 5 ns for every byte. So the
// seeds of one motif may be found at up to this share of all places.
constexpr double kMaxSeedChance = 1.0 / 8;

// A seed this rare gains nothing from more letters.
constexpr double kRarestSeed = 1e-9;

// A seed that many motifs have, such as "https://www", is taken to be this common, however long.
constexpr double kSharedSeedChance = 1.0 / 2048;

// The chance that a place in a text has one of `symbols` symbols. The letters of prose are far from
// equally likely, so there are taken to be 16 of them.
double chance_of(std::size_t symbols, Folding::Kind kind) {
  const std::size_t alphabet = kind == Folding::Kind::nucleotides ? 4 : 16;
  return static_cast<double>(std::min(symbols, alphabet)) / static_cast<double>(alphabet);
}

std::bitset<0x80> ascii_members(const CharSet& set) {
  std::bitset<0x80> members;
  for (const auto [first, last] : set.ranges()) {
    for (char32_t value = first; value <= last && value < members.size(); ++value)
      members.set(value);
  }
  return members;
}

}  // namespace

MotifSet::MotifSet(const Pattern& pattern, const SearchOptions& options, Separator separator)
    : pattern_(pattern),
      expression_(&expression_of(pattern)),
      options_(options),
      separator_(separator),
      strands_(strands_of(pattern, options)),
      folding_(*expression_,
               pattern.options().dna ? Folding::Kind::nucleotides : Folding::kind_for(*expression_),
               separator) {
  std::ranges::transform(expression_->sets(), std::back_inserter(ascii_), ascii_members);
  if (options.mismatches == 0) return;
  for (const std::bitset<0x80>& set : ascii_) {
    common_bits_.push_back({common_bits(set, Strand::forward), common_bits(set, Strand::reverse)});
  }
}

// It goes by the bytes of the text, since both T and U lie opposite A.
MotifSet::CommonBits MotifSet::common_bits(const std::bitset<0x80>& set, Strand strand) {
  std::uint8_t in_all = 0x7F;
  std::uint8_t in_any = 0;
  for (std::uint8_t byte = 0; byte < 0x80; ++byte) {
    if (!set[strand == Strand::reverse ? opposite_base(static_cast<char>(byte)) : byte]) continue;
    in_all &= byte;
    in_any |= byte;
  }
  return {static_cast<std::uint8_t>((in_all | ~in_any) & 0x7F), in_all};
}

bool MotifSet::add(NodeId root, std::uint32_t pattern) {
  std::optional<std::vector<Motif>> motifs = motifs_of(*expression_, root);
  if (!motifs) return false;
  std::vector<Window> windows;
  for (const Motif& motif : *motifs) {
    if (!choose_windows(motif, windows)) return false;
  }
  std::span<const Window> rest = windows;
  for (Motif& motif : *motifs) {
    const auto count = static_cast<std::size_t>(options_.mismatches + 1);
    store(motif, pattern, rest.first(count));
    rest = rest.subspan(count);
  }
  return true;
}

// Adds a window in each of K + 1 equal parts of the motif, for K mismatches.
bool MotifSet::choose_windows(const Motif& motif, std::vector<Window>& windows) {
  const std::uint64_t length = motif.letters.size();
  if (length <= options_.mismatches) return false;
  const std::uint64_t parts = options_.mismatches + 1;
  double chance = 0;
  for (std::uint64_t part = 0; part < parts; ++part) {
    const Window window = best_window(motif.letters, std::uint32_t(length * part / parts),
                                      std::uint32_t(length * (part + 1) / parts));
    if (window.length == 0) return false;
    // Where the window is the whole motif, it is found no more often than the motif itself.
    if (window.length < length) chance += window.chance;
    windows.push_back(window);
  }
  // Motifs that could share a program would also share its cost. Those of DNA seldom can, since
  // each N in them multiplies its states.
  const bool could_share = options_.mismatches == 0 && !options_.separately &&
                           folding_.kind() != Folding::Kind::nucleotides;
  const double most = could_share ? kMaxSeedChance / kMaxFilteredGroup : kMaxSeedChance;
  // With `at`, only the ends of records are read.
  return chance <= most || options_.at != At::any;
}

// The window in [first, end) that is likely to be found least often.
MotifSet::Window MotifSet::best_window(std::span<const SetId> letters, std::uint32_t first,
                                       std::uint32_t end) {
  Window best;
  double least_chance = 1;
  for (std::uint32_t start = first, reached = first; reached < end && start < end; ++start) {
    const Window window = longest_window(letters, start, end);
    if (window.length == end - first) return window;
    // The tail of the last window is found wherever that is.
    if (window.length == 0 || start + window.length <= reached) continue;
    reached = start + window.length;
    const auto found = window_uses_.find(window.hash);
    const double uses = found == window_uses_.end() ? 0 : found->second;
    const double chance = window.chance + kSharedSeedChance * uses / (uses + 1);
    if (chance >= least_chance) continue;
    best = window;
    least_chance = chance;
    if (chance <= kRarestSeed) break;
  }
  ++window_uses_[best.hash];
  return best;
}

// The window that starts at `first`, less any last letters that make it no rarer.
MotifSet::Window MotifSet::longest_window(std::span<const SetId> letters, std::uint32_t first,
                                          std::uint32_t end) {
  constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  Window window{.first = first};
  Window rarest = window;
  std::size_t keywords = 1;
  while (first + window.length < end && window.length < KeywordList::kMaxLength) {
    const SetId letter = letters[first + window.length];
    const Folding::Spelling* spelling = folding_.spell(letter);
    if (spelling == nullptr) break;
    keywords *= spelling->symbols.size();
    if (keywords > kMaxKeywordsOfSeed) break;
    ++window.length;
    window.chance *= chance_of(spelling->symbols.size(), folding_.kind());
    window.hash = (window.hash + letter + 1) * kGoldenRatio;
    if (window.chance < rarest.chance) rarest = window;
  }
  return rarest;
}

void MotifSet::store(Motif& motif, std::uint32_t pattern, std::span<const Window> windows) {
  const auto length = static_cast<std::uint32_t>(motif.letters.size());
  for (const Window& window : windows) {
    for (const Strand strand : strands_) {
      const bool is_exact =
          add_keywords(std::span(motif.letters).subspan(window.first, window.length), strand);
      const bool is_whole = window.length == length;
      seeds_.push_back(
          {.motif = static_cast<std::uint32_t>(size()),
           .pattern = pattern,
           .length = length,
           .offset =
               strand == Strand::forward ? window.first : length - window.first - window.length,
           .strand = strand,
           .is_proof = is_whole && is_exact && motif.tests.empty() && options_.at == At::any});
      if (options_.mismatches > 0) glances_.push_back(glance_beside(seeds_.back(), window, motif));
      has_whole_seeds_ = has_whole_seeds_ && is_whole && strand == Strand::forward;
    }
  }
  longest_ = std::max<std::size_t>(longest_, length);
  for (const Motif::Test& test : motif.tests) margin_ = std::max(margin_, test.letters.size());
  letters_.insert(letters_.end(), motif.letters.begin(), motif.letters.end());
  std::ranges::move(motif.tests, std::back_inserter(tests_));
  motifs_.push_back({std::uint32_t(letters_.size()), std::uint32_t(tests_.size())});
}

// It takes the longer side of the seed.
MotifSet::Glance MotifSet::glance_beside(const Seed& seed, const Window& window,
                                         const Motif& motif) const {
  constexpr std::ptrdiff_t kSize = sizeof(Glance::bits);
  const std::uint32_t after = seed.length - seed.offset - window.length;
  Glance glance{.distance = after >= seed.offset ? std::ptrdiff_t(window.length) : -kSize};
  std::array<std::uint8_t, kSize> masks{};
  std::array<std::uint8_t, kSize> bits{};
  const bool is_reverse = seed.strand == Strand::reverse;
  for (std::ptrdiff_t i = 0; i < kSize; ++i) {
    const std::size_t place = seed.offset + glance.distance + i;
    if (place >= seed.length) continue;
    const SetId letter = motif.letters[is_reverse ? seed.length - 1 - place : place];
    masks[i] = common_bits_[letter][is_reverse ? 1 : 0].mask;
    bits[i] = common_bits_[letter][is_reverse ? 1 : 0].bits;
  }
  std::memcpy(&glance.mask, masks.data(), kSize);
  std::memcpy(&glance.bits, bits.data(), kSize);
  return glance;
}

// Adds every spelling of the letters, for the next seed. Returns whether they are all exact.
bool MotifSet::add_keywords(std::span<const SetId> letters, Strand strand) {
  std::size_t keywords = 1;
  bool is_exact = true;
  for (const SetId letter : letters) {
    const Folding::Spelling& spelling = *folding_.spell(letter);
    keywords *= spelling.symbols.size();
    is_exact = is_exact && spelling.is_exact;
  }
  std::array<Folding::Symbol, KeywordList::kMaxLength> symbols;
  const std::span keyword = std::span(symbols).first(letters.size());
  // The digits of `number`, in a mixed radix, choose a symbol for each letter.
  for (std::size_t number = 0; number < keywords; ++number) {
    std::size_t rest = number;
    for (std::size_t i = 0; i < letters.size(); ++i) {
      const std::vector<Folding::Symbol>& choices = folding_.spell(letters[i])->symbols;
      keyword[i] = choices[rest == 0 ? 0 : rest % choices.size()];
      if (rest != 0) rest /= choices.size();
      if (strand == Strand::reverse) keyword[i] = folding_.opposite(keyword[i]);
    }
    if (strand == Strand::reverse) std::ranges::reverse(keyword);
    list_.add(keyword, static_cast<std::uint32_t>(seeds_.size()));
  }
  return is_exact;
}

void MotifSet::compile(std::size_t table_size) {
  keywords_.emplace(std::exchange(list_, {}), folding_, table_size);
  window_uses_.clear();
}

}  // namespace regmax::detail
