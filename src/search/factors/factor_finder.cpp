#include "search/factors/factor_finder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "base/nucleotides.hpp"
#include "base/utf8.hpp"
#include "search/factors/suffix_automaton.hpp"
#include "search/stages.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

using Factor = SuffixAutomaton::Factor;

// The DFA and its filters are as quick on fewer letters.
constexpr std::size_t kLeastLetters = 64;
// The automaton has up to twice as many transitions, of four bytes each.
constexpr std::size_t kMostEdges = std::size_t{1} << 25;

// A pattern that is one or more words, as one strand reads it.
struct SpeltWords {
  std::array<SuffixAutomaton::Letter, 256> letter_of{};  // by byte
  std::size_t letters = 1;
  std::vector<SuffixAutomaton::Letter> words;

  // Fails if the set is not ASCII, or overlaps an earlier one.
  bool add_letter(const CharSet& set) {
    for (const auto [first, last] : set.ranges()) {
      if (last > 0x7F) return false;
      for (char32_t member = first; member <= last; ++member) {
        if (std::exchange(letter_of[member], static_cast<SuffixAutomaton::Letter>(letters)) !=
            SuffixAutomaton::kOtherLetter)
          return false;
      }
    }
    ++letters;
    return true;
  }

  void turn_to_reverse_strand() {
    const auto forward = letter_of;
    for (std::size_t byte = 0; byte < 0x80; ++byte) {
      letter_of[byte] = forward[static_cast<std::uint8_t>(opposite_base(static_cast<char>(byte)))];
    }
    std::ranges::reverse(words);
  }
};

std::optional<SpeltWords> spelt_words(const Expression& expression) {
  SpeltWords spelt;
  std::vector<SuffixAutomaton::Letter> letter_of_set(expression.sets().size());
  std::vector<bool> starts_word(expression.size());
  std::vector<NodeId> firsts;  // of the operands that wait for their operator
  for (NodeId node = 0; node < expression.size(); ++node) {
    const Op op = expression.op(node);
    if (op == Op::character) {
      firsts.push_back(node);
      continue;
    }
    const bool joins_words = op == Op::concatenate &&
                             expression.op(expression.left(node)) != Op::alternate &&
                             expression.op(Expression::right(node)) != Op::alternate;
    if (!joins_words && op != Op::alternate) return std::nullopt;
    starts_word[firsts.back()] = !joins_words;
    firsts.pop_back();
  }
  for (NodeId node = 0; node < expression.size(); ++node) {
    if (expression.op(node) != Op::character) continue;
    if (starts_word[node]) spelt.words.push_back(SuffixAutomaton::kOtherLetter);
    SuffixAutomaton::Letter& letter = letter_of_set[expression.set_id(node)];
    if (letter == SuffixAutomaton::kOtherLetter) {
      letter = static_cast<SuffixAutomaton::Letter>(spelt.letters);
      if (!spelt.add_letter(expression.set(node))) return std::nullopt;
    }
    spelt.words.push_back(letter);
  }
  return spelt;
}

// The hashes of the words' grams of one size.
class WordGrams {
 public:
  // So many bytes are loaded for a gram of any size.
  static constexpr std::size_t kMaxSize = 16;

  WordGrams(const SpeltWords& spelt, std::size_t size) {
    // The bits in which two bytes of one letter differ, as that of the case does, are left out.
    std::array<std::uint8_t, 256> byte_of{};
    std::uint8_t ignored = 0;
    for (std::size_t byte = 0; byte < 0x80; ++byte)
      byte_of[spelt.letter_of[byte]] = static_cast<std::uint8_t>(byte);
    for (std::size_t byte = 0; byte < 0x80; ++byte) {
      if (spelt.letter_of[byte] != SuffixAutomaton::kOtherLetter)
        ignored |= static_cast<std::uint8_t>(byte ^ byte_of[spelt.letter_of[byte]]);
    }
    std::memset(mask_.data(), static_cast<std::uint8_t>(~ignored), size);

    constexpr std::size_t kBitsPerGram = 128;
    constexpr std::size_t kMaxBits = std::size_t{1} << 27;
    bits_.resize(
        std::bit_ceil(std::min(spelt.words.size(), kMaxBits / kBitsPerGram) * kBitsPerGram) / 64);
    shift_ = 64 - std::countr_zero(64 * bits_.size());
    std::string text;
    for (const SuffixAutomaton::Letter letter : spelt.words)
      text += static_cast<char>(byte_of[letter]);
    text.append(kMaxSize, '\0');
    for (std::size_t at = 0; at + size <= spelt.words.size(); ++at) {
      const std::size_t slot = slot_of(&text[at]);
      bits_[slot / 64] |= std::uint64_t{1} << (slot % 64);
    }
  }

