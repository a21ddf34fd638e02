#include "search/skip/gram_filter.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <map>
#include <utility>

namespace regmax::detail {
namespace {

using Word = GramFilter::Word;
using Bytes = std::array<char, GramFilter::kMaxSize>;
constexpr Word kHighBits = 0x8080808080808080;

// A sample that passes by a collision costs a window, as much as thirty that do not.
constexpr std::size_t kSlotsPerGram = 512;
constexpr std::size_t kMinSlots = 1 << 13;
constexpr std::size_t kMaxSlots = 1 << 18;
constexpr std::size_t kMaxGrams = 1 << 15;

// The symbols of bytes, by their bits in a mask.
using Codes = std::map<char, ClassId>;

// The same by fewer bits, unless those confuse two symbols.
std::optional<Codes> masked(const Codes& codes, std::uint8_t mask) {
  Codes fewer;
  for (const auto& [code, symbol] : codes) {
    if (fewer.emplace(static_cast<char>(code & mask), symbol).first->second != symbol) return {};
  }
  return fewer;
}

// Drops the bits that only multiply the grams, as that of a letter's case does under `(?i)`.
std::uint8_t drop_idle_bits(Codes& codes) {
  std::uint8_t mask = 0xFF;
  for (int bit = 6; bit >= 0; --bit) {
    const auto without = static_cast<std::uint8_t>(mask & ~(1U << bit));
    std::optional<Codes> fewer = masked(codes, without);
    if (!fewer || fewer->size() == codes.size()) continue;
    codes = *std::move(fewer);
    mask = without;
  }
  return mask;
}

// Whether the DFA lives on few enough grams of codes. If so, all their transitions have been built.
bool has_few_grams(BackwardDfa& factors, const Codes& codes, std::size_t gram_size) {
  std::map<BackwardDfa::Row, std::size_t> ways{{factors.start(), 1}};
  for (std::size_t size = 0; size < gram_size; ++size) {
    std::size_t total = 0;
    for (const auto& [state, count] : std::exchange(ways, {})) {
      for (const auto& [code, symbol] : codes) {
        const std::optional<BackwardDfa::Row> next = factors.next(state, symbol);
        if (next == BackwardDfa::kDead) continue;
        total += count;
        if (!next || total > kMaxGrams) return false;
        ways[*next] += count;
      }
    }
  }
  return true;
}

std::vector<Word> grams_of(BackwardDfa& factors, const Codes& codes, std::size_t gram_size) {
  struct Suffix {
    Bytes bytes;
    std::size_t start;
    BackwardDfa::Row state;
  };
  std::vector<Word> grams;
  std::vector<Suffix> suffixes{{{}, gram_size, factors.start()}};
  while (!suffixes.empty()) {
    Suffix suffix = suffixes.back();
    suffixes.pop_back();
    if (suffix.start == 0) {
      grams.push_back(std::bit_cast<Word>(suffix.bytes));
      continue;
    }
    for (const auto& [code, symbol] : codes) {
      const BackwardDfa::Row next = *factors.next(suffix.state, symbol);
      suffix.bytes[suffix.start - 1] = code;
      if (next != BackwardDfa::kDead) suffixes.push_back({suffix.bytes, suffix.start - 1, next});
    }
  }
  return grams;
}

}  // namespace

std::optional<GramFilter> GramFilter::make(const Program& program, std::size_t gram_size,
                                           BackwardDfa& factors) {
  Codes codes;
  for (int byte = 0; byte < 0x80; ++byte) {
    const ClassId symbol = program.symbols.of_ascii(static_cast<char>(byte));
    if (factors.next(factors.start(), symbol) != BackwardDfa::kDead) {
      codes.emplace(static_cast<char>(byte), symbol);
    }
  }
  GramFilter filter;
  filter.gram_size_ = gram_size;
  Bytes mask{};
  std::fill_n(mask.begin(), gram_size, static_cast<char>(drop_idle_bits(codes)));
  filter.mask_ = std::bit_cast<Word>(mask);
  if (!has_few_grams(factors, codes, gram_size)) return std::nullopt;
  const std::vector<Word> grams = grams_of(factors, codes, gram_size);

  filter.slots_.resize(
      std::clamp(std::bit_ceil(grams.size() * kSlotsPerGram), kMinSlots, kMaxSlots));
  filter.shift_ = 64 - std::countr_zero(filter.slots_.size());
  for (const Word gram : grams) filter.slots_[filter.slot_of(gram)] = 1;
  filter.passes_non_ascii_ = std::ranges::any_of(program.nfa.sets, [](const CharSet& set) {
    return !set.empty() && set.ranges().back().last > 0x7F;
  });
  return filter;
}

Bounds GramFilter::bounds(std::string_view text, std::size_t wanted_length) const {
  if (wanted_length < gram_size_) return {};
  const std::size_t step = wanted_length - gram_size_ + 1;
  return {passes_non_ascii_ ? first_passing<true>(text, step) : first_passing<false>(text, step)};
}

double GramFilter::nanoseconds_per_byte(std::size_t wanted_length) const {
  return 0.8 / static_cast<double>(std::max(wanted_length, gram_size_) - gram_size_ + 1);
}

std::size_t GramFilter::slot_of(Word gram) const {
  constexpr Word kGoldenRatio = 0x9E3779B97F4A7C15;
  return static_cast<std::size_t>((gram & mask_) * kGoldenRatio >> shift_);
}

// The place after the start of the last sample that fails, before one that passes or does not fit.
template <bool kPassesNonAscii>
std::size_t GramFilter::first_passing(std::string_view text, std::size_t step) const {
  const auto passes = [&](std::size_t end) -> Word {
    Word gram = 0;
    std::memcpy(&gram, text.data() + end - 1, sizeof(gram));
    return slots_[slot_of(gram)] | (kPassesNonAscii ? gram & mask_ & kHighBits : 0);
  };
  const std::size_t places = text.size() - std::min(text.size(), kMaxSize - 1);
  std::size_t at = 0;
  while (step <= (places - at) / 4 && (passes(at + step) | passes(at + 2 * step) |
                                       passes(at + 3 * step) | passes(at + 4 * step)) == 0) {
    at += 4 * step;
  }
  while (step <= places - at && passes(at + step) == 0) at += step;
  return at;
}

}  // namespace regmax::detail
