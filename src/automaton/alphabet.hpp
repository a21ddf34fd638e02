#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "syntax/char_set.hpp"

namespace regmax::detail {

using ClassId = std::uint32_t;

// A partition of all characters into classes, none of which any of the given sets splits.
class Alphabet {
 public:
  explicit Alphabet(std::span<const CharSet> sets);

  [[nodiscard]] ClassId size() const { return static_cast<ClassId>(members_.size()); }
  [[nodiscard]] ClassId class_of(char32_t value) const { return classes_[interval_of(value)]; }
  [[nodiscard]] const CharSet& members(ClassId id) const { return members_[id]; }

  // A set holds a class if it holds this member, which is the class's most readable.
  [[nodiscard]] char32_t example(ClassId id) const { return examples_[id]; }

 private:
  [[nodiscard]] std::size_t interval_of(char32_t value) const;
  void refine(std::span<const CharSet> sets);

  std::vector<char32_t> bounds_;  // interval i is [bounds_[i], bounds_[i + 1])
  std::vector<ClassId> classes_;  // by interval
  std::vector<CharSet> members_;
  std::vector<char32_t> examples_;
};

}  // namespace regmax::detail
