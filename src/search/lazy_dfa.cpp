#include "search/lazy_dfa.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace regmax::detail {
namespace {

// The DFA walks a stride, then looks whether it is in a loop. A look that fails costs about as much
// as walking 10 bytes, so strides grow while looks fail.
constexpr std::size_t kMinStride = 16;
constexpr std::size_t kMaxStride = 1024;

// Bounds the bytes of a loop that are checked in vain when an invalid byte ends it early.
constexpr std::size_t kMaxNonAsciiLoop = 4096;

// Building a state takes as long as the other engines need for 10 to 200 bytes.
constexpr std::uint64_t kMinBytesPerState = 32;

// A group that has lived for this many characters is likely to live through the next stride.
constexpr std::int64_t kOldGroup = 64;

constexpr Position kNever{.character = static_cast<std::int64_t>(2 * kUnknownLength)};

}  // namespace

LazyDfa::LazyDfa(const Program& program, const Tuning& tuning, std::size_t cache_size, Work& work)
    : program_(&program),
      stepper_(program),
      work_(&work),
      cache_size_(cache_size),
      skips_loops_(tuning.skip_loops),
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
      const bool is_old = now_.character - registers_[1].character >= kOldGroup;
      std::size_t walked = is_old ? walk_with_oldest(stride, collector) : 0;
      walked += walk(stride.substr(walked), collector);
      work_->dfa += walked;
      at += walked;
      if (at == until) break;
      if (!build(program_->symbols.read(text, at).symbol)) return at;
    }
    if (at == text.size()) break;
    const std::size_t skipped = skips_loops_ ? skip_loop(text.substr(at), collector) : 0;
    work_->loops += skipped;
    at += skipped;
    stride_ = skipped >= kMinStride ? kMinStride : std::min(2 * stride_, kMaxStride);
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
      for (Register target = 1; target < transition.fresh; ++target) {
        registers[target] = registers[*source++];
      }
      next -= kMoves;
    }
    now.advance(size);
    registers[transition.fresh] = now;
    row = next;
    at += size;
  }
  now_ = now;
  row_ = static_cast<Row>(row);
  return at;
}

// Walks while the oldest group lives and no other reports. Its last match contains the others, so
// where it accepts is noted without a branch, which random text would defeat.
std::size_t LazyDfa::walk_with_oldest(std::string_view text, Collector& collector) {
  const Symbols& symbols = program_->symbols;
  const Transition* const table = table_.data();
  Position* const registers = registers_.data();
  const Position start = std::exchange(registers[1], kNever);  // so that it seems too short below
  const std::int64_t need = collector.need();
  Position now = now_;
  Position last_end;
  std::size_t row = row_;
  std::size_t at = 0;
  while (at < text.size()) {
    const auto [symbol, size] = symbols.read(text, at);
    const Transition& transition = (table + symbol)[row];
    if (transition.next >= kMoves || transition.fresh == 1) break;
    if (now.character - registers[transition.accepting].character >= need) break;
    const std::int64_t if_accepting = -std::int64_t{transition.accepting == 1};
    last_end.byte = std::max(last_end.byte, now.byte & if_accepting);
    last_end.character = std::max(last_end.character, now.character & if_accepting);
    now.advance(size);
    registers[transition.fresh] = now;
    row = transition.next;
    at += size;
  }
  registers[1] = start;
  if (last_end.byte > 0) report(start, last_end, collector);
  now_ = now;
  row_ = static_cast<Row>(row);
  return at;
}

// Passes all but the last of the characters on which the state loops. The match that the last
// one reports, if any, contains those that the others would have.
std::size_t LazyDfa::skip_loop(std::string_view text, const Collector& collector) {
  const Transition transition = table_[row_ + program_->symbols.read(text, 0).symbol];
  const bool reports_empty_matches =
      transition.accepting == transition.fresh && collector.need() == 0;
  if (transition.next != row_ || reports_empty_matches) return 0;

  const simd::Kernels& kernels = simd::kernels();
  simd::ByteClass bytes = loop_bytes(transition);
  const bool loops_on_non_ascii = std::exchange(bytes.has_non_ascii, false);
  std::size_t size = kernels.span(text, bytes);
  std::size_t length = size;
  if (loops_on_non_ascii && size < text.size() && !utf8::is_ascii(text[size])) {
    bytes.has_non_ascii = true;
    std::string_view mixed = text.substr(size, kMaxNonAsciiLoop);
    mixed = mixed.substr(0, kernels.span(mixed, bytes));
    mixed = mixed.substr(0, kernels.valid_prefix(mixed));
    size += mixed.size();
    length += kernels.count_characters(mixed);
  }
  if (length == 0) return 0;
  size = utf8::floor_boundary(text, size - 1);
  now_.byte += size;
  now_.character += static_cast<std::int64_t>(length - 1);
  registers_[transition.fresh] = now_;
  return size;
}

