#include "search/dfa/lazy_dfa.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// The DFA walks a stride, then looks whether it is in a loop. Strides grow while looks fail.
// First strides of 4 to 64 were within 8% of one another.
constexpr std::size_t kMinStride = 16;
constexpr std::size_t kMaxStride = 1024;

// A group that has lived for this many characters is likely to live through the next stride.
// Gliding then took 0.6 of the time on `[ab]*abb`, and cost 9% on listing open reading frames.
constexpr std::int64_t kOldGroup = 64;

constexpr Position kNever{.character = static_cast<std::int64_t>(2 * kUnknownLength)};

}  // namespace

LazyDfa::LazyDfa(const Program& program, const Tuning& tuning, std::size_t cache_size, Work& work)
    : program_(&program),
      stepper_(program),
      work_(&work),
      cache_size_(cache_size),
      skips_loops_(tuning.skip_loops),
      is_eager_(tuning.always_skip),
      registers_{kNever, {}},
      stride_(kMinStride) {
  idle_rows_.fill(kUnbuilt);
}

void LazyDfa::restore(const Frontier& frontier) {
  now_ = {.byte = frontier.offset};
  if (frontier.threads.empty()) {
    Row& idle = idle_rows_[index_of(frontier.before)];
    if (idle == kUnbuilt) idle = intern(frontier.before, {});
    row_ = idle;
    registers_[1] = now_;
    return;
  }
  registers_.resize(std::max(registers_.size(), frontier.threads.size() + 2));
  threads_.clear();
  Register last = 0;
  for (const LiveThread& thread : frontier.threads) {
    if (last == 0 || thread.start != registers_[last].byte) {
      registers_[++last] = Position::start_of(thread);
    }
    threads_.push_back({thread.state, last});
  }
  registers_[last + 1] = now_;
  row_ = intern(frontier.before, threads_);
}

void LazyDfa::save(std::vector<LiveThread>& threads) const {
  Threads unpacked;
  unpack(row_, unpacked);
  for (const auto [state, start] : unpacked) {
    threads.push_back(registers_[start].thread_until(now_, state));
  }
}

void LazyDfa::finish(Collector& collector) const {
  report(registers_[accepting_at_edge_[row_ / program_->symbols.size()]], now_, collector);
}

std::size_t LazyDfa::run(std::string_view text, Collector& collector) {
  std::size_t at = 0;
  while (at < text.size()) {
    const std::size_t until = utf8::ceil_boundary(text, at + stride_);
    while (true) {
      const std::string_view stride = text.substr(at, until - at);
      std::size_t walked = has_old_group() ? glide(stride) : 0;
      walked += walk(stride.substr(walked), collector);
      work_->dfa += walked;
      at += walked;
      if (at == until) break;
      if (!build(program_->symbols.read(text, at).symbol)) return at;
    }
    if (at == text.size()) break;
    if (!skips_loops_) continue;
    const std::uint64_t skipped_before = work_->loops;
    const auto skipped_enough = [&] { return work_->loops - skipped_before >= kMinStride; };
    at += skip_loop(text.substr(at), collector);
    if (!skipped_enough()) at += skip_cycle(text.substr(at), collector);
    if (!skipped_enough()) at += filter_loop(text.substr(at), collector);
    stride_ = skipped_enough() ? kMinStride : std::min(2 * stride_, kMaxStride);
  }
  return at;
}

// Follows transitions up to the first that is not built.
std::size_t LazyDfa::walk(std::string_view text, Collector& collector) {
  const Symbols& symbols = program_->symbols;
  const Transition* const table = table_.data();
  Position* const registers = registers_.data();
  Position now = now_;
  std::size_t row = row_;
  std::size_t at = 0;
  while (at < text.size()) {
    const auto [symbol, size] = symbols.read(text, at);
    // Adding the symbol first keeps the addition out of the chain from one row to the next.
    const Transition& transition = (table + symbol)[row];
    std::size_t next = transition.next;
    if (next < kMoves) [[likely]] {
      report(registers[transition.accepting], now, collector);
    } else {
      if (next == kUnbuilt) break;
      report(registers[transition.accepting], now, collector);
      const std::uint16_t* source = &moves_[move_lists_[row + symbol]];
      for (Register target = 1; target < transition.written; ++target)
        registers[target] = registers[*source++];
      next -= kMoves;
    }
    registers[transition.written] = now;
    now.advance(size);
    registers[transition.fresh()] = now;
    row = next;
    at += size;
  }
  now_ = now;
  row_ = static_cast<Row>(row);
  return at;
}

// Follows transitions alone, with no reports and no registers, while the text is ASCII and the
// oldest group lives. Then it backs up to where neither is missed: before that group's last match,
// which contains the others, and to a step that overwrote all the registers that any step did.
std::size_t LazyDfa::glide(std::string_view text) {
  const Symbols& symbols = program_->symbols;
  const Transition* const table = table_.data();
  std::array<const Transition*, kMaxStride> steps;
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
  return count;
}

bool LazyDfa::has_old_group() const {
  return now_.character - registers_[1].character >= (is_eager_ ? 1 : kOldGroup);
}

}  // namespace regmax::detail
