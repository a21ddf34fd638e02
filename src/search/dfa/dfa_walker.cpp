#include "search/dfa/dfa_walker.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace regmax::detail {
namespace {

// Later than any position by more than any length.
constexpr Position kNever{.character = std::int64_t{1} << 62};

// In one comparison, where `==` takes four.
bool is_same(const Transition& left, const Transition& right) {
  return std::bit_cast<std::uint64_t>(left) == std::bit_cast<std::uint64_t>(right);
}

}  // namespace

DfaWalker::DfaWalker(const Program& program, DfaTable& table)
    : program_(&program), table_(&table), registers_{kNever, {}} {}

void DfaWalker::restore(const Frontier& frontier) {
  now_ = {.byte = frontier.offset};
  if (frontier.candidates.empty()) {
    row_ = table_->idle(frontier.before);
    registers_[1] = now_;
    return;
  }
  registers_.resize(std::max(registers_.size(), frontier.candidates.size() + 2));
  candidates_.clear();
  Register last = 0;
  for (const Candidate& candidate : frontier.candidates) {
    if (last == 0 || candidate.start != registers_[last].byte) {
      registers_[++last] = Position::start_of(candidate);
    }
    candidates_.push_back({candidate.state, last});
  }
  registers_[last + 1] = now_;
  row_ = table_->intern(frontier.before, candidates_);
}

void DfaWalker::save(std::vector<Candidate>& candidates) const {
  DfaTable::Candidates unpacked;
  table_->unpack(row_, unpacked);
  for (const auto [state, start] : unpacked) {
    candidates.push_back(registers_[start].candidate_until(now_, state));
  }
}

void DfaWalker::finish(Collector& collector) const {
  const Ending<Register>& ending = table_->ending_at_edge(row_);
  report(registers_[ending.start], now_, collector, ending.mismatches);
}

bool DfaWalker::build(ClassId symbol, std::uint64_t bytes_read) {
  if (!table_->build(row_, symbol, bytes_read)) return false;
  registers_.resize(std::max(registers_.size(), table_->registers()));
  return true;
}

// Follows transitions up to the first that is not built. GCC would not inline the decoder by
// itself.
template <bool kPassesLoops>
[[gnu::flatten]] std::size_t DfaWalker::follow(std::string_view text, Collector& collector) {
  const Symbols& symbols = program_->symbols;
  const Transition* const table = table_->transitions();
  Position* const registers = registers_.data();
  Position now = now_;
  std::size_t row = row_;
  std::size_t at = 0;
  while (at < text.size()) {
    const auto [symbol, size] = symbols.read(text, at);
    // Adding the symbol first keeps the addition out of the chain from one row to the next.
    const Transition& transition = (table + symbol)[row];
    std::size_t next = transition.next;
    if (kPassesLoops && next == row && size == 1 && transition.accepting == 0 &&
        transition.starts_group == 0) {
      // Only the last of these steps leaves a trace, and their look-ups do not wait on each other.
      const std::size_t first = at;
      while (at + 1 < text.size() && utf8::is_ascii(text[at + 1]) &&
             is_same((table + row)[symbols.of_ascii(text[at + 1])], transition)) {
        ++at;
      }
      now.advance_by(at - first, at - first);
    }
    if (next < Transition::kHasExtras) [[likely]] {
      report(registers[transition.accepting], now, collector);
    } else {
      if (next == Transition::kUnbuilt) break;
      report(registers[transition.accepting], now, collector);
      auto [endings, source] = table_->extras(row + symbol);
      for (const auto [start, mismatches, duty] : endings) {
        report(registers[start], now, collector, mismatches, duty);
      }
      for (Register target = 1; target < transition.written; ++target) {
        registers[target] = registers[*source++];
      }
      next -= Transition::kHasExtras;
    }
    registers[transition.written] = now;
    now.advance(size);
    registers[transition.fresh()] = now;
    row = next;
    at += size;
  }
  now_ = now;
  row_ = static_cast<Row>(row);
  bytes_walked_ += at;
  return at;
}

std::size_t DfaWalker::walk(std::string_view text, Collector& collector) {
  return follow<false>(text, collector);
}

std::size_t DfaWalker::stroll(std::string_view text, Collector& collector) {
  return follow<true>(text, collector);
}

// Follows transitions alone, with no reports and no registers, while the text is ASCII and the
// oldest group lives. Then it backs up to where neither is missed: before that group's last match,
// which contains the others, and to a step that overwrote all the registers that any step did.
std::size_t DfaWalker::glide(std::string_view text) {
  const Symbols& symbols = program_->symbols;
  const Transition* const table = table_->transitions();
  std::array<const Transition*, kMaxGlide> steps;
  text = text.substr(0, steps.size());
  std::size_t count = 0;
  Register lowest_written = kMaxRegister;
  Register any_accepting = 0;
  for (std::size_t row = row_; count < text.size() && utf8::is_ascii(text[count]); ++count) {
    const Transition& step = (table + symbols.of_ascii(text[count]))[row];
    if (!step.keeps_oldest_in_place()) break;
    steps[count] = &step;
    lowest_written = std::min<Register>(lowest_written, step.written);
    any_accepting |= step.accepting;
    row = step.next;
  }
  if (any_accepting != 0) {
    while (--count > 0 && steps[count]->accepting != 1) {
    }
  }
  while (count > 0 && steps[count - 1]->written != lowest_written) --count;
  if (count == 0) return 0;

  const Transition& last = *steps[count - 1];
  now_.advance_by(count - 1, count - 1);
  registers_[last.written] = now_;
  now_.advance(1);
  registers_[last.fresh()] = now_;
  row_ = last.next;
  bytes_walked_ += count;
  return count;
}

}  // namespace regmax::detail
