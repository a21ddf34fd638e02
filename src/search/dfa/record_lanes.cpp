#include "search/dfa/record_lanes.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <string>

#include "base/find_last.hpp"
#include "search/dfa/dfa_table.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

using simd::RecordDfa;

// They are all built at once, which takes about a millisecond.
constexpr std::size_t kMaxLaneTransitions = 4096;

// What a transition does to the registers, if that fits into the slots. `fresh` is the register of
// the present position before it.
std::optional<RecordDfa::Slots> shuffle_of(const DfaTable& table, std::size_t index,
                                           Register fresh) {
  const auto slot_of = [](Register number) {
    return static_cast<std::uint8_t>(RecordDfa::kFirstAge + number - 1);
  };
  const Transition& step = table.transitions()[index];
  const bool has_extras = step.next >= Transition::kHasExtras;
  if (step.fresh() > RecordDfa::kLastSlot - RecordDfa::kFirstAge) return std::nullopt;
  if (has_extras && !table.extras(index).endings.empty()) return std::nullopt;
  const std::uint8_t result =
      step.accepting != 0 ? slot_of(step.accepting) : RecordDfa::Step::kZero;
  RecordDfa::Slots shuffle = RecordDfa::Step(result, nullptr).sources;
  for (Register target = 1; target < step.written; ++target) {
    shuffle[slot_of(target)] = slot_of(has_extras ? table.extras(index).moves[target - 1] : target);
  }
  if (step.starts_group != 0) shuffle[slot_of(step.written)] = slot_of(fresh);
  return shuffle;
}

// Numbers the symbols that ASCII has, with a number of its own for the separator. The bytes beyond
// ASCII get the last number. Returns a byte for each number but that one.
std::string number_bytes(const Symbols& symbols, RecordDfa& dfa) {
  std::string examples;
  for (int code = 0; code < 0x80; ++code) {
    const auto byte = static_cast<char>(code);
    const auto is_alike = [&](char other) {
      return symbols.of_ascii(other) == symbols.of_ascii(byte) && (other == '\n') == (byte == '\n');
    };
    const auto number = std::ranges::find_if(examples, is_alike) - examples.begin();
    if (number == std::ssize(examples)) examples += byte;
    dfa.symbols[code] = static_cast<std::uint8_t>(number);
  }
  std::fill(dfa.symbols.begin() + 0x80, dfa.symbols.end(), examples.size());
  return examples;
}

}  // namespace

// The states are built breadth first, so those that are left out are the rarest in most texts.
RecordLanes::RecordLanes(const Program& program) {
  const std::string examples = number_bytes(program.symbols, dfa_);
  const std::size_t width = examples.size() + 1;
  steps_.reserve(kMaxLaneTransitions + width);  // They point to each other.
  // The first row passes over the rest of a record, once a transition is lacking.
  const RecordDfa::Step* const lost_row = steps_.data();
  dfa_.first_row = lost_row + width;
  const auto add_row = [&] {
    steps_.insert(steps_.end(), width, {RecordDfa::kLastSlot, lost_row});
    RecordDfa::Step* const row = &steps_[steps_.size() - width];
    row[dfa_.symbols['\n']].next = dfa_.first_row;
    return row;
  };
  add_row();

  struct Reached {
    Row row;
    Register fresh;
    RecordDfa::Step* steps;
  };
  std::vector<Reached> reached;
  std::vector<const RecordDfa::Step*> by_state;
  const auto steps_of = [&](Row row, Register fresh) {
    const std::size_t state = row / program.symbols.size();
    if (state >= by_state.size()) by_state.resize(state + 1, lost_row);
    if (by_state[state] == lost_row && steps_.size() < kMaxLaneTransitions) {
      reached.push_back({row, fresh, add_row()});
      by_state[state] = reached.back().steps;
    }
    return by_state[state];
  };

  DfaTable table(program, std::numeric_limits<std::size_t>::max());
  steps_of(table.idle(kRecordStart), 1);
  for (std::size_t done = 0; done < reached.size();) {
    auto [row, fresh, steps] = reached[done++];
    for (const char byte : examples) {
      const ClassId symbol = program.symbols.of_ascii(byte);
      if (!table.build(row, symbol, 0)) continue;
      const std::optional<RecordDfa::Slots> shuffle = shuffle_of(table, row + symbol, fresh);
      if (!shuffle) continue;
      const Transition built = table.transitions()[row + symbol];
      RecordDfa::Step& step = steps[dfa_.symbols[static_cast<std::uint8_t>(byte)]];
      step.sources = *shuffle;
      if (byte != '\n') step.next = steps_of(built.next & ~Transition::kHasExtras, built.fresh());
    }
  }
}

// Each stretch starts with a record, and all are as long as the last. So two may overlap, where
// they agree, or leave a gap between them, whose results are unknown.
std::span<const std::uint8_t> RecordLanes::lengths(std::string_view text) {
  if (results_.size() < text.size()) results_.resize(text.size());
  RecordDfa::Starts starts{};
  for (std::size_t i = 1; i < starts.size(); ++i) {
    starts[i] = find_last(text.substr(0, text.size() / starts.size() * i), '\n') + 1;
  }
  const std::size_t size = text.size() - starts.back();
  for (std::size_t i = 1; i < starts.size(); ++i) {
    for (std::size_t at = starts[i - 1] + size; at < starts[i]; ++at) results_[at] = kUnknown;
  }
  simd::kernels().walk_records(text.data(), starts, size, dfa_, results_.data());
  return {results_.data(), text.size()};
}

}  // namespace regmax::detail
