#include "search/lists/folding.hpp"

#include <algorithm>

#include "base/nucleotides.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// The IUPAC code N, in both cases, is the largest set that a keyword has a use for.
constexpr std::uint64_t kMaxSpeltCharacters = 32;

bool is_small_set(const CharSet& set) {
  std::uint64_t size = 0;
  for (const auto [first, last] : set.ranges()) size += last - first + 1;
  return size <= kMaxSpeltCharacters;
}

bool has_two_cases(const CharSet& set) {
  if (set.ranges().size() == 1 && set.ranges()[0].first == set.ranges()[0].last) return false;
  const CharSet first(set.ranges().front().first);
  return is_small_set(set) && (case_closure(first) & set) != first;
}

}  // namespace

Folding::Kind Folding::kind_for(const Expression& expression) {
  return std::ranges::any_of(expression.sets(), has_two_cases) ? Kind::letter_case : Kind::none;
}

Folding::Folding(const Expression& expression, Kind kind, Separator separator)
    : expression_(&expression),
      kind_(kind),
      separator_(separator),
      table_(256, kOther),
      classes_(1),
      spellings_(expression.sets().size()) {
  for (const CharSet& set : expression.sets()) is_small_.push_back(is_small_set(set));
}

const Folding::Spelling* Folding::spell(SetId set) {
  if (spellings_[set]) return &*spellings_[set];
  if (!is_small_[set]) return nullptr;
  const CharSet& members = expression_->sets()[set];
  Spelling& spelling = spellings_[set].emplace(Spelling{.is_exact = true});
  for (const auto [first, last] : members.ranges()) {
    for (char32_t character = first; character <= last; ++character) {
      if (character == '\n' && separator_ == Separator::line_feed) continue;
      const Symbol symbol = intern(character);
      if (std::ranges::count(spelling.symbols, symbol) > 0) continue;
      spelling.symbols.push_back(symbol);
      spelling.is_exact = spelling.is_exact && (classes_[symbol] - members).empty();
    }
  }
  return &spelling;
}

Folding::Symbol Folding::opposite(Symbol symbol) {
  const char32_t character = classes_[symbol].ranges().front().first;
  return bases_of(character) != 0 ? intern(opposite_base(static_cast<char>(character))) : symbol;
}

CharSet Folding::class_of(char32_t character) const {
  if (kind_ == Kind::letter_case) return case_closure(CharSet(character));
  if (kind_ == Kind::none || bases_of(character) == 0) return CharSet(character);
  CharSet ambiguous = nucleotides_within(bases_of(U'N'));
  for (const char32_t base : {U'A', U'C', U'G', U'T'}) {
    CharSet spellings = nucleotides_within(bases_of(base));
    if (spellings.contains(character)) return spellings;
    ambiguous = ambiguous - spellings;
  }
  return ambiguous;
}

Folding::Symbol Folding::intern(char32_t character) {
  if (character < table_.size() && table_[character] != kOther) return table_[character];
  const Symbol symbol = symbols();
  const CharSet& members = classes_.emplace_back(class_of(character));
  table_.resize(std::max<std::size_t>(table_.size(), members.ranges().back().last + 1), kOther);
  for (const auto [first, last] : members.ranges()) {
    std::fill_n(&table_[first], last - first + 1, symbol);
  }
  return symbol;
}

}  // namespace regmax::detail
