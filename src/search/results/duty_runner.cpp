#include "search/results/duty_runner.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace regmax::detail {
namespace {

constexpr std::size_t kDutyCacheSize = std::size_t{4} << 20;

}  // namespace

Fate DutyRunner::start(DutyId duty) {
  if (set_of_duty_[duty] == kNone) set_of_duty_[duty] = intern(std::array{duty});
  const SetId set = set_of_duty_[duty];
  if (fate_in_[set] == kNone) {
    fate_in_[set] = static_cast<Fate>(joined_.size());
    joined_.push_back(fate_in_[set]);
    runs_.push_back({set, fate_in_[set]});
  }
  return fate_in_[set];
}

void DutyRunner::read(std::string_view text) {
  const Symbols& symbols = program_->symbols;
  const ClassId letters = program_->surroundings.letters();
  for (std::size_t at = 0; at < text.size() && !runs_.empty();) {
    const auto [symbol, size] = symbols.read(text, at);
    const ClassId letter = symbols.letter(symbol);
    at += size;
    const SetId first = runs_.front().set;
    if (runs_.size() > 1 || transitions_[std::size_t{first} * letters + letter] != first) {
      step(letter);
    }
  }
}

void DutyRunner::step(ClassId letter) {
  poll_cancel_after(runs_.size());
  // Each run may need a set of its own, so those do not count against the cache.
  if (sets_.size() > 4 * runs_.size() &&
      sets_.memory() + transitions_.size() * sizeof(SetId) > kDutyCacheSize) {
    clear_cache();
  }
  for (const Run& run : runs_) fate_in_[run.set] = kNone;
  std::size_t kept = 0;
  for (const auto [old_set, fate] : runs_) {
    const SetId set = next(old_set, letter);
    if (fate_in_[set] != kNone) {
      joined_[fate] = fate_in_[set];
    } else {
      fate_in_[set] = fate;
      runs_[kept++] = {set, fate};
    }
  }
  runs_.resize(kept);
}

DutyRunner::SetId DutyRunner::next(SetId set, ClassId letter) {
  const std::size_t index = std::size_t{set} * program_->surroundings.letters() + letter;
  if (transitions_[index] != kNone) return transitions_[index];
  std::vector<DutyId> duties;
  for (const DutyId duty : sets_[set]) {
    const std::span<const DutyId> left = program_->surroundings.duties_after(duty, letter);
    duties.insert(duties.end(), left.begin(), left.end());
  }
  std::ranges::sort(duties);
  duties.erase(std::unique(duties.begin(), duties.end()), duties.end());
  const SetId reached = !duties.empty() && duties.front() == kNoDuty ? kMet : intern(duties);
  return transitions_[index] = reached;
}

DutyRunner::SetId DutyRunner::intern(SequenceTable::Sequence duties) {
  const auto [id, is_new] = sets_.intern(duties);
  if (is_new) {
    transitions_.resize(transitions_.size() + program_->surroundings.letters(), kNone);
    fate_in_.push_back(id <= kMet ? id : kNone);
  }
  return id;
}

void DutyRunner::clear_cache() {
  const SequenceTable old = std::exchange(sets_, {});
  transitions_.clear();
  fate_in_.clear();
  set_of_duty_.assign(program_->surroundings.duties(), kNone);
  intern({});
  intern(std::array{kNoDuty});
  for (Run& run : runs_) {
    run.set = intern(old[run.set]);
    fate_in_[run.set] = run.fate;
  }
}

Fate DutyRunner::now(Fate fate) {
  while (joined_[fate] != fate) fate = joined_[fate] = joined_[joined_[fate]];
  return fate;
}

std::vector<Fate> DutyRunner::renumber() {
  std::vector<Fate> numbers(joined_.size(), kFailed);
  numbers[kMet] = kMet;
  Fate next = kMet + 1;
  for (Run& run : runs_) run.fate = fate_in_[run.set] = numbers[run.fate] = next++;
  joined_.resize(next);
  std::iota(joined_.begin(), joined_.end(), 0);
  return numbers;
}

void DutyRunner::reset() {
  for (const Run& run : runs_) fate_in_[run.set] = kNone;
  runs_.clear();
  joined_.resize(kMet + 1);
}

}  // namespace regmax::detail
