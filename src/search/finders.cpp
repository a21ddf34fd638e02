#include "search/finders.hpp"

#include <algorithm>

namespace regmax::detail {

Finders::Finders(std::span<const Method> methods, TextOrder order, const Tuning& tuning)
    : order_(order) {
  for (const Method& method : methods) finders_.push_back(method.make_finder(tuning));
}

void Finders::scan(const Part& part, const Goal& goal, std::span<const std::uint64_t> wanted,
                   std::span<Bookmark> bookmarks, Harvest& harvest) {
  harvest.findings.resize(finders_.size());
  harvest.settled = harvest.text_from = kNoOffset;
  for (std::size_t i = 0; i < finders_.size(); ++i) {
    Findings& findings = harvest.findings[i];
    finders_[i]->scan(part, goal, wanted[i], bookmarks[i], findings);
    findings.guess.reset();
    harvest.settled = std::min(harvest.settled, findings.settled);
    harvest.text_from = std::min(harvest.text_from, findings.text_from);
  }
  merge(harvest);
}

void Finders::scan_early(const Part& part, const Goal& goal, std::span<const std::uint64_t> wanted,
                         std::string_view lead, bool is_whole, std::span<const Frontier> old,
                         Harvest& harvest) {
  harvest.findings.resize(finders_.size());
  for (std::size_t i = 0; i < finders_.size(); ++i) {
    finders_[i]->scan_early(part, goal, wanted[i], {lead, is_whole, old[i]}, harvest.findings[i]);
  }
}

// Mostly one finder has all the matches, in order already, and they are then not even copied.
void Finders::merge(Harvest& harvest) const {
  std::vector<Match>& merged = harvest.merged;
  merged.clear();
  harvest.matches = {};
  std::size_t sources = 0;
  for (Findings& findings : harvest.findings) {
    std::vector<Match>& found = findings.found.matches();
    if (found.empty()) continue;
    if (!std::ranges::is_sorted(found, order_)) std::ranges::sort(found, order_);
    if (++sources == 1) {
      harvest.matches = found;
    } else if (sources == 2) {
      merged.resize(harvest.matches.size() + found.size());
      std::ranges::merge(harvest.matches, found, merged.begin(), order_);
    } else {
      merged.insert(merged.end(), found.begin(), found.end());
    }
  }
  if (sources > 2) std::ranges::sort(merged, order_);
  if (sources > 1) harvest.matches = merged;
}

void Finders::add_work(Work& work) const {
  for (const std::unique_ptr<Finder>& finder : finders_) finder->add_work(work);
}

}  // namespace regmax::detail
