#include "search/dfa/record_lanes.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <string>
#include <unordered_map>

#include "search/dfa/dfa_table.hpp"
#include "simd/kernels.hpp"

namespace regmax::detail {
namespace {

using simd::RecordDfa;

// They are all built at once, which takes about a millisecond.
constexpr std::size_t kMaxLaneTransitions = 4096;

// Two states are never left. Row 0 is that of an undecided record, and the next that of one whose
// separator has been read.
constexpr std::uint32_t kUndecidedRow = 0;
std::uint32_t ended_row(const RecordDfa& dfa) { return 1U + dfa.symbols.back(); }

// What a transition does to the registers, if that fits into the slots. `fresh` is the register of
// the present position before it.
std::optional<RecordDfa::Shuffle> shuffle_of(const DfaTable& table, std::size_t index,
                                             Register fresh) {
  const auto slot_of = [](Register number) { return RecordDfa::kFirstAge + number - 1; };
  const Transition& step = table.transitions()[index];
  const bool has_extras = step.next >= Transition::kHasExtras;
  if (slot_of(step.fresh()) >= RecordDfa::kSlots) return std::nullopt;
  if (has_extras && !table.extras(index).endings.empty()) return std::nullopt;
  RecordDfa::Shuffle shuffle;
  if (step.accepting != 0) shuffle.take(RecordDfa::kLength, slot_of(step.accepting));
  for (Register target = 1; target < step.written; ++target) {
    shuffle.take(slot_of(target),
                 slot_of(has_extras ? table.extras(index).moves[target - 1] : target));
  }
  if (step.starts_group != 0) shuffle.take(slot_of(step.written), slot_of(fresh));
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
  const std::uint32_t width = ended_row(dfa);
  dfa.next_rows.assign(width, kUndecidedRow);
  dfa.next_rows.resize(std::size_t{2} * width, ended_row(dfa));

  struct Reached {
    Row row;
    Register fresh;
  };
  std::vector<Reached> reached;
  std::unordered_map<Row, std::uint32_t> rows;
  const auto row_for = [&](Reached state) {
    if (const auto known = rows.find(state.row); known != rows.end()) return known->second;
    const auto row = static_cast<std::uint32_t>(dfa.next_rows.size());
    if (row >= kMaxLaneTransitions) return kUndecidedRow;
    dfa.next_rows.resize(row + width, kUndecidedRow);
    dfa.shuffles.resize(row + width);
    reached.push_back(state);
    return rows[state.row] = row;
  };

  DfaTable table(program, std::numeric_limits<std::size_t>::max());
  dfa.first_row = row_for({table.idle(kRecordStart), 1});
  for (std::size_t i = 0; i < reached.size(); ++i) {
    auto [row, fresh] = reached[i];
    for (std::size_t number = 0; number < examples.size(); ++number) {
      const ClassId symbol = program.symbols.of_ascii(examples[number]);
      if (!table.build(row, symbol, 0)) continue;
      const std::optional<RecordDfa::Shuffle> shuffle = shuffle_of(table, row + symbol, fresh);
      if (!shuffle) continue;
      const Transition step = table.transitions()[row + symbol];
      const std::uint32_t next = examples[number] == '\n'
                                     ? ended_row(dfa)
                                     : row_for({step.next & ~Transition::kHasExtras, step.fresh()});
      const std::size_t index = dfa.first_row + i * width + number;
      dfa.next_rows[index] = next;
      dfa.shuffles[index] = *shuffle;
    }
  }
  return dfa;
}

}  // namespace

RecordLanes::RecordLanes(const Program& program) : dfa_(record_dfa(program)) {}

std::span<const RecordLanes::Record> RecordLanes::search(std::string_view text) {
  records_.clear();
  for (std::string_view rest = text; !rest.empty();) {
    records_.push_back({rest.substr(0, rest.find('\n') + 1)});
    rest.remove_prefix(records_.back().text.size());
  }
  for (std::span<Record> rest = records_; rest.size() >= RecordDfa::kRecordsAtOnce;
       rest = rest.subspan(RecordDfa::kRecordsAtOnce)) {
    walk(rest.first(RecordDfa::kRecordsAtOnce), text.data() + text.size());
  }
  return records_;
}

// All take as many steps as the longest, so the others read on past their separators.
void RecordLanes::walk(std::span<Record> group, const char* end_of_text) {
  RecordDfa::Texts texts{};
  std::size_t size = 0;
  for (std::size_t i = 0; i < group.size(); ++i) {
    texts[i] = group[i].text.data();
    size = std::max(size, group[i].text.size());
  }
  if (size > std::min<std::size_t>(RecordDfa::kMaxRecordSize, end_of_text - texts.back())) return;
  const RecordDfa::Outcomes outcomes = simd::kernels().walk_records(texts, size, dfa_);
  for (std::size_t i = 0; i < group.size(); ++i) {
    group[i].is_decided = outcomes[i].row != kUndecidedRow;
    group[i].outcome = outcomes[i];
    bytes_walked_ += group[i].text.size();
  }
}

}  // namespace regmax::detail