  [[nodiscard]] bool may_hold(const char* gram) const {
    const std::size_t slot = slot_of(gram);
    return (bits_[slot / 64] >> (slot % 64) & 1) != 0;
  }

 private:
  [[nodiscard]] std::size_t slot_of(const char* gram) const {
    std::array<std::uint64_t, 2> halves{};
    std::memcpy(halves.data(), gram, kMaxSize);
    const std::uint64_t first = (halves[0] & mask_[0]) * 0x9E3779B97F4A7C15;
    return static_cast<std::size_t>(
        (std::rotl(first, 29) ^ (halves[1] & mask_[1])) * 0xC2B2AE3D27D4EB4F >> shift_);
  }

  std::array<std::uint64_t, 2> mask_{};
  int shift_ = 0;
  std::vector<std::uint64_t> bits_;
};

struct FactorProgram {
  SpeltWords spelt;
  SuffixAutomaton automaton;
  Strand strand;
  std::uint32_t pattern;
};

// A frontier has the factor as its one candidate, unless that is empty.
Factor factor_of(const Frontier& frontier) {
  if (frontier.candidates.empty()) return {};
  return {frontier.candidates[0].state, static_cast<std::uint32_t>(frontier.candidates[0].length)};
}

void put_factor(Frontier& frontier, Factor factor, std::uint64_t offset) {
  frontier.offset = offset;
  frontier.candidates.clear();
  if (factor.length > 0)
    frontier.candidates.push_back({offset - factor.length, factor.state, factor.length});
}

class FactorFinder final : public Finder {
 public:
  FactorFinder(const FactorProgram& program, const Tuning& tuning)
      : program_(&program), may_skip_(tuning.skip_windows) {}

