#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"
#include "syntax/slips/lookalikes.hpp"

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
  [[nodiscard]] CharSet letter(char32_t value, Span span);
  // Pushes `letter(value, span)`.
  void literal(ExpressionBuilder& builder, char32_t value, Span span);

  // These two come around each pattern, and warn of the letters that were noted between them.
  void start_pattern(std::string_view source);
  void finish_pattern();

  // Whether the next three have anything to do. They are for a parser that makes its own sets.
  [[nodiscard]] bool watches_letters() const { return notes_letters_ || options_.alphabet; }
  void note(const Spelt& letter);
  // These warn if the alphabet leaves nothing of a letter, or of the class that is written `text`.
  void expect_in_alphabet(char32_t letter, LetterCase letter_case, Span span);
  void expect_in_alphabet(const CharSet& set, std::string_view text, Span span);

  // The letters of the last pattern. Unless all are kept, a pattern in ASCII has none.
  [[nodiscard]] std::span<const Spelt> letters() const { return letters_; }
  void keep_all_letters() { keeps_all_letters_ = true; }

  // Says that a part likely means something else to its author. Of several warnings with the same
  // advice, only the first is kept.
  void warn(Span span, std::string message, Advice advice);
  // Of any other kind, only one warning is kept.
  void warn(Warning warning);
  // The same for a part that may well be meant. It is held back until the use of the pattern, or a
  // search that finds nothing, gives more reason.
  void suspect(Warning warning);
  [[nodiscard]] bool suspects(Warning::Kind kind) const;

  [[nodiscard]] const std::vector<Warning>& warnings() const { return warnings_; }
  [[nodiscard]] const std::vector<Warning>& suspicions() const { return suspicions_; }

 private:
  void warn_of_outsider(const std::string& subject, const std::string& detail, Span span);

  const PatternOptions& options_;
  std::optional<CharSet> alphabet_;
  std::vector<Spelt> letters_;
  bool notes_letters_ = false;
  bool keeps_all_letters_ = false;
  bool has_outsider_ = false;
  std::vector<Warning> warnings_;
  std::vector<Warning> suspicions_;
};

}  // namespace regmax::detail
