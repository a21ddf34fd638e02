#include "input/list/list_lint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "base/cancel.hpp"
#include "input/byte_class.hpp"

namespace regmax::detail {
namespace {

using ListItem = PatternList::Item;

// The words that head a column of patterns, and those that head a column of names.
constexpr auto kPatternHeadings = std::to_array<std::string_view>(
    {"adapter", "barcode", "expression", "guide", "keyword", "motif", "oligo", "pattern", "phrase",
     "primer", "regex", "regexp", "rule", "seq", "sequence", "site", "spacer", "term", "word"});
constexpr auto kNameHeadings = std::to_array<std::string_view>(
    {"category", "enzyme", "gene", "id", "label", "name", "sample", "tag", "token", "type"});

bool has_name(const ListItem& item) { return item.name.data() != item.source.data(); }

// The words of a field in lower case, less a plural's s. There are none if it is no heading, as
// `Primer sequence (5'-3')` may be.
std::vector<std::string> heading_words(std::string_view field) {
  constexpr std::size_t kLongestHeading = 60;
  if (field.size() > kLongestHeading || field.find_first_of("\\[]{}|*+?^$") != field.npos)
    return {};
  std::vector<std::string> words(1);
  for (const char byte : field) {
    if (is_ascii_letter(byte)) {
      words.back() += static_cast<char>(byte | 0x20);
    } else {
      words.emplace_back();
    }
  }
  std::erase(words, "");
  for (std::string& word : words) {
    if (word.ends_with('s')) word.pop_back();
  }
  return words;
}

bool is_header_row(const ListItem& item) {
  const std::vector<std::string> words = heading_words(item.source);
  const auto has_one_of = [](const std::vector<std::string>& found, const auto& headings) {
    return std::ranges::find_first_of(found, headings) != found.end();
  };
  if (!has_name(item)) {
    // "Golden rule" may well be the first of a list of phrases.
    return has_one_of(words, kPatternHeadings) &&
           (words.size() == 1 || has_one_of(words, kNameHeadings));
  }
  const bool is_sequence = item.source.find_first_not_of("ACGTUN") == std::string_view::npos;
  const std::vector<std::string> name = heading_words(item.name);
  return has_one_of(words, kPatternHeadings) ||
         (!words.empty() && !is_sequence && name == std::vector<std::string>{"name"});
}

// Whether the line starts with what may be a name, and then has `separator`. So `a{1,2}`, `[,;]`
// and a rule for user agents such as `; *(Pixel) Build` are not columns.
bool splits_columns(std::string_view line, char separator) {
  const std::size_t at = line.find(separator);
  if (at == 0 || at == std::string_view::npos) return false;
  const std::string_view name = line.substr(0, at);
  return name.find_first_of("\\[{|*?^") == std::string_view::npos &&
         std::ranges::count(name, '(') == std::ranges::count(name, ')');
}

// Whether it is a field in a spreadsheet's quotes, within which every quote is doubled.
bool is_quoted_field(std::string_view field) {
  if (field.size() < 3 || field.front() != '"' || field.back() != '"') return false;
  field = field.substr(1, field.size() - 2);
  for (std::size_t at = field.find('"'); at != field.npos; at = field.find('"', at + 2)) {
    if (!field.substr(at).starts_with("\"\"")) return false;
  }
  return true;
}

class ListLint {
 public:
  ListLint(const PatternList& list, const PatternOptions& options)
      : list_(list), options_(options) {}

  std::vector<Warning> run() && {
    if (list_.empty()) return {};
    if (is_automaton_file()) {
      warn(Warning::Kind::other_syntax, 0,
           "this looks like an automaton's file, but each line is a pattern",
           {"read the whole file as one pattern, not as a list"});
      return std::move(warnings_);
    }
    fasta();
    header_row();
    separators();
    quotes();
    comments();
    swapped_columns();
    if (const auto at =
            first([](const ListItem& item) { return item.source.find('\t') != kNone; })) {
      warn(Warning::Kind::looks_like_table, *at,
           "the line has a second tab, which is taken for part of the pattern",
           {"keep only the columns of the name and the pattern"});
    }
    if (const auto at = first([](const ListItem& item) { return item.source.empty(); })) {
      warn(Warning::Kind::empty_pattern, *at, "there is a name, but its pattern is empty",
           {"add the pattern, or drop a tab that ends the line"});
    }
    // One pattern may well end in a space.
    if (list_.size() > 2 && holds_mostly([](const ListItem& item) {
          return item.source.ends_with(' ') != item.source.starts_with(' ');
        })) {
      warn(Warning::Kind::stray_whitespace, 0,
           "the patterns start or end with a space, which must match too",
           {"drop the spaces if they only pad the lines"});
    }
    return std::move(warnings_);
  }

 private:
  static constexpr std::size_t kNone = std::string_view::npos;

  template <typename Predicate>
  [[nodiscard]] std::optional<std::size_t> first(Predicate holds) const {
    for (std::size_t index = 0; index < list_.size(); ++index) {
      poll_cancel_after(1);
      if (holds(list_[index])) return index;
    }
    return std::nullopt;
  }

