#include "search/lists/motif_finder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>

#include "base/utf8.hpp"
#include "search/finders.hpp"
#include "search/lists/character_array.hpp"

namespace regmax::detail {
namespace {

class MotifFinder final : public Finder {
 public:
  explicit MotifFinder(const MotifSet& motifs)
      : motifs_(&motifs),
        reach_(motifs.longest() + motifs.margin()),
        order_{motifs.options().separately} {}

  void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
            Findings& findings) override {
    std::string& carried = bookmark.frontier.unread;
    if (part.offset == 0) carried.clear();
    if (!findings.guess || findings.guess->unread != carried) {
      search(carried, part, goal, wanted, findings);
    }
    carried = findings.after.unread;
  }

  void scan_early(const Part& part, const Goal& goal, std::uint64_t wanted, const Prelude& prelude,
                  Findings& findings) override {
    const std::string_view carried = last_of_record(prelude.lead, reach_ + motifs_->margin());
    if (!prelude.is_whole && carried.size() == prelude.lead.size()) return;
    findings.guess = {.unread = std::string(carried)};
    search(carried, part, goal, wanted, findings);
  }

  void add_work(Work& work) const override { work.keywords += bytes_read_; }

 private:
  // Up to `count` characters at the end of `text`, which belong to its last record.
  [[nodiscard]] std::string_view last_of_record(std::string_view text, std::size_t count) const {
    std::size_t start = text.size();
    for (; start > 0 && count > 0; --count) {
      if (text[start - 1] == '\n' && motifs_->separator() == Separator::line_feed) break;
      start -= utf8::decode_before(text, start).size;
    }
    return text.substr(start);
  }

  // As much of `text` as decides the matches that start before `offset`.
  [[nodiscard]] std::string_view through_reach(std::string_view text, std::size_t offset) const {
    for (std::size_t count = 0; count < reach_ && offset < text.size(); ++count) {
      offset += utf8::decode(text, offset).size;
    }
    return text.substr(0, offset);
  }

  // The matches that start in the last `reach_` characters of an open record are left for the next
  // part, to which those are carried along with a margin before them.
  void search(std::string_view carried, const Part& part, const Goal& goal, std::uint64_t wanted,
              Findings& findings) {
    const std::string_view text =
        carried.empty() ? part.text : std::string_view(joined_.assign(carried).append(part.text));
    const std::size_t undecided = part.is_last ? 0 : last_of_record(text, reach_).size();
    base_ = part.offset - carried.size();
    first_start_ = part.offset - last_of_record(carried, reach_).size();
    findings.settled = findings.text_from = last_start_ = part.end() - undecided;
    findings.after.unread = last_of_record(text, part.is_last ? 0 : reach_ + motifs_->margin());

    // A match that was left by the last part may tie with the best one, and start before it.
    const bool raises = goal.keep != Goal::Keep::best_of_each_record && wanted > goal.least;
    wanted_ = raises ? wanted - 1 : goal.least;
    wants_best_ = goal.keep == Goal::Keep::best && !order_.separately;
    matches_ = &findings.found.matches();
    matches_->clear();
    if (wanted_ > motifs_->longest()) return;
    // If only such a tie can matter, the rest of the part need not be read.
    const bool wants_only_ties = raises && wanted > motifs_->longest();
    letters_.read(wants_only_ties ? through_reach(text, carried.size()) : text);
    if (wants_only_ties) last_start_ = std::min(last_start_, part.offset);
    letters_.visit([&](auto letters) {
      motifs_->options().at == At::any ? find(letters, 0, letters.size()) : find_at_ends(letters);
    });
  }

  // Reads only as much of each record as a match at its start or its end can cover.
  template <typename Letter>
  void find_at_ends(std::span<const Letter> text) {
    const std::size_t longest = motifs_->longest();
    const At at = motifs_->options().at;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
      end = motifs_->separator() == Separator::none
                ? text.size()
                : std::find(text.begin() + start, text.end(), '\n') - text.begin();
      if (end - start <= 2 * longest) {
        find(text, start, end);
        continue;
      }
      const bool has_reverse = motifs_->has_reverse_strand();
      if (at != At::end || has_reverse) find(text, start, start + longest);
      if (at == At::end || has_reverse) find(text, end - longest, end);
    }
  }

