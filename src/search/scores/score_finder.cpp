#include "search/scores/score_finder.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "search/results/ranking.hpp"
#include "search/scores/aligner.hpp"
#include "search/scores/piece_list.hpp"
#include "search/scores/score_filter.hpp"

namespace regmax::detail {
namespace {

// If a motif must start its record, the aligner reads only some ten characters of each. In records
// of about this size, that takes as long as to filter all of the text.
constexpr std::size_t kMaxFilteredRecord = 4096;

bool is_worth_filtering(const ScoreAutomaton& automaton, const Part& part) {
  // Only a record that lies wholly in the part gives an anchored repeat a ceiling.
  if (automaton.is_anchored_repeat) {
    return part.separators > 0 || (part.is_last && part.offset == 0);
  }
  return !automaton.starts_record || part.text.size() / (part.separators + 1) <= kMaxFilteredRecord;
}

Score as_score(std::uint64_t merit) {
  return static_cast<Score>(std::clamp<std::uint64_t>(merit, 1, kBeyondAnyText));
}

// The same text, with the ceilings of each strand.
struct Passages {
  [[nodiscard]] Passages slice(std::uint64_t from, std::uint64_t to) const {
    return {{of[0].slice(from, to), of[1].slice(from, to)}};
  }

  std::array<Passage, 2> of;  // by automaton
};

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
  std::array<SavedCeilings, 2> ceilings;  // by automaton
  Score wanted = 0;
  std::uint64_t head_end = 0;
  std::uint64_t tail_start = 0;
};

// Improves a strand's best piece by those that end in the passage. If no piece there scores more
// than `highest`, then once one reaches that, only shorter ones are looked for.
void improve_best(Aligner& aligner, const Passage& passage, bool is_last, Score wanted,
                  ScoreMemory::OfStrand& strand, std::optional<Score> highest = std::nullopt) {
  std::optional<Match>& best = strand.best;
  const auto offer = [&](const std::optional<Match>& piece) {
    if (!piece || (best && !outranks(*piece, *best))) return;
    best = piece;
    wanted = static_cast<Score>(piece->score);
  };
  while (aligner.skip(strand.column, passage, wanted)) {
    offer(aligner.read(strand.column, passage, wanted));
    if (!best || wanted != highest) continue;
    if (best->length == best->score) return;
    strand.column.keep_shorter_than(best->length);
  }
  if (is_last) offer(aligner.piece_at(strand.column, wanted));
}

class ScoreFinder final : public Finder {
 public:
  ScoreFinder(const ScoreProgram& program, bool is_one_of_many, const Tuning& tuning)
      : program_(&program), is_one_of_many_(is_one_of_many) {
    for (const ScoreAutomaton& automaton : program.automata) {
      aligners_.emplace_back(program, automaton);
      if (tuning.filter != FilterKind::none) filters_.emplace_back(program, automaton);
    }
  }

