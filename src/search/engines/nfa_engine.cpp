#include "search/engines/nfa_engine.hpp"

namespace regmax::detail {

void NfaEngine::restore(const Frontier& frontier) {
  now_ = {.byte = frontier.offset};
  before_ = frontier.before;
  threads_.clear();
  for (const LiveThread& thread : frontier.threads) {
    threads_.push_back({thread.state, Position::start_of(thread)});
  }
}

void NfaEngine::save(std::vector<LiveThread>& threads) const {
  for (const auto& [state, start] : threads_) threads.push_back(start.thread_until(now_, state));
}

std::size_t NfaEngine::run(std::string_view text, Collector& collector) {
  for (std::size_t at = 0; at < text.size();) {
    const auto [symbol, size] = program_->symbols.read(text, at);
    const Context context = program_->symbols.context(symbol);
    report_before(context, collector);
    stepper_.step(threads_, now_, before_, symbol, next_);
    threads_.swap(next_);
    before_ = context;
    now_.advance(size);
    at += size;
  }
  return text.size();
}

void NfaEngine::report_before(Context after, Collector& collector) const {
  if (const auto start = stepper_.accepting(threads_, now_, before_, after)) {
    report(*start, now_, collector);
  }
}

}  // namespace regmax::detail
