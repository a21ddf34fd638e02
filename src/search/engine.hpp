// The forward engines as one. The lazy DFA reads the text for as long as it will; when it declines,
// the bit-parallel engine, the counting engine or the Pike VM takes over. The DFA is given another
// try now and then, since it is the text, as much as the pattern, that overflows its cache.

#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "search/dfa/lazy_dfa.hpp"
#include "search/engines/bit_engine.hpp"
#include "search/engines/counting_engine.hpp"
#include "search/engines/frontier.hpp"
#include "search/engines/pike_vm.hpp"
#include "search/program.hpp"
#include "search/tuning.hpp"
#include "search/work.hpp"

namespace regmax::detail {

class Engine {
  // Calls `action` on the engine in charge.
  template <typename Self, typename Action>
  static decltype(auto) in_charge(Self& self, Action action) {
    return self.is_on_dfa_ ? action(self.dfa_) : std::visit(action, *self.fallback_);
  }

 public:
  Engine(const Program& program, const Tuning& tuning);

  void restore(const Frontier& frontier);
  [[nodiscard]] Frontier save() const;

  void run(std::string_view text, Collector& collector);
  // Goes on after `text` with no candidates.
  void jump(std::string_view text);
  void finish(Collector& collector) {
    in_charge(*this, [&](auto& engine) { engine.finish(collector); });
  }

  [[nodiscard]] std::uint64_t offset() const { return offset_; }
  [[nodiscard]] std::uint64_t oldest_start() const {
    return in_charge(*this, [](const auto& engine) { return engine.oldest_start(); });
  }

  // The bytes that a DFA of this program may cache.
  [[nodiscard]] std::size_t cache_size() const { return cache_size_; }
  // About what a byte now costs, in bytes of the DFA.
  [[nodiscard]] std::size_t slowness() const {
    constexpr std::size_t kSlow = 6;
    return is_on_dfa_ || std::holds_alternative<BitEngine<1>>(*fallback_) ? 1 : kSlow;
  }
  [[nodiscard]] bool passes_gaps() const {
    const auto* counting = is_on_dfa_ ? nullptr : std::get_if<CountingEngine>(&*fallback_);
    return counting != nullptr && counting->passes_gaps();
  }
  void add_work(Work& work) const;

 private:
  using Fallback = std::variant<BitEngine<1>, BitEngine<2>, BitEngine<8>, CountingEngine, PikeVm>;

  [[nodiscard]] ContextId before() const {
    return in_charge(*this, [](const auto& engine) { return engine.before(); });
  }
  void take_up(const Frontier& frontier);
  void make_fallback(EngineKind kind);
  void fall_back();
  void retry_dfa();
  std::size_t run_fallback(std::string_view text, Collector& collector);

  const Program* program_;
  Tuning tuning_;
  std::size_t cache_size_;
  bool may_use_dfa_;
  LazyDfa dfa_;
  std::optional<Fallback> fallback_;
  bool is_on_dfa_;
  std::size_t probation_size_;
  std::int64_t until_retry_ = 0;
  std::uint64_t offset_ = 0;
  std::uint64_t fallback_bytes_ = 0;
};

}  // namespace regmax::detail
