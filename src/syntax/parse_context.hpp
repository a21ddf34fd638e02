#pragma once

#include <optional>
#include <string>
#include <vector>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

// What every parser shares: the options, what they make of a letter, and a place for warnings.
class ParseContext {
 public:
  // `options` outlives it.
  explicit ParseContext(const PatternOptions& options);

  [[nodiscard]] const PatternOptions& options() const { return options_; }
  [[nodiscard]] LetterCase letter_case() const {
    return options_.ignore_case ? LetterCase::ignored : LetterCase::exact;
  }

  // Whether there is an alphabet, and it has `value`.
  [[nodiscard]] bool lists(char32_t value) const {
    return options_.alphabet && alphabet_ && alphabet_->contains(value);
  }

  // An empty builder that knows the alphabet.
  [[nodiscard]] ExpressionBuilder builder() const;

  // The characters that the letter at `span` matches; none if the alphabet lacks it.
  [[nodiscard]] CharSet letter(char32_t value, Span span) const;
  // Pushes `letter(value, span)`.
  void literal(ExpressionBuilder& builder, char32_t value, Span span) const;

  // Says that a part likely means something else to its author. Of several warnings with the same
  // advice, only the first is kept.
  void warn(Span span, std::string message, Advice advice);
  // The same for a part that may well be meant, so that it is told only if nothing matches.
  void suspect(Warning warning);

  [[nodiscard]] const std::vector<Warning>& warnings() const { return warnings_; }
  [[nodiscard]] const std::vector<Warning>& suspicions() const { return suspicions_; }

 private:
  const PatternOptions& options_;
  std::optional<CharSet> alphabet_;
  std::vector<Warning> warnings_;
  std::vector<Warning> suspicions_;
};

}  // namespace regmax::detail