  // Finds the matches whose seeds lie in [start, end).
  template <typename Letter>
  void find(std::span<const Letter> text, std::size_t start, std::size_t end) {
    bytes_read_ += letters_.byte_of(end) - letters_.byte_of(start);
    const Keywords& keywords = motifs_->keywords();
    const std::span<const Letter> stretch = text.subspan(start, end - start);
    const auto prefetch = [&](std::uint32_t seed) { __builtin_prefetch(&motifs_->seed(seed)); };
    if (order_.separately || !motifs_->has_whole_seeds()) {
      return keywords.find(stretch, prefetch, [&](std::size_t place, std::uint32_t hit) {
        take_every_hit(text, start + place, hit);
      });
    }
    // Hits come by start and longest first, so most can be seen to lie inside an earlier match.
    std::size_t reached = 0;
    keywords.find(stretch, prefetch, [&](std::size_t place, std::uint32_t hit) {
      for (place += start; hit != 0; hit = keywords.hit(hit).next) {
        const MotifSet::Seed& seed = motifs_->seed(keywords.hit(hit).payload);
        if (place + seed.length <= reached || seed.length < wanted_) return;
        if (take(text, place, seed)) reached = place + seed.length;
      }
    });
  }

  template <typename Letter>
  void take_every_hit(std::span<const Letter> text, std::size_t place, std::uint32_t hit) {
    const Keywords& keywords = motifs_->keywords();
    const std::size_t first = matches_->size();
    for (; hit != 0; hit = keywords.hit(hit).next) {
      const std::uint32_t index = keywords.hit(hit).payload;
      if (motifs_->is_ruled_out(index, text, place)) continue;
      poll_cancel_after(1);
      const MotifSet::Seed& seed = motifs_->seed(index);
      if (place < seed.offset || seed.length < wanted_ || !take(text, place - seed.offset, seed)) {
        continue;
      }
      // Keeping the few matches of one place in order spares a sort of them all.
      std::vector<Match>& matches = *matches_;
      for (std::size_t i = matches.size() - 1; i > first && order_(matches[i], matches[i - 1]);
           --i) {
        std::swap(matches[i], matches[i - 1]);
      }
    }
  }

  // Adds the match, if there is one and it is this part's.
  template <typename Letter>
  bool take(std::span<const Letter> text, std::size_t start, const MotifSet::Seed& seed) {
    const std::uint32_t mismatches = seed.is_proof ? 0 : motifs_->mismatches_at(seed, text, start);
    if (mismatches == kNoMatch) return false;
    const std::uint64_t offset = base_ + letters_.byte_of(start);
    if (offset < first_start_ || offset >= last_start_) return false;
    matches_->push_back({offset, base_ + letters_.byte_of(start + seed.length), seed.length,
                         mismatches, seed.strand, seed.pattern});
    if (wants_best_) wanted_ = seed.length;
    return true;
  }

  const MotifSet* motifs_;
  std::size_t reach_;  // So many characters from its start decide a match.
  TextOrder order_;
  std::string joined_;
  CharacterArray letters_;
  std::uint64_t bytes_read_ = 0;

  // Of the search of one part. Its matches start in [first_start_, last_start_).
  std::uint64_t base_ = 0;
  std::uint64_t first_start_ = 0;
  std::uint64_t last_start_ = 0;
  std::uint64_t wanted_ = 0;
  bool wants_best_ = false;
  std::vector<Match>* matches_ = nullptr;
};

}  // namespace

Method motif_method(MotifSet motifs) {
  std::string summary =
      fmt::format("{} motifs in {} states", motifs.size(), motifs.keywords().states());
  return {[shared = std::make_shared<const MotifSet>(std::move(motifs))](const Tuning&) {
            return std::make_unique<MotifFinder>(*shared);
          },
          std::move(summary)};
}

}  // namespace regmax::detail