  // Of the first lines, since a title or a note may stand above a table.
  template <typename Predicate>
  [[nodiscard]] bool holds_mostly(Predicate holds) const {
    constexpr std::size_t kSampleLines = 200;
    const std::size_t lines = std::min(list_.size(), kSampleLines);
    std::size_t count = 0;
    for (std::size_t index = 0; index < lines; ++index) count += holds(list_[index]) ? 1 : 0;
    return 4 * count >= 3 * lines;
  }

  // Whether the lines are those of a JFLAP file or a DOA file.
  [[nodiscard]] bool is_automaton_file() const {
    if (list_.size() < 2 || options_.syntax == Syntax::literal) return false;
    const std::string_view top = list_[0].source;
    const std::string_view bottom = list_[list_.size() - 1].source;
    if (top.starts_with("DOA:")) return bottom.ends_with("--END--");
    return (top.starts_with("<?xml version=") || top.starts_with("<structure")) &&
           !top.ends_with("</structure>") && bottom.ends_with("</structure>");
  }

  void fasta() {
    if (list_.size() < 2 || !list_[0].name.starts_with('>') || has_name(list_[1])) return;
    constexpr std::size_t kShortestSequence = 4;
    const std::string_view second = list_[1].source;
    if (second.size() < kShortestSequence || !std::ranges::all_of(second, is_ascii_letter)) return;
    warn(Warning::Kind::looks_like_fasta, 0, "this looks like FASTA, but each line is a pattern",
         {"it is FASTA with ", Setting{"dna", true}, ", or if its name ends in .fa"});
  }

  void header_row() {
    // A title has no tab, so the header of a table is its first line that has one.
    constexpr std::size_t kMostTitleLines = 5;
    const std::size_t named = first(has_name).value_or(0);
    const std::size_t at = named <= kMostTitleLines ? named : 0;
    if (at + 1 == list_.size() || !is_header_row(list_[at])) return;
    warn(Warning::Kind::looks_like_table, at,
         "this looks like a header row, but is taken for a pattern",
         {"a list has no header; delete the line"});
  }

  void separators() {
    if (list_.size() < 2 && !options_.dna) return;
    for (const auto& [separator, name] : {std::pair(';', "semicolons"), {',', "commas"}}) {
      const auto has_columns = [wanted = separator](const ListItem& item) {
        return !has_name(item) && splits_columns(item.source, wanted);
      };
      if (!holds_mostly(has_columns)) continue;
      return warn(
          Warning::Kind::looks_like_table, first(has_columns).value_or(0),
          fmt::format("the {} look like a spreadsheet's columns, but each line is one pattern",
                      name),
          {"a tab splits a name from its pattern; save the list as tab-separated text"});
    }
  }

  // `".*"` may be a lexer's rule for strings, so it takes a reason for which a spreadsheet quotes.
  void quotes() {
    const bool are_all_quoted = list_.size() > 1 && holds_mostly([](const ListItem& item) {
                                  return is_quoted_field(item.source);
                                });
    const auto at = first([&](const ListItem& item) {
      return is_quoted_field(item.source) &&
             (are_all_quoted || (has_name(item) && is_quoted_field(item.name)) ||
              item.source.find_first_of("\",", 1) + 1 < item.source.size());
    });
    if (!at) return;
    warn(Warning::Kind::looks_like_table, *at,
         "the quotes look like a spreadsheet's, but are taken for part of the pattern",
         {"save the list without quoting its fields"});
  }

  // "# TODO" is a fine pattern, but not likely among named ones or nucleotides.
  void comments() {
    const auto is_comment = [](const ListItem& item) {
      return !has_name(item) && item.source.starts_with("# ");
    };
    const bool is_table =
        options_.dna || (first(has_name) && holds_mostly([&](const ListItem& item) {
                           return has_name(item) || is_comment(item);
                         }));
    const bool is_fenced = list_.size() > 2 && list_[0].source.starts_with("```") &&
                           list_[list_.size() - 1].source == "```";
    const auto at = is_fenced ? 0 : is_table ? first(is_comment) : std::nullopt;
    if (!at) return;
    warn(Warning::Kind::looks_like_table, *at,
         fmt::format("this looks like a {}, but is taken for a pattern",
                     is_fenced ? "Markdown fence" : "comment"),
         {"a list has only patterns; delete the line"});
  }

  void swapped_columns() {
    const auto looks_like_pattern = [](std::string_view text) {
      constexpr std::size_t kShortestSite = 4;
      return text.find_first_of("\\[") != kNone ||
             (text.size() >= kShortestSite && text.find_first_not_of("ACGTUNRYSWKM") == kNone);
    };
    const auto is_swapped = [&](const ListItem& item) {
      return looks_like_pattern(item.name) && !looks_like_pattern(item.source);
    };
    if (list_.size() < 2 || !holds_mostly(is_swapped)) return;
    warn(Warning::Kind::looks_like_table, first(is_swapped).value_or(0),
         "the first column looks like the pattern, but is taken for its name",
         {"a line is NAME, a tab and PATTERN"});
  }

  void warn(Warning::Kind kind, std::size_t index, std::string_view message, Advice advice) {
    warnings_.push_back(
        Warning::of(kind, fmt::format("{}: {}", list_.place(index), message), std::move(advice)));
  }

  const PatternList& list_;
  const PatternOptions& options_;
  std::vector<Warning> warnings_;
};

}  // namespace

std::vector<Warning> list_warnings(const PatternList& list, const PatternOptions& options) {
  return ListLint(list, options).run();
}

}  // namespace regmax::detail
