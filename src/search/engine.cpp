#include "search/engine.hpp"

#include <algorithm>

namespace regmax::detail {
namespace {

// Where the bit-parallel engine can take over, a large DFA is slower than it: on `[ab]*a[ab]{14}b`,
// four times with 8 MiB. Otherwise the cache must hold the DFA of a list of words, which grows with
// the list.
constexpr std::size_t kSmallCache = std::size_t{1} << 20;
constexpr std::size_t kLargeCache = std::size_t{8} << 20;
constexpr std::uint64_t kCachePerState = 256;
constexpr std::uint64_t kStatesPerContext = 4;
constexpr std::uint64_t kMaxCache = std::uint64_t{256} << 20;

// A try of the DFA costs what it takes to fill its probation cache, so the fallback first reads
// kWaitPerCacheByte times as much. Both double with each try, up to a limit. On 10 MB, all
// building of DFA states then took 8% of the time of `[ab]*a[ab]{20}b`, and 1% of `(a[ab]{20}b)+`.
constexpr std::size_t kFirstProbation = std::size_t{4} << 10;
constexpr std::size_t kLastProbation = std::size_t{64} << 10;
constexpr std::int64_t kWaitPerCacheByte = 64;

// If only its counts make an automaton larger than this, the counting engine is quick, and the DFA
// starts on probation.
constexpr StateId kSmallAutomaton = 256;

// The fallback reads in parts, between which it may be relieved or cancelled.
constexpr std::size_t kFallbackPart = 4096;

std::size_t default_cache_size(const Program& program) {
  if (program.is_unrolled() && bits_needed(program) <= BitEngine<1>::kCapacity) return kSmallCache;
  return static_cast<std::size_t>(std::min(
      kLargeCache + kCachePerState *
                        (program.nfa.size() + kStatesPerContext * program.surroundings.contexts()),
      kMaxCache));
}

// The widest bit sets pay only where many candidates share a start: on `.{0,200}error.{0,200}`,
// where few do, they took five times as long as the Pike VM.
EngineKind successor(const Program& program, const Frontier& frontier) {
  constexpr std::size_t kCandidatesPerGroup = 8;
  constexpr std::size_t kFewGroups = 3;
  const std::size_t bits = bits_needed(program);
  if (bits <= BitEngine<2>::kCapacity && !program.counted) return EngineKind::bits;
  const std::vector<Candidate>& candidates = frontier.candidates;
  std::size_t groups = 0;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    groups += i == 0 || candidates[i].start != candidates[i - 1].start ? 1 : 0;
  }
  const bool has_few_groups = groups * kCandidatesPerGroup <= candidates.size() ||
                              (bits <= BitEngine<1>::kCapacity && groups <= kFewGroups);
  if (has_few_groups && bits <= BitEngine<8>::kCapacity) return EngineKind::bits;
  return program.counted ? EngineKind::counting : EngineKind::nfa;
}

}  // namespace

Engine::Engine(const Program& program, const Tuning& tuning)
    : program_(&program),
      tuning_(tuning),
      cache_size_(tuning.cache_size ? *tuning.cache_size : default_cache_size(program)),
      may_use_dfa_(tuning.engine == EngineKind::dfa && program.is_unrolled()),
      dfa_(program, tuning, cache_size_),
      is_on_dfa_(may_use_dfa_),
      probation_size_(kFirstProbation) {
  if (!may_use_dfa_) make_fallback(tuning.engine);
  const bool is_mostly_counts = program.counted && program.counted->nfa().size() <= kSmallAutomaton;
  if (tuning.starts_on_probation || is_mostly_counts) dfa_.put_on_probation(kLastProbation);
  take_up({});
}

void Engine::restore(const Frontier& frontier) {
  // A long text that was hard says little of the next one.
  if (!is_on_dfa_ && frontier.offset == 0 && offset_ >= kLastProbation) {
    probation_size_ = kFirstProbation;
    until_retry_ = 0;
  }
  take_up(frontier);
}

void Engine::take_up(const Frontier& frontier) {
  offset_ = frontier.offset;
  in_charge(*this, [&](auto& engine) { engine.restore(frontier); });
}

Frontier Engine::save() const {
  Frontier frontier{offset_, before()};
  in_charge(*this, [&](const auto& engine) { engine.save(frontier.candidates); });
  std::ranges::sort(frontier.candidates);
  return frontier;
}

void Engine::jump(std::string_view text) {
  const bool has_contexts = program_->nfa.starts.size() > 1;
  take_up({offset_ + text.size(),
           has_contexts ? program_->context_after(before(), text) : kRecordStart});
}

void Engine::run(std::string_view text, Collector& collector) {
  while (!text.empty()) {
    if (!is_on_dfa_ && may_use_dfa_ && until_retry_ <= 0) retry_dfa();
    const std::size_t read = is_on_dfa_ ? dfa_.run(text, collector) : run_fallback(text, collector);
    offset_ += read;
    text.remove_prefix(read);
    if (is_on_dfa_ && !text.empty()) fall_back();
  }
}

std::size_t Engine::run_fallback(std::string_view text, Collector& collector) {
  text = text.substr(0, utf8::ceil_boundary(text, kFallbackPart));
  poll_cancel_after(16 * text.size());
  fallback_bytes_ += text.size();
  until_retry_ -= static_cast<std::int64_t>(text.size());
  return std::visit([&](auto& engine) { return engine.run(text, collector); }, *fallback_);
}

void Engine::fall_back() {
  const Frontier frontier = save();
  if (!fallback_) make_fallback(successor(*program_, frontier));
  is_on_dfa_ = false;
  until_retry_ = 1 + kWaitPerCacheByte * std::int64_t(std::min(probation_size_, cache_size_));
  take_up(frontier);
}

void Engine::retry_dfa() {
  const Frontier frontier = save();
  dfa_.put_on_probation(probation_size_);
  probation_size_ = std::min(2 * probation_size_, kLastProbation);
  is_on_dfa_ = true;
  take_up(frontier);
}

void Engine::make_fallback(EngineKind kind) {
  const std::size_t bits = kind == EngineKind::bits ? bits_needed(*program_) : kNeverEnoughBits;
  if (!program_->is_unrolled() || (kind == EngineKind::counting && program_->counted)) {
    fallback_.emplace(std::in_place_type<CountingEngine>, *program_, tuning_, cache_size_);
  } else if (bits <= BitEngine<1>::kCapacity) {
    fallback_.emplace(BitEngine<1>(*program_));
  } else if (bits <= BitEngine<2>::kCapacity) {
    fallback_.emplace(BitEngine<2>(*program_));
  } else if (bits <= BitEngine<8>::kCapacity) {
    fallback_.emplace(BitEngine<8>(*program_));
  } else {
    fallback_.emplace(PikeVm(*program_));
  }
}

void Engine::add_work(Work& work) const {
  work.dfa += dfa_.bytes_walked();
  work.loops += dfa_.bytes_skipped();
  if (!fallback_) return;
  if (std::holds_alternative<CountingEngine>(*fallback_)) {
    work.counting += fallback_bytes_;
  } else {
    (std::holds_alternative<PikeVm>(*fallback_) ? work.nfa : work.bits) += fallback_bytes_;
  }
}

}  // namespace regmax::detail
