#include "search/dfa/record_lanes.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <string>
#include <unordered_map>

#include "base/find_last.hpp"
#include "search/dfa/dfa_table.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

using simd::RecordDfa;

// They are all built at once, which takes about a millisecond.
constexpr std::size_t kMaxLaneTransitions = 4096;

// The state in which the rest of a record is passed over, once a transition is lacking.
constexpr std::uint32_t kLostRow = 0;

// What a transition does to the registers, if that fits into the slots. `fresh` is the register of
// the present position before it.
std::optional<RecordDfa::Shuffle> shuffle_of(const DfaTable& table, std::size_t index,
                                             Register fresh) {
  const auto slot_of = [](Register number) {
    return static_cast<std::uint8_t>(RecordDfa::kFirstAge + number - 1);
  };
  const Transition& step = table.transitions()[index];
  const bool has_extras = step.next >= Transition::kHasExtras;
  if (step.fresh() > RecordDfa::kLastSlot - RecordDfa::kFirstAge) return std::nullopt;
  if (has_extras && !table.extras(index).endings.empty()) return std::nullopt;
  RecordDfa::Shuffle shuffle(step.accepting != 0 ? slot_of(step.accepting)
                                                 : RecordDfa::Shuffle::kZero);
  for (Register target = 1; target < step.written; ++target) {
    shuffle.sources[slot_of(target)] =
        slot_of(has_extras ? table.extras(index).moves[target - 1] : target);
  }
  if (step.starts_group != 0) shuffle.sources[slot_of(step.written)] = slot_of(fresh);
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

// Builds the states breadth first, so those that are left out are the rarest in most texts.
RecordDfa record_dfa(const Program& program) {
  RecordDfa dfa;
  const std::string examples = number_bytes(program.symbols, dfa);
  const auto width = static_cast<std::uint32_t>(examples.size() + 1);
  dfa.first_row = width;
  // Until a transition is put in, its result is unknown and the next record starts afresh.
  const auto add_row = [&] {
    const std::size_t row = dfa.next_rows.size();
    dfa.shuffles.resize(row + width, RecordDfa::Shuffle(RecordDfa::kLastSlot));
    dfa.next_rows.resize(row + width, kLostRow);
    dfa.next_rows[row + dfa.symbols['\n']] = dfa.first_row;
  };
  add_row();

  struct Reached {
    Row row;
    Register fresh;
  };
  std::vector<Reached> reached;
  std::unordered_map<Row, std::uint32_t> rows;
  const auto row_for = [&](Reached state) {
    if (const auto known = rows.find(state.row); known != rows.end()) return known->second;
    const auto row = static_cast<std::uint32_t>(dfa.next_rows.size());
    if (row >= kMaxLaneTransitions) return kLostRow;
    add_row();
    reached.push_back(state);
    return rows[state.row] = row;
  };

  DfaTable table(program, std::numeric_limits<std::size_t>::max());
  row_for({table.idle(kRecordStart), 1});
  for (std::size_t i = 0; i < reached.size(); ++i) {
    auto [row, fresh] = reached[i];
    for (std::size_t number = 0; number < examples.size(); ++number) {
      const ClassId symbol = program.symbols.of_ascii(examples[number]);
      if (!table.build(row, symbol, 0)) continue;
      const std::optional<RecordDfa::Shuffle> shuffle = shuffle_of(table, row + symbol, fresh);
      if (!shuffle) continue;
      const Transition step = table.transitions()[row + symbol];
      const std::size_t index = dfa.first_row + i * width + number;
      dfa.shuffles[index] = *shuffle;
      if (examples[number] == '\n') continue;
      const std::uint32_t next = row_for({step.next & ~Transition::kHasExtras, step.fresh()});
      dfa.next_rows[index] = next;
    }
  }
  return dfa;
}

}  // namespace

RecordLanes::RecordLanes(const Program& program) : dfa_(record_dfa(program)) {}

// Each stretch starts with a record, and all are as long as the last. So two may overlap, where
// they agree, or leave a part of one record between them.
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
