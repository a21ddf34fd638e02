#include "search/lists/screen.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "base/find_last.hpp"
#include "search/finders.hpp"
#include "search/lists/character_array.hpp"
#include "search/lists/required_words.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax::detail {
namespace {

// Starting a rule's search of a record takes about as long as reading this many bytes.
constexpr std::uint64_t kCostOfStart = 64;

// Groups must be compiled first, and their DFAs are larger. So the screen may cost this many times
// their bytes, and a sample of the text is free.
constexpr std::uint64_t kMaxCostRatio = 2;
constexpr std::uint64_t kSampleSize = std::uint64_t{64} << 10;

struct Screen {
  RuleCompiler compiler;
  std::vector<Rule> rules;
  std::vector<Method> methods;        // by rule
  std::vector<std::uint8_t> clauses;  // likewise
  Keywords words;                     // A payload is `rule * kMaxClauses + clause`.
  std::size_t groups;                 // how many programs the rules would need without the screen
};

// The search of a record that is too long to be held.
struct LongRecord final : Bookmark::Memory {
  void visit_undecided(std::uint64_t since, const Visit& visit) const override {
    for (const Bookmark& bookmark : bookmarks) {
      if (bookmark.memory) bookmark.memory->visit_undecided(since, visit);
    }
  }

  std::vector<Bookmark> bookmarks;  // by group of rules
};

class ScreenFinder final : public Finder {
 public:
  ScreenFinder(const Screen& screen, const Tuning& tuning)
      : screen_(&screen),
        tuning_(tuning),
        searches_(screen.rules.size()),
        clauses_found_(screen.rules.size()) {}

  void scan(const Part& part, const Goal& goal, std::uint64_t wanted, Bookmark& bookmark,
            Findings& findings) override {
    std::string& held = bookmark.frontier.unread;
    if (part.offset == 0) {
      held.clear();
      bookmark.memory.reset();
    }
    if (!bookmark.memory && findings.guess && findings.guess->unread == held) {
      held = findings.after.unread;
      return;
    }
    findings.found.matches().clear();
    // A stream's matches are wanted as soon as they are certain.
    const bool cannot_wait = bookmark.keeps_finder && !part.is_last;
    Part rest = part;
    if (bookmark.memory || cannot_wait || held.size() > tuning_.lists.longest_held_record) {
      rest = read_long_record(part, goal, wanted, bookmark, findings);
      if (bookmark.memory || part.is_last) return;
    }
    screen_part(held, rest, goal, wanted, findings);
  }

  void scan_early(const Part& part, const Goal& goal, std::uint64_t wanted, const Prelude& prelude,
                  Findings& findings) override {
    if (!prelude.is_whole) return;
    findings.guess = {.unread = std::string(prelude.lead)};
    findings.after.unread = prelude.lead;
    findings.found.matches().clear();
    screen_part(findings.after.unread, part, goal, wanted, findings);
  }

  void add_work(Work& work) const override {
    work.keywords += bytes_read_;
    for (const RuleSearch& search : searches_) {
      if (search.finder) search.finder->add_work(work);
    }
    if (group_finders_) group_finders_->add_work(work);
  }

 private:
  struct RuleSearch {
    std::unique_ptr<Finder> finder;  // It is made when the rule first has a record to read.
    Bookmark bookmark{.keeps_finder = true};
  };

  [[nodiscard]] bool has_separators() const {
    return screen_->compiler.separator == Separator::line_feed;
  }

  // Searches the records that end in the part. `held` is the text of the open one, before and
  // after.
  void screen_part(std::string& held, const Part& part, const Goal& goal, std::uint64_t wanted,
                   Findings& findings) {
    // A match in the held text may tie with the best one, and start before it.
    const bool raises = goal.keep != Goal::Keep::best_of_each_record && wanted > goal.least;
    wanted_ = raises ? wanted - 1 : goal.least;
    std::string_view text = part.text;
    const std::size_t ended =
        part.is_last ? text.size() : (has_separators() ? find_last(text, '\n') + 1 : 0);
    if (ended > 0 || part.is_last) {
      const std::size_t head = held.empty() ? 0 : (part.is_last ? ended : text.find('\n') + 1);
      if (!held.empty()) {
        const std::uint64_t offset = part.offset - held.size();
        screen_records(held.append(text.substr(0, head)), offset, goal, findings);
        held.clear();
      }
      screen_records(text.substr(head, ended - head), part.offset + head, goal, findings);
    }
    held += text.substr(ended);
    findings.settled = findings.text_from = part.end() - held.size();
  }

