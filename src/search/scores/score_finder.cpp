#include "search/scores/score_finder.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <utility>

#include "search/results/ranking.hpp"
#include "search/scores/aligner.hpp"
#include "search/scores/piece_list.hpp"
#include "search/scores/score_filter.hpp"

namespace regmax::detail {
namespace {

Score as_score(std::uint64_t merit) {
  return static_cast<Score>(std::clamp<std::uint64_t>(merit, 1, kBeyondAnyText));
}

// Where the search of a text stands.
struct ScoreMemory final : Bookmark::Memory {
  struct OfStrand {
    Column column;
    std::optional<Match> best;  // of the open record
    PieceList list;             // This takes the place of the other two for an unanchored list.
  };

  void start_record(std::uint64_t offset) {
    for (auto& [column, best, list] : strands) {
      column.move_to(offset, /*at_record_start=*/true);
      best.reset();
      list.move_to(offset);
    }
  }

  void visit_undecided(std::uint64_t since, const Visit& visit) const override {
    for (const OfStrand& strand : strands) {
      if (strand.best && strand.best->end >= since) visit(*strand.best);
    }
  }

  std::array<OfStrand, 2> strands;  // by automaton
};

// An early scan searches the records that lie wholly in the part, and keeps the ceilings of the
// rest: the head, which ends the record of an earlier part, and the tail.
struct EarlyCeilings final : Bookmark::Memory {
  SavedCeilings ceilings;
  Score wanted = 0;
  std::uint64_t head_end = 0;
  std::uint64_t tail_start = 0;
};

class ScoreFinder final : public Finder {
 public:
  ScoreFinder(const ScoreProgram& program, bool is_one_of_many, const Tuning& tuning)
      : program_(&program), is_one_of_many_(is_one_of_many) {
    for (const ScoreAutomaton& automaton : program.automata) {
      aligners_.emplace_back(program, automaton);
    }
    if (tuning.filter != FilterKind::none) filter_.emplace(program);
  }

  void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
            Findings& findings) override {
    auto& memory = bookmark.memory_as<ScoreMemory>();
    if (part.offset == 0) memory.start_record(0);
    begin(goal, wanted, findings);
    const auto* early =
        findings.guess ? static_cast<EarlyCeilings*>(findings.early.get()) : nullptr;
    if (early != nullptr && early->wanted <= sink_.wanted()) {
      const Passage all{part.text, part.offset, early->ceilings.restore(buffers_.levels)};
      search(all.slice(all.offset, early->head_end), /*is_last=*/false, memory);
      if (early->tail_start > early->head_end) memory.start_record(early->tail_start);
      search(all.slice(early->tail_start, all.end()), part.is_last, memory);
    } else {
      findings.found.matches().clear();
      search(filtered(part), part.is_last, memory);
    }
    findings.settled = findings.text_from = kNoOffset;
    if (!part.is_last) note_open_pieces(memory, findings);
    if (is_one_of_many_) buffers_ = {};
  }

  void scan_early(const Part& part, const Goal& goal, std::uint64_t wanted,
                  const Prelude& /*prelude*/, Findings& findings) override {
    findings.guess.emplace();
    findings.found.matches().clear();
    if (!findings.early) findings.early = std::make_unique<EarlyCeilings>();
    auto& early = static_cast<EarlyCeilings&>(*findings.early);
    begin(goal, wanted, findings);
    early.wanted = sink_.wanted();
    const Passage all = filtered(part);
    const bool has_separator = part.separators > 0;
    const std::size_t head_size = has_separator ? part.text.find('\n') + 1 : 0;
    const std::size_t tail_from = has_separator ? part.text.rfind('\n') + 1 : 0;
    early.ceilings.save(all.ceilings, head_size, tail_from);
    early.head_end = part.offset + head_size;
    early.tail_start = part.offset + tail_from;
    inner_records_.start_record(early.head_end);
    search(all.slice(early.head_end, early.tail_start), /*is_last=*/false, inner_records_);
    if (is_one_of_many_) buffers_ = {};
  }

  void add_work(Work& work) const override {
    for (const Aligner& aligner : aligners_) work.nfa += aligner.bytes_read();
  }

 private:
  void begin(const Goal& goal, std::uint64_t wanted, Findings& findings) {
    keep_ = goal.keep;
    const bool is_for_each = keep_ == Goal::Keep::best_of_each_record;
    sink_.reset(findings.found.matches(), as_score(std::max(goal.least, is_for_each ? 0 : wanted)),
                keep_ == Goal::Keep::best ? 1 : goal.top);
  }

  Passage filtered(const Part& part) {
    if (!filter_) return {part.text, part.offset};
    const bool is_closed = part.is_last || ends_record(part.text);
    filter_->aim(sink_.wanted(), /*may_rise=*/!lists_pieces() || sink_.keeps_top());
    const Ceilings ceilings = filter_->scan(part.text, is_closed, buffers_);
    filtered_bytes_ += ceilings.levels.size();
    return {part.text, part.offset, ceilings};
  }

  [[nodiscard]] bool ends_record(std::string_view text) const {
    return program_->separator == Separator::line_feed && text.ends_with('\n');
  }

  // If its pieces are anchored, a strand of a record has room for only one, which is its best.
  [[nodiscard]] bool lists_pieces() const {
    const ScoreAutomaton& automaton = program_->automata.front();
    return keep_ == Goal::Keep::all && !automaton.starts_record && !automaton.ends_record;
  }

