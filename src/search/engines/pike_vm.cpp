#include "search/engines/pike_vm.hpp"

namespace regmax::detail {

void PikeVm::restore(const Frontier& frontier) {
  now_ = {.byte = frontier.offset};
  before_ = frontier.before;
  candidates_.clear();
  for (const Candidate& candidate : frontier.candidates) {
    candidates_.push_back({candidate.state, Position::start_of(candidate)});
  }
}

void PikeVm::save(std::vector<Candidate>& candidates) const {
  for (const auto& [state, start] : candidates_) {
    candidates.push_back(start.candidate_until(now_, state));
  }
}

std::size_t PikeVm::run(std::string_view text, Collector& collector) {
  for (std::size_t at = 0; at < text.size();) {
    const auto [symbol, size] = program_->symbols.read(text, at);
    report_before(program_->symbols.letter(symbol), collector);
    stepper_.step(candidates_, now_, before_, symbol, next_);
    candidates_.swap(next_);
    before_ = program_->context_after(before_, symbol);
    now_.advance(size);
    at += size;
  }
  return text.size();
}

void PikeVm::report_before(ClassId letter, Collector& collector) {
  report(stepper_.endings(candidates_, now_, before_, letter, endings_), now_, collector);
}

}  // namespace regmax::detail