  // `text` is whole records.
  void screen_records(std::string_view text, std::uint64_t offset, const Goal& goal,
                      Findings& findings) {
    if (is_given_up_) return search_by_groups({text, offset}, goal, findings.found.matches());
    letters_.read(text);
    // A cancellation may have left some behind.
    for (const std::uint32_t rule : rules_touched_) clauses_found_[rule] = 0;
    rules_touched_.clear();
    std::size_t start = 0;
    std::size_t end = has_separators() ? 0 : text.size();
    const auto end_record = [&] {
      search_record({text.substr(start, end - start), offset + start}, goal,
                    findings.found.matches());
    };
    letters_.visit([&](auto letters) {
      screen_->words.find(
          letters, [](std::uint32_t) {},
          [&](std::size_t place, std::uint32_t hit) {
            if (const std::size_t at = letters_.byte_of(place); at >= end) {
              end_record();
              start = find_last(text.substr(0, at), '\n') + 1;
              is_given_up_ = costs_too_much(bytes_read_ + start);
              end = is_given_up_ ? text.size() : text.find('\n', at);
            }
            if (!is_given_up_) note_words(hit);
          });
    });
    bytes_read_ += text.size();
    if (is_given_up_) {
      return search_by_groups({text.substr(start), offset + start}, goal, findings.found.matches());
    }
    end_record();
    is_given_up_ = costs_too_much(bytes_read_);
  }

  [[nodiscard]] bool costs_too_much(std::uint64_t bytes_screened) const {
    return cost_ > tuning_.lists.most_screen_cost.value_or(kMaxCostRatio * screen_->groups *
                                                           (bytes_screened + kSampleSize));
  }

  void note_words(std::uint32_t hit) {
    for (; hit != 0; hit = screen_->words.hit(hit).next) {
      const std::uint32_t payload = screen_->words.hit(hit).payload;
      std::uint8_t& found = clauses_found_[payload / kMaxClauses];
      if (found == 0) rules_touched_.push_back(payload / kMaxClauses);
      found |= static_cast<std::uint8_t>(1U << payload % kMaxClauses);
    }
  }

  // Runs the rules whose words have all been noted.
  void search_record(const Part& record, const Goal& goal, std::vector<Match>& matches) {
    const bool separately = screen_->compiler.options.separately;
    const Goal own_goal{goal.keep == Goal::Keep::all ? goal.keep : Goal::Keep::best, goal.least};
    const std::size_t first = matches.size();
    poll_cancel_after(rules_touched_.size());
    for (const std::uint32_t rule : rules_touched_) {
      if (std::exchange(clauses_found_[rule], 0) != screen_->clauses[rule]) continue;
      poll_cancel_after(record.text.size());
      cost_ += kCostOfStart + record.text.size();
      auto& [finder, bookmark] = searches_[rule];
      if (!finder) finder = screen_->methods[rule].make_finder(tuning_);
      finder->scan({.text = record.text, .is_last = true}, own_goal, wanted_, bookmark, of_rule_);
      for (Match match : of_rule_.found.matches()) {
        match.start += record.offset;
        match.end += record.offset;
        matches.push_back(match);
        if (goal.keep == Goal::Keep::best && !separately) wanted_ = std::max(wanted_, match.length);
      }
    }
    rules_touched_.clear();
    std::sort(matches.begin() + std::ptrdiff_t(first), matches.end(), TextOrder{separately});
  }

  Finders& group_finders() {
    if (group_finders_) return *group_finders_;
    // A cancellation may have left some behind.
    group_methods_.clear();
    screen_->compiler.add_groups(screen_->rules, group_methods_);
    return group_finders_.emplace(group_methods_, TextOrder{screen_->compiler.options.separately},
                                  tuning_);
  }