  void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
            Findings& findings) override {
    auto& memory = bookmark.memory_as<ScoreMemory>();
    if (part.offset == 0) memory.start_record(0);
    begin(goal, wanted, findings);
    const auto* early =
        findings.guess ? static_cast<EarlyCeilings*>(findings.early.get()) : nullptr;
    if (early != nullptr && early->wanted <= sink_.wanted()) {
      Passages all = unfiltered(part);
      for (std::size_t i = 0; i < filters_.size(); ++i) {
        all.of[i].ceilings = early->ceilings[i].restore(buffers_[i].levels);
      }
      search(all.slice(part.offset, early->head_end), /*is_last=*/false, memory);
      if (early->tail_start > early->head_end) memory.start_record(early->tail_start);
      search(all.slice(early->tail_start, part.end()), part.is_last, memory);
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
    const Passages all = filtered(part);
    const bool has_separator = part.separators > 0;
    const std::size_t head_size = has_separator ? part.text.find('\n') + 1 : 0;
    const std::size_t tail_from = has_separator ? part.text.rfind('\n') + 1 : 0;
    for (std::size_t i = 0; i < filters_.size(); ++i) {
      early.ceilings[i].save(all.of[i].ceilings, head_size, tail_from);
    }
    early.head_end = part.offset + head_size;
    early.tail_start = part.offset + tail_from;
    inner_records_.start_record(early.head_end);
    search(all.slice(early.head_end, early.tail_start), /*is_last=*/false, inner_records_);
    if (is_one_of_many_) buffers_ = {};
  }

  void add_work(Work& work) const override {
    work.score_filter += filtered_bytes_;
    for (const Aligner& aligner : aligners_) work.aligner += aligner.bytes_read();
  }

 private:
  void begin(const Goal& goal, std::uint64_t wanted, Findings& findings) {
    keep_ = goal.keep;
    const bool is_for_each = keep_ == Goal::Keep::best_of_each_record;
    sink_.reset(findings.found.matches(), as_score(std::max(goal.least, is_for_each ? 0 : wanted)),
                keep_ == Goal::Keep::best ? 1 : goal.top);
  }

  static Passages unfiltered(const Part& part) {
    const Passage passage{part.text, part.offset};
    return {{passage, passage}};
  }

  Passages filtered(const Part& part) {
    const ScoreFilter::Request request{.wanted = sink_.wanted(),
                                       .may_rise = !lists_pieces() || sink_.keeps_top(),
                                       .is_closed = part.is_last || ends_record(part.text)};
    Passages passages = unfiltered(part);
    for (std::size_t i = 0; i < filters_.size(); ++i) {
      if (!is_worth_filtering(program_->automata[i], part)) continue;
      passages.of[i].ceilings = filters_[i].scan(part.text, request, buffers_[i]);
      filtered_bytes_ += passages.of[i].ceilings.levels.size();
    }
    return passages;
  }

  [[nodiscard]] bool ends_record(std::string_view text) const {
    return program_->separator == Separator::line_feed && text.ends_with('\n');
  }

  // If its pieces are anchored, a strand of a record has room for only one, which is its best.
  [[nodiscard]] bool lists_pieces() const {
    const ScoreAutomaton& automaton = program_->automata.front();
    return keep_ == Goal::Keep::all && !automaton.starts_record && !automaton.ends_record;
  }

  void search(const Passages& passages, bool is_last, ScoreMemory& memory) {
    if (lists_pieces()) {
      for (std::size_t i = 0; i < aligners_.size(); ++i) {
        memory.strands[i].list.scan(aligners_[i], passages.of[i], is_last, sink_);
      }
    } else if (keep_ != Goal::Keep::best) {
      search_each_record(passages, is_last, memory);
    } else if (is_last && passages.of[0].offset == 0) {
      search_whole_record(passages, is_last, memory);
    } else {
      search_on(passages, is_last, memory);
      pass_on_best(memory);
    }
  }

  void search_each_record(const Passages& passages, bool is_last, ScoreMemory& memory) {
    const std::string_view text = passages.of[0].text;
    const std::uint64_t offset = passages.of[0].offset;
    const bool has_separators = program_->separator == Separator::line_feed;
    std::size_t at = 0;
    do {
      const std::size_t separator = has_separators ? text.find('\n', at) : std::string_view::npos;
      const bool has_separator = separator != std::string_view::npos;
      const std::size_t end = has_separator ? separator + 1 : text.size();
      const Passages record = passages.slice(offset + at, offset + end);
      const bool is_closed = has_separator || is_last;
      if (is_closed && memory.strands[0].column.is_record_start) {
        search_whole_record(record, is_last, memory);
      } else {
        search_on(record, is_last, memory);
        if (is_closed) pass_on_best(memory);
      }
      at = end;
    } while (at < text.size());
  }

  void search_on(const Passages& passages, bool is_last, ScoreMemory& memory) {
    for (std::size_t i = 0; i < aligners_.size(); ++i) {
      improve_best(aligners_[i], passages.of[i], is_last, wanted_of(i, memory), memory.strands[i]);
    }
  }

  // Most of the time for a short record would go on weak pieces that a later one replaces. Its
  // highest ceiling is nearly always its best score, so that is tried first.
  void search_whole_record(const Passages& record, bool is_last, ScoreMemory& memory) {
    std::array<Score, 2> hopes{};
    for (std::size_t i = 0; i < aligners_.size(); ++i) {
      const Ceilings& ceilings = record.of[i].ceilings;
      if (!ceilings.are_known()) continue;
      hopes[i] = (program_->automata[i].starts_record ? ceilings.slice(0, 1) : ceilings).highest();
    }
    for (std::size_t turn = 0; turn < aligners_.size(); ++turn) {
      const std::size_t i = hopes[1] > hopes[0] ? 1 - turn : turn;
      const Passage& passage = record.of[i];
      ScoreMemory::OfStrand& strand = memory.strands[i];
      const Score wanted = wanted_of(i, memory);
      const bool is_ceiling = hopes[i] < passage.ceilings.cap;
      if (hopes[i] >= wanted) {
        improve_best(aligners_[i], passage, is_last, hopes[i], strand,
                     is_ceiling ? std::optional(hopes[i]) : std::nullopt);
      }
      if (!strand.best && (hopes[i] > wanted || (hopes[i] < wanted && !is_ceiling))) {
        strand.column.move_to(passage.offset, /*at_record_start=*/true);
        improve_best(aligners_[i], passage, is_last, wanted, strand);
      }
      strand.column.move_to(passage.end(), /*at_record_start=*/true);
    }
    pass_on_best(memory);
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
  // All three are by automaton.
  std::vector<Aligner> aligners_;
  std::vector<ScoreFilter> filters_;
  std::array<FilterBuffers, 2> buffers_;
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