  void search(const Passage& passage, bool is_last, ScoreMemory& memory) {
    if (lists_pieces()) {
      for (std::size_t i = 0; i < aligners_.size(); ++i) {
        memory.strands[i].list.scan(aligners_[i], passage, is_last, sink_);
      }
    } else if (keep_ == Goal::Keep::best) {
      search_record(passage, is_last, memory);
      pass_on_best(memory);
    } else {
      search_records(passage, is_last, memory);
    }
  }

  void search_records(const Passage& passage, bool is_last, ScoreMemory& memory) {
    const bool has_separators = program_->separator == Separator::line_feed;
    std::size_t at = 0;
    do {
      const std::size_t last =
          has_separators ? passage.text.find('\n', at) : std::string_view::npos;
      const std::size_t end = last == std::string_view::npos ? passage.text.size() : last + 1;
      const Passage record = passage.slice(passage.offset + at, passage.offset + end);
      search_record(record, is_last, memory);
      if (is_last || ends_record(record.text)) pass_on_best(memory);
      at = end;
    } while (at < passage.text.size());
  }

  // Improves each strand's best piece by those that end in the passage. That is a part of one
  // record, unless only the best piece of the whole text is kept.
  void search_record(const Passage& passage, bool is_last, ScoreMemory& memory) {
    const bool is_whole = memory.strands[0].column.is_record_start &&
                          (is_last || ends_record(passage.text)) && passage.ceilings.are_known();
    // Most of the time for a short record would go on weak pieces that a later one replaces. Its
    // highest ceiling is nearly always its best score, so that is tried first.
    const Score hoped = is_whole ? passage.ceilings.highest() : 0;
    const bool is_hope_met = hoped > sink_.wanted() && try_score(hoped, passage, is_last, memory);
    for (std::size_t i = 0; i < aligners_.size(); ++i) {
      if (is_hope_met && is_filtered(i)) continue;
      improve(i, passage, is_last, wanted_of(i, memory), memory);
    }
  }

  // Whether the strands that the filter covers have a piece with this score. If they have none,
  // they are left at the start of the record.
  bool try_score(Score hoped, const Passage& record, bool is_last, ScoreMemory& memory) {
    bool is_met = false;
    for (std::size_t i = 0; i < aligners_.size(); ++i) {
      if (!is_filtered(i)) continue;
      improve(i, record, is_last, std::max(hoped, wanted_of(i, memory)), memory,
              hoped < record.ceilings.cap ? hoped : 0);
      is_met = is_met || memory.strands[i].best;
    }
    for (std::size_t i = 0; i < aligners_.size(); ++i) {
      if (!is_filtered(i)) continue;
      memory.strands[i].column.move_to(is_met ? record.end() : record.offset,
                                       /*at_record_start=*/true);
    }
    return is_met;
  }

  // It stops early at a piece without edits that has the `highest` score, which nothing can beat.
  void improve(std::size_t strand, const Passage& passage, bool is_last, Score wanted,
               ScoreMemory& memory, Score highest = 0) {
    Aligner& aligner = aligners_[strand];
    Column& column = memory.strands[strand].column;
    std::optional<Match>& best = memory.strands[strand].best;
    const auto offer = [&](const std::optional<Match>& piece) {
      if (!piece || (best && !outranks(*piece, *best))) return;
      best = piece;
      wanted = static_cast<Score>(piece->score);
    };
    while (aligner.skip(column, passage, wanted)) {
      offer(aligner.read(column, passage, wanted));
      if (best && wanted == highest && best->length == best->score) return;
    }
    if (is_last) offer(aligner.piece_at(column, wanted));
  }

  // The strands compete, except in a list.
  [[nodiscard]] Score wanted_of(std::size_t strand, const ScoreMemory& memory) const {
    Score wanted = sink_.wanted();
    for (std::size_t i = 0; i < aligners_.size(); ++i) {
      const std::optional<Match>& best = memory.strands[i].best;
      if (best && (i == strand || keep_ != Goal::Keep::all)) {
        wanted = std::max(wanted, static_cast<Score>(best->score));
      }
    }
    return wanted;
  }

  [[nodiscard]] bool is_filtered(std::size_t strand) const {
    return !program_->automata[strand].starts_record;
  }

  void pass_on_best(ScoreMemory& memory) {
    for (ScoreMemory::OfStrand& strand : memory.strands) {
      if (strand.best) sink_.add(*strand.best);
      strand.best.reset();
    }
  }

  void note_open_pieces(const ScoreMemory& memory, Findings& findings) const {
    for (std::size_t i = 0; i < aligners_.size(); ++i) {
      const auto& [column, best, list] = memory.strands[i];
      const std::uint64_t oldest = lists_pieces() ? list.settled() : column.oldest_start();
      findings.settled = std::min({findings.settled, oldest, best ? best->start : kNoOffset});
      findings.text_from = std::min(findings.text_from,
                                    lists_pieces() ? oldest : column.oldest_start(kMaxTextLength));
    }
  }

  const ScoreProgram* program_;
  // With a finder for each pattern of a long list, their buffers would add up to too much.
  bool is_one_of_many_;
  std::vector<Aligner> aligners_;  // by automaton
  std::optional<ScoreFilter> filter_;
  FilterBuffers buffers_;
  std::uint64_t filtered_bytes_ = 0;
  ScoreMemory inner_records_;  // of an early scan

  // The scan under way.
  Goal::Keep keep_ = Goal::Keep::best;
  PieceSink sink_;
};

}  // namespace

std::unique_ptr<Finder> make_score_finder(const ScoreProgram& program, bool is_one_of_many,
                                          const Tuning& tuning) {
  return std::make_unique<ScoreFinder>(program, is_one_of_many, tuning);
}

}  // namespace regmax::detail