  // Lets every rule read `records`, which are whole.
  void search_by_groups(const Part& records, const Goal& goal, std::vector<Match>& matches) {
    if (records.text.empty()) return;
    Finders& finders = group_finders();
    const std::size_t separators = has_separators() ? std::ranges::count(records.text, '\n') : 0;
    std::vector<Bookmark> bookmarks(group_methods_.size());
    finders.scan({records.text, 0, separators == 0, separators}, {goal.keep, goal.least},
                 std::vector(bookmarks.size(), wanted_), bookmarks, of_groups_);
    for (Match match : of_groups_.matches) {
      match.start += records.offset;
      match.end += records.offset;
      matches.push_back(match);
    }
  }

  // Lets every rule read the open record, as far as it goes in the part. Returns the rest of that.
  Part read_long_record(const Part& part, const Goal& goal, std::uint64_t wanted,
                        Bookmark& bookmark, Findings& findings) {
    Finders& finders = group_finders();
    const std::size_t separator = has_separators() ? part.text.find('\n') : std::string_view::npos;
    const bool is_ended = separator != std::string_view::npos;
    const std::string_view own = part.text.substr(0, is_ended ? separator + 1 : separator);
    std::string held = std::exchange(bookmark.frontier.unread, {});
    const std::uint64_t offset = part.offset - held.size();
    // The held text may have a match that ties with the best one.
    if (!held.empty()) wanted = goal.least;

    std::vector<Bookmark>& bookmarks = bookmark.memory_as<LongRecord>().bookmarks;
    while (bookmarks.size() < group_methods_.size()) bookmarks.push_back({{.offset = offset}});
    finders.scan({held.empty() ? own : held.append(own), offset, part.is_last, is_ended},
                 {goal.keep, goal.least}, std::vector(bookmarks.size(), wanted), bookmarks,
                 of_groups_);
    findings.found.matches().assign(of_groups_.matches.begin(), of_groups_.matches.end());
    findings.settled = of_groups_.settled;
    findings.text_from = of_groups_.text_from;
    if (is_ended) bookmark.memory.reset();
    return {part.text.substr(own.size()), part.offset + own.size()};
  }

  const Screen* screen_;
  Tuning tuning_;
  CharacterArray letters_;
  std::uint64_t bytes_read_ = 0;
  std::uint64_t wanted_ = 0;
  std::uint64_t cost_ = 0;  // of all the rules' searches, in bytes
  bool is_given_up_ = false;

  std::vector<RuleSearch> searches_;         // by rule
  std::vector<std::uint8_t> clauses_found_;  // likewise, in the present record
  std::vector<std::uint32_t> rules_touched_;
  Findings of_rule_;

  // They are made when they are first needed.
  std::vector<Method> group_methods_;
  std::optional<Finders> group_finders_;
  Harvest of_groups_;
};

}  // namespace

ScreenBuilder::ScreenBuilder(const RuleCompiler& compiler)
    : compiler_(&compiler),
      folding_(expression_of(compiler.pattern), Folding::Kind::letter_case, compiler.separator) {}

bool ScreenBuilder::add(const Rule& rule) {
  const std::vector<Clause> clauses =
      required_words(expression_of(compiler_->pattern), rule.root, folding_);
  if (clauses.empty()) return false;
  for (std::size_t clause = 0; clause < clauses.size(); ++clause) {
    for (const std::u32string& word : clauses[clause]) {
      words_.add(std::vector<Folding::Symbol>(word.begin(), word.end()),
                 static_cast<std::uint32_t>(rules_.size() * kMaxClauses + clause));
    }
  }
  rules_.push_back(rule);
  clauses_.push_back(static_cast<std::uint8_t>((1U << clauses.size()) - 1));
  return true;
}

Method ScreenBuilder::method(std::size_t table_size) && {
  std::vector<Method> methods;
  for (const Rule& rule : rules_) compiler_->add_alone(rule, methods);
  const std::size_t groups = compiler_->groups_of(rules_).size();
  const auto screen = std::make_shared<const Screen>(
      Screen{*compiler_, std::move(rules_), std::move(methods), std::move(clauses_),
             Keywords(words_, folding_, table_size), groups});
  return {
      [screen](const Tuning& tuning) { return std::make_unique<ScreenFinder>(*screen, tuning); },
      fmt::format("{} rules behind {} states", screen->rules.size(), screen->words.states())};
}

}  // namespace regmax::detail