  void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
            Findings& findings) override {
    Factor factor = part.offset == 0 ? Factor{} : factor_of(bookmark.frontier);
    const bool is_done = findings.guess && factor_of(*findings.guess) == factor;
    factor =
        is_done ? factor_of(findings.after) : search(part, goal, wanted, factor, findings.found);
    put_factor(bookmark.frontier, factor, part.end());
    findings.settled = part.is_last ? kNoOffset : part.end() - factor.length;
    findings.text_from = part.is_last
                             ? kNoOffset
                             : part.end() - std::min<std::uint64_t>(factor.length, kMaxTextLength);
  }

  void scan_early(const Part& part, const Goal& goal, std::uint64_t wanted, const Prelude& prelude,
                  Findings& findings) override {
    constexpr std::size_t kLeadRead = 256;
    Factor factor;
    for (const char byte :
         prelude.lead.substr(prelude.lead.size() - std::min(prelude.lead.size(), kLeadRead)))
      factor = after(factor, byte);
    put_factor(findings.guess.emplace(), factor, part.offset);
    put_factor(findings.after, search(part, goal, wanted, factor, findings.found), part.end());
  }

  void add_work(Work& work) const override { work += work_; }

 private:
  [[nodiscard]] Factor after(Factor factor, char byte) const {
    return program_->automaton.after(factor,
                                     program_->spelt.letter_of[static_cast<std::uint8_t>(byte)]);
  }

  Factor search(Part part, const Goal& goal, std::uint64_t wanted, Factor factor,
                Collector& found) {
    found.reset(goal.keep == Goal::Keep::all ? Collector::Wants::all : Collector::Wants::longest,
                std::max(wanted, goal.least));
    for (std::size_t i = 0; goal.keep == Goal::Keep::best_of_each_record && i < part.separators;
         ++i) {
      const Part record{part.text.substr(0, part.text.find('\n') + 1), part.offset};
      factor = search_stretch(record, factor, found);
      part.text.remove_prefix(record.text.size());
      part.offset = record.end();
      found.set_wanted_length(goal.least);
    }
    factor = search_stretch(part, factor, found);
    if (part.is_last) report_factor(factor, part.end(), found);
    return factor;
  }

  Factor search_stretch(const Part& part, Factor factor, Collector& found) {
    constexpr std::size_t kLeastRead = 4;
    const std::string_view text = part.text;
    for (std::size_t at = 0; at < text.size();) {
      const auto wanted =
          static_cast<std::size_t>(std::min<std::uint64_t>(found.wanted_length(), text.size()));
      if (const std::size_t start = skip(text, at, factor.length, wanted); start > at) {
        work_.gram_filter += start - at;
        at = start;
        factor = {};
      }
      const std::size_t window = wanted - std::min<std::size_t>(wanted, factor.length);
      const std::size_t end = std::min(text.size(), at + std::max(window, kLeastRead));
      work_.suffix_automaton += end - at;
      poll_cancel_after(end - at);
      while (at < end) {
        const Factor next = after(factor, text[at]);
        if (next.length <= factor.length) report_factor(factor, part.offset + at, found);
        factor = next;
        at += utf8::is_ascii(text[at]) ? 1 : utf8::decode(text, at).size;
      }
    }
    return factor;
  }

  // Where the first match of the wanted length may start, if that is after `at`. The factor that
  // ends at `at` has `length` letters.
  std::size_t skip(std::string_view text, std::size_t at, std::size_t length, std::size_t wanted) {
    constexpr std::size_t kLeastGram = 4;
    const std::size_t size = std::min((wanted - wanted / 4) / 2 * 2, WordGrams::kMaxSize);
    if (!may_skip_ || size < kLeastGram || length + size > wanted) return at;
    std::optional<WordGrams>& grams = grams_[size / 2];
    if (!grams) grams.emplace(program_->spelt, size);
    // Every match that starts from `start` up to `gram` holds the gram there.
    const std::size_t step = wanted - size + 1;
    const std::size_t places = text.size() - std::min(text.size(), WordGrams::kMaxSize);
    std::size_t start = at;
    for (std::size_t gram = at + step - 1 - length; gram < places && !grams->may_hold(&text[gram]);
         gram += step)
      start = gram + 1;
    return utf8::ceil_boundary(text, start);
  }

  void report_factor(Factor factor, std::uint64_t end, Collector& found) const {
    if (factor.length < found.wanted_length()) return;
    found.add({.start = end - factor.length,
               .end = end,
               .length = factor.length,
               .strand = program_->strand,
               .pattern = program_->pattern});
  }

  const FactorProgram* program_;
  bool may_skip_;
  std::array<std::optional<WordGrams>, WordGrams::kMaxSize / 2 + 1> grams_;  // by half their size
  Work work_;
};

}  // namespace

std::optional<Method> factor_method(const Pattern& pattern, const SearchOptions& options,
                                    Separator separator, Strand strand, std::uint32_t index) {
  if (options.of != Of::factor || options.at != At::any || options.mismatches > 0) return {};
  std::optional<SpeltWords> spelt = spelt_words(expression_of(pattern));
  if (!spelt || spelt->words.size() < kLeastLetters ||
      spelt->words.size() > kMostEdges / spelt->letters ||
      spelt->words.size() > pattern.options().max_states)
    return {};
  if (strand == Strand::reverse) spelt->turn_to_reverse_strand();
  if (separator == Separator::line_feed) spelt->letter_of['\n'] = SuffixAutomaton::kOtherLetter;

  SuffixAutomaton automaton(spelt->words, spelt->letters);
  Method method{.summary = fmt::format("{} states, {} symbols", automaton.size(), spelt->letters),
                .pattern = index};
  method.make_finder =
      [program = std::make_shared<const FactorProgram>(FactorProgram{
           *std::move(spelt), std::move(automaton), strand, index})](const Tuning& tuning) {
        return std::make_unique<FactorFinder>(*program, tuning);
      };
  return method;
}

}  // namespace regmax::detail
