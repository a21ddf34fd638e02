#pragma once

#include <compare>
#include <span>
#include <vector>

namespace regmax::detail {

struct CharRange {
  char32_t first;
  char32_t last;

  friend auto operator<=>(const CharRange&, const CharRange&) = default;
};

// A set of Unicode scalar values, so never a surrogate. Ranges are sorted and do not touch.
class CharSet {
 public:
  CharSet() = default;
  explicit CharSet(char32_t only) : CharSet(only, only) {}
  CharSet(char32_t first, char32_t last) : CharSet(std::vector<CharRange>{{first, last}}) {}
  // The ranges may come in any order and may overlap.
  explicit CharSet(std::vector<CharRange> ranges);

  static const CharSet& all();
  // What `\w` matches and `\b` looks for.
  static const CharSet& word();

  [[nodiscard]] std::span<const CharRange> ranges() const { return ranges_; }
  [[nodiscard]] bool empty() const { return ranges_.empty(); }
  [[nodiscard]] bool contains(char32_t value) const;

  // The member of a non-empty set that reads best in a witness: the one of least
  // `readability_rank`.
  [[nodiscard]] char32_t example() const;

  [[nodiscard]] CharSet complement() const;
  friend CharSet operator|(const CharSet& left, const CharSet& right);
  friend CharSet operator&(const CharSet& left, const CharSet& right);
  friend CharSet operator-(const CharSet& left, const CharSet& right);
  friend bool operator==(const CharSet&, const CharSet&) = default;
  friend bool operator<(const CharSet& left, const CharSet& right) {
    return left.ranges_ < right.ranges_;
  }

 private:
  std::vector<CharRange> ranges_;
};

// Orders characters for witnesses: ASCII letters, digits, other printable ASCII, then the rest,
// with control characters last.
char32_t readability_rank(char32_t value);

}  // namespace regmax::detail
