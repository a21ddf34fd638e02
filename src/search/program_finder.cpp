#include "search/program_finder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "base/utf8.hpp"
#include "search/record_scanner.hpp"
#include "search/results/pending_matches.hpp"
#include "search/scanner.hpp"
#include "search/stages.hpp"

namespace regmax::detail {
namespace {

// Added to the length of a guessed candidate, whose true length may be anything. So its matches
// pass any wanted length, and are known by it.
constexpr std::uint64_t kUnknownLength = 2 * kBeyondAnyText;

bool have_same_shape(const Frontier& guess, const Frontier& truth) {
  const std::vector<Candidate>& left = guess.candidates;
  const std::vector<Candidate>& right = truth.candidates;
  if (guess.before != truth.before || guess.unread != truth.unread) return false;
  if (left.size() != right.size()) return false;
  for (std::size_t i = 0; i < left.size(); ++i) {
    if (left[i].state != right[i].state) return false;
    if (i > 0 && (left[i].start == left[i - 1].start) != (right[i].start == right[i - 1].start)) {
      return false;
    }
  }
  return true;
}

// Gives a match or candidate that began with a guessed candidate the true one's start.
template <typename Item>
void put_in_start(Item& item, const Frontier& guess, const Frontier& truth) {
  if (item.length < kUnknownLength) return;
  const auto guessed =
      std::ranges::lower_bound(guess.candidates, item.start, {}, &Candidate::start);
  const Candidate& actual = truth.candidates[guessed - guess.candidates.begin()];
  item.start = actual.start;
  item.length = item.length - guessed->length + actual.length;
}

// Where the oldest candidate starts that is still short enough to be shown.
std::uint64_t oldest_start_to_show(const Frontier& frontier) {
  const auto oldest = std::ranges::find_if(
      frontier.candidates, [](const Candidate& live) { return live.length <= kMaxTextLength; });
  return oldest != frontier.candidates.end() ? oldest->start
                                             : frontier.offset - frontier.unread.size();
}

struct LabelledProgram {
  Program program;
  MatchLabels labels;
};

struct ProgramMemory final : Bookmark::Memory {
  explicit ProgramMemory(const Program& program) : pending(program) {}

  void visit_undecided(std::uint64_t since, const Visit& visit) const override {
    const std::vector<PendingMatches::Entry>& entries = pending.entries();
    const auto first = std::ranges::partition_point(
        entries, [&](const PendingMatches::Entry& entry) { return entry.match.end < since; });
    for (auto entry = first; entry != entries.end(); ++entry) visit(entry->match);
  }

  PendingMatches pending;
};

class ProgramFinder final : public Finder {
 public:
  ProgramFinder(const LabelledProgram& compiled, const Tuning& tuning)
      : program_(&compiled.program),
        labels_(&compiled.labels),
        scanner_(*program_, tuning),
        records_(*program_, tuning, scanner_) {}

  void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
            Findings& findings) override {
    if (bookmark.keeps_finder) {
      if (part.offset == 0) scanner_.restore();
      run(part, goal, wanted, 0, findings.found);
      findings.settled = part.is_last ? kNoOffset : scanner_.oldest_start();
    } else {
      resume(part, goal, wanted, bookmark.frontier, findings);
    }
    if (bookmark.memory || !findings.found.open_matches().empty()) {
      decide(part, goal, bookmark.memory_as<ProgramMemory>(*program_).pending, findings);
    }
    label(findings.found.matches());
  }

  void scan_early(const Part& part, const Goal& goal, std::uint64_t wanted, const Prelude& prelude,
                  Findings& findings) override {
    Frontier& before = findings.guess.emplace(guess(part, prelude, findings.found));
    for (Candidate& candidate : before.candidates) candidate.length += kUnknownLength;
    scanner_.restore(before);
    run(part, goal, wanted, part.offset, findings.found);
    findings.after = scanner_.save();
  }

  void add_work(Work& work) const override {
    work += scanner_.work();
    work.lanes += records_.bytes_in_lanes();
  }