const simd::ByteClass& LazyDfa::loop_bytes(const Transition& transition) {
  Loop& loop = loops_[row_];
  if (loop.transition == transition && loop.as_of == transitions_built_) return loop.bytes;
  loop = {transition, transitions_built_, {.has_non_ascii = true}};
  const Symbols& symbols = program_->symbols;
  for (std::size_t byte = 0; byte < 0x80; ++byte) {
    if (table_[row_ + symbols.of_ascii(static_cast<char>(byte))] == transition)
      loop.bytes.add(byte);
  }
  for (ClassId symbol = 0; symbol < symbols.size() && loop.bytes.has_non_ascii; ++symbol) {
    loop.bytes.has_non_ascii =
        !symbols.has_non_ascii(symbol) || table_[row_ + symbol] == transition;
  }
  return loop.bytes;
}

// Builds the present state's transition on `symbol`, or declines.
bool LazyDfa::build(ClassId symbol) {
  if (!make_room()) return false;
  const Context before = unpack(row_, threads_);
  const Context context = program_->symbols.context(symbol);
  const Register fresh = threads_.empty() ? 1 : threads_.back().tag + 1;
  if (fresh >= std::numeric_limits<std::uint16_t>::max()) return false;
  Register accepting = stepper_.accepting(threads_, fresh, before, context).value_or(0);
  stepper_.step(threads_, fresh, before, symbol, next_);

  const std::size_t move_list = moves_.size();
  Register groups = 0;
  for (Thread<Register>& thread : next_) {
    // A match that is sure to grow need not be reported yet.
    const State& state = program_->nfa.states[thread.state];
    if (thread.tag <= accepting && state.accepts() && state.argument == kAnyContext) accepting = 0;
    if (groups == 0 || thread.tag != moves_.back()) {
      moves_.push_back(static_cast<std::uint16_t>(thread.tag));
      ++groups;
    }
    thread.tag = groups;
  }
  const bool moves = groups > 0 && moves_.back() != groups;
  if (!moves) moves_.resize(move_list);
  registers_.resize(std::max<std::size_t>(registers_.size(), groups + 2));

  const Row next = intern(context, next_);
  table_[row_ + symbol] = {moves ? next + kMoves : next, static_cast<std::uint16_t>(accepting),
                           static_cast<std::uint16_t>(groups + 1)};
  move_lists_[row_ + symbol] = static_cast<std::uint32_t>(move_list);
  ++transitions_built_;
  return true;
}

// Empties a full cache, unless it filled too quickly to be worth filling again.
bool LazyDfa::make_room() {
  const std::size_t used = keys_.memory() + moves_.size() * sizeof(moves_[0]) +
                           table_.size() * (sizeof(Transition) + sizeof(move_lists_[0]));
  if (used <= cache_size_) return true;
  if (work_->dfa + work_->loops - read_when_cleared_ < kMinBytesPerState * keys_.size())
    return false;
  read_when_cleared_ = work_->dfa + work_->loops;

  const Context before = unpack(row_, threads_);
  keys_.clear();
  table_.clear();
  move_lists_.clear();
  moves_.clear();
  accepting_at_edge_.clear();
  loops_.clear();
  idle_rows_.fill(kUnbuilt);
  row_ = intern(before, threads_);
  return true;
}

Context LazyDfa::unpack(Row row, Threads& threads) const {
  const SequenceTable::Sequence key = keys_[row / program_->symbols.size()];
  threads.clear();
  Register group = 1;
  for (const StateId state : key.subspan(1)) {
    if (state == kNoState) {
      ++group;
    } else {
      threads.push_back({state, group});
    }
  }
  return static_cast<Context>(key.front());
}

// `threads` have the registers 1, 2 and so on.
LazyDfa::Row LazyDfa::intern(Context before, const Threads& threads) {
  key_.assign(1, static_cast<std::uint32_t>(program_->opening(before)));
  for (auto thread = threads.begin(); thread != threads.end();) {
    const std::size_t first = key_.size();
    for (const Register group = thread->tag; thread != threads.end() && thread->tag == group;
         ++thread) {
      key_.push_back(thread->state);
    }
    std::sort(key_.begin() + static_cast<std::ptrdiff_t>(first), key_.end());
    key_.push_back(kNoState);
  }
  const auto [id, is_new] = keys_.intern(key_);
  if (is_new) {
    table_.resize(table_.size() + program_->symbols.size());
    move_lists_.resize(table_.size());
    const Register fresh = threads.empty() ? 1 : threads.back().tag + 1;
    accepting_at_edge_.push_back(
        stepper_.accepting(threads, fresh, before, Context::edge).value_or(0));
  }
  return id * program_->symbols.size();
}

}  // namespace regmax::detail
