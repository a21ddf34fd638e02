#include "search/scanner.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// A skipper is made once kSkipperCost bytes have come, and more for each state: on 20 KB it saved
// just what it cost. It is used on parts of kMinSkippedSize.
constexpr std::uint64_t kSkipperCost = 16384;
constexpr std::uint64_t kSkipperCostPerState = 100;
constexpr std::size_t kMinSkippedSize = 128;

// The engine runs at least this far before the skipper is asked again. For `--all` on digits, 1
// and 64 were both a quarter slower.
constexpr std::size_t kMinRun = 8;

// Where the bit-parallel engine can take over, a large DFA is slower than it: on `[ab]*a[ab]{14}b`,
// four times with 8 MiB. Otherwise the cache must hold the DFA of a list of words, which grows with
// the list.
constexpr std::size_t kSmallCache = std::size_t{1} << 20;
constexpr std::size_t kLargeCache = std::size_t{8} << 20;
constexpr std::size_t kCachePerState = 256;
constexpr std::size_t kMaxCache = std::size_t{256} << 20;

// The widest bit sets pay only where many threads share a start: on `.{0,200}error.{0,200}`, where
// few do, they took five times as long as the NFA engine.
EngineKind successor(const Program& program, const Frontier& frontier) {
  constexpr std::size_t kThreadsPerGroup = 8;
  if (bits_needed(program) <= BitEngine<2>::kCapacity) return EngineKind::bits;
  const std::vector<LiveThread>& threads = frontier.threads;
  std::size_t groups = 0;
  for (std::size_t i = 0; i < threads.size(); ++i) {
    groups += i == 0 || threads[i].start != threads[i - 1].start ? 1 : 0;
  }
  return groups * kThreadsPerGroup <= threads.size() ? EngineKind::bits : EngineKind::nfa;
}

}  // namespace

Scanner::Scanner(const Program& program, const Tuning& tuning)
    : program_(&program), tuning_(tuning), engine_(make_engine(tuning.engine)) {
  restore();
}

Scanner::Engine Scanner::make_engine(EngineKind kind) {
  if (kind == EngineKind::dfa) return LazyDfa(*program_, tuning_, cache_size(), work_);
  if (kind == EngineKind::bits) {
    const std::size_t bits = bits_needed(*program_);
    if (bits <= BitEngine<1>::kCapacity) return BitEngine<1>(*program_);
    if (bits <= BitEngine<2>::kCapacity) return BitEngine<2>(*program_);
    if (bits <= BitEngine<8>::kCapacity) return BitEngine<8>(*program_);
  }
  return NfaEngine(*program_);
}

std::size_t Scanner::cache_size() const {
  if (tuning_.cache_size) return *tuning_.cache_size;
  if (bits_needed(*program_) <= BitEngine<1>::kCapacity) return kSmallCache;
  return std::min(kLargeCache + kCachePerState * program_->nfa.size(), kMaxCache);
}

void Scanner::restore(const Frontier& frontier) {
  offset_ = frontier.offset;
  before_ = frontier.before;
  std::visit([&](auto& engine) { engine.restore(frontier); }, engine_);
}

Frontier Scanner::save() const {
  Frontier frontier{offset_, before_};
  std::visit([&](const auto& engine) { engine.save(frontier.threads); }, engine_);
  std::ranges::sort(frontier.threads);
  return frontier;
}

void Scanner::finish(Collector& collector) const {
  std::visit([&](const auto& engine) { engine.finish(collector); }, engine_);
}

std::uint64_t Scanner::oldest_start() const {
  return std::visit([](const auto& engine) { return engine.oldest_start(); }, engine_);
}

void Scanner::scan(std::string_view text, Collector& collector) {
  if (!may_skip(text)) return run(text, collector);
  if (!skipper_)
    skipper_ = std::make_unique<Skipper>(*program_, tuning_, cache_size(), text, work_);
  scan_skipping(text, collector);
}

bool Scanner::may_skip(std::string_view text) const {
  if (!tuning_.skip_windows) return false;
  if (tuning_.always_skip) return true;
  if (text.size() < kMinSkippedSize) return false;
  // Few states may stand for many threads, as in `a{50000}`, where only skipping is quick.
  return skipper_ ||
         work_.dfa + work_.bits + work_.nfa + text.size() >=
             kSkipperCost + std::min<std::uint64_t>(kSkipperCostPerState * program_->nfa.size(),
                                                    2 * kSkipperCost);
}

void Scanner::scan_skipping(std::string_view text, Collector& collector) {
  const std::uint64_t base = offset_;
  std::size_t until = until_next_advice_;
  for (std::size_t at = 0; at < text.size();) {
    const std::uint64_t need = std::max<std::uint64_t>(collector.need(), program_->min_length);
    if (need > program_->max_length) return jump(text.substr(at));

    // Only the engine can tell the fate of a thread from an earlier part.
    if (until <= at && oldest_start() >= base) {
      const Skipper::Advice advice = skipper_->advise(text, oldest_start() - base, at, need);
      if (advice.start > at) jump(text.substr(at, advice.start - at));
      at = std::max(at, advice.start);
      until = advice.end;
    }
    // Advice reads back to the oldest thread, so the older that is, the rarer it must be.
    const std::uint64_t age = offset_ - oldest_start();
    until = std::max<std::uint64_t>(until, at + std::min<std::uint64_t>(age / 4, text.size() - at));
    const std::size_t end = utf8::ceil_boundary(text, std::max(until, at + kMinRun));
    run(text.substr(at, end - at), collector);
    at = end;
  }
  until_next_advice_ = until - std::min(until, text.size());
}

// Has the engine read `text`. If the DFA declines, the next engine takes over for good.
void Scanner::run(std::string_view text, Collector& collector) {
  if (auto* dfa = std::get_if<LazyDfa>(&engine_)) {
    const std::size_t read = dfa->run(text, collector);
    pass(text.substr(0, read));
    if (read == text.size()) return;
    text.remove_prefix(read);
    const Frontier frontier = save();
    engine_ = make_engine(successor(*program_, frontier));
    restore(frontier);
  }
  (std::holds_alternative<NfaEngine>(engine_) ? work_.nfa : work_.bits) +=
      std::visit([&](auto& engine) { return engine.run(text, collector); }, engine_);
  pass(text);
}

// Goes on after `text` with no threads.
void Scanner::jump(std::string_view text) {
  pass(text);
  restore({offset_, before_});
}

void Scanner::pass(std::string_view text) {
  if (text.empty()) return;
  const Symbols& symbols = program_->symbols;
  offset_ += text.size();
  // Every character beyond ASCII has the same context.
  before_ =
      utf8::is_ascii(text.back()) ? symbols.context(symbols.of_ascii(text.back())) : Context::other;
}

}  // namespace regmax::detail