 private:
  Frontier guess(const Part& part, const Prelude& prelude, Collector& ignored) {
    Frontier start{.offset = part.offset - prelude.lead.size()};
    if (!prelude.is_whole) {
      // Any letter will do to leave the start of the record behind.
      const Surroundings& around = program_->surroundings;
      start.before = prelude.old.before != kRecordStart
                         ? prelude.old.before
                         : around.context_after(kRecordStart, around.invalid_byte());
      for (const Candidate& candidate : prelude.old.candidates) {
        if (candidate.start < start.offset) start.candidates.push_back(candidate);
      }
    }
    // Only the candidates matter, but the scanner drops them once no match can.
    ignored.reset(Collector::Wants::all, program_->max_length);
    scanner_.restore(start);
    scanner_.scan(prelude.lead, ignored);
    return scanner_.save();
  }

  // Makes `findings` those that follow from the true frontier, and moves that past the part.
  void resume(const Part& part, const Goal& goal, std::uint64_t wanted, Frontier& frontier,
              Findings& findings) {
    auto& [found, settled, text_from, guessed, after, early] = findings;
    if (guessed && have_same_shape(*guessed, frontier)) {
      for (Match& match : found.matches()) put_in_start(match, *guessed, frontier);
      for (OpenMatch& open : found.open_matches()) put_in_start(open.match, *guessed, frontier);
      for (Candidate& candidate : after.candidates) put_in_start(candidate, *guessed, frontier);
      std::swap(frontier, after);
    } else {
      scanner_.restore(frontier);
      run(part, goal, wanted, 0, found);
      frontier = part.is_last ? Frontier{} : scanner_.save();
    }
    settled = part.is_last ? kNoOffset : frontier.oldest_start();
    text_from = part.is_last ? kNoOffset : oldest_start_to_show(frontier);
  }

  // Matches that start before `known_from` have a guessed length, which must not raise the wanted
  // one.
  void run(const Part& part, const Goal& goal, std::uint64_t wanted, std::uint64_t known_from,
           Collector& found) {
    const std::uint64_t least = std::max(goal.least, labels_->min_length);
    const bool wants_all = goal.keep == Goal::Keep::all;
    found.reset(wants_all ? Collector::Wants::all : Collector::Wants::longest,
                std::max(wanted, least), known_from);
    if (part.separators > 0) return records_.scan(part, goal.keep, least, found);
    scanner_.scan(part.text, found);
    if (part.is_last) scanner_.finish(found);
  }

  static void decide(const Part& part, const Goal& goal, PendingMatches& pending,
                     Findings& findings) {
    if (part.offset == 0 || pending.entries().empty()) {
      pending.reset(goal.keep == Goal::Keep::all ? Collector::Wants::all
                                                 : Collector::Wants::longest);
    }
    pending.set_top_count(goal.top);
    pending.decide(part, findings.found);
    findings.settled = std::min(findings.settled, pending.oldest_start());
  }

  void label(std::vector<Match>& matches) const {
    const auto& [min_length, patterns] = *labels_;
    if (min_length > 0) {
      std::erase_if(matches,
                    [&](const Match& match) { return match.length < labels_->min_length; });
    }
    if (program_->strand == Strand::forward && patterns.size() == 1 && patterns[0] == 0) return;
    for (Match& match : matches) {
      match.strand = program_->strand;
      match.pattern = patterns[patterns.size() > 1 ? std::exchange(match.mismatches, 0) : 0];
    }
  }

  const Program* program_;
  const MatchLabels* labels_;
  Scanner scanner_;
  RecordScanner records_;
};

}  // namespace

Method program_method(Program program, MatchLabels labels) {
  Method method{
      .summary = fmt::format("{} states, {} symbols", program.nfa.size(), program.symbols.size()),
      .matches_nothing = program.nfa.size() == 0};
  if (labels.patterns.size() == 1) method.pattern = labels.patterns.front();
  method.make_finder = [compiled = std::make_shared<const LabelledProgram>(LabelledProgram{
                            std::move(program), std::move(labels)})](const Tuning& tuning) {
    return std::make_unique<ProgramFinder>(*compiled, tuning);
  };
  return method;
}

}  // namespace regmax::detail
