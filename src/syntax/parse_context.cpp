#include "syntax/parse_context.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"
#include "syntax/cursor.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/slips/alphabet_list.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// Remedies may quote the pattern, so a long one could otherwise have thousands.
constexpr std::size_t kMaxWarnings = 10;
// Nobody types more, and a list of words may have millions.
constexpr std::size_t kMaxNotedLetters = std::size_t{1} << 16;

std::optional<CharSet> alphabet_of(const PatternOptions& options) {
  if (!options.alphabet) {
    return options.dna ? std::optional(nucleotides_within(kAnyBase)) : std::nullopt;
  }
  const std::string& listed = *options.alphabet;
  if (listed.empty()) throw Error(ErrorKind::argument, "the alphabet has no characters");
  if (utf8::valid_prefix(listed) < listed.size()) {
    throw Error(ErrorKind::argument, "the alphabet is not valid UTF-8");
  }
  std::vector<CharRange> members;
  for (Cursor cursor(listed); !cursor.done();) {
    const char32_t value = cursor.take();
    members.push_back({value, value});
    if (options.dna && bases_of(value) == 0) {
      throw Error(ErrorKind::argument,
                  "the alphabet's " + describe_character(value) + " is not a nucleotide");
    }
  }
  const CharSet alphabet(std::move(members));
  return options.dna ? nucleotide_spellings(alphabet) : alphabet;
}

void add_once(std::vector<Warning>& warnings, Warning warning) {
  const auto says_the_same = [&](const Warning& other) {
    return other.kind == warning.kind &&
           (warning.kind != Warning::Kind::other_meaning || other.remedy == warning.remedy);
  };
  if (warnings.size() < kMaxWarnings && std::ranges::none_of(warnings, says_the_same)) {
    warnings.push_back(std::move(warning));
  }
}

// The character of the alphabet that looks like `letter`, and is not.
std::optional<char32_t> twin_in(std::string_view alphabet, char32_t letter) {
  for (Cursor cursor(alphabet); !cursor.done();) {
    if (const char32_t value = cursor.take(); skeleton(value) == skeleton(letter)) return value;
  }
  return std::nullopt;
}

}  // namespace

ParseContext::ParseContext(const PatternOptions& options)
    : options_(options), alphabet_(alphabet_of(options)) {
  if (auto warning = options.alphabet ? alphabet_warning(*options.alphabet) : std::nullopt) {
    warn(*std::move(warning));
  }
}

ExpressionBuilder ParseContext::builder() const {
  ExpressionBuilder builder;
  if (alphabet_) builder.set_alphabet(*alphabet_);
  return builder;
}

CharSet ParseContext::letter(char32_t value, Span span) {
  note({value, span, Spelt::Role::symbol});
  expect_in_alphabet(value, letter_case(), span);
  CharSet set(value);
  if (options_.dna) {
    require_nucleotide(value, span);
    set = nucleotides_within(bases_of(value));
  } else if (options_.ignore_case) {
    set = case_closure(set);
  }
  return alphabet_ ? set & *alphabet_ : set;
}

void ParseContext::literal(ExpressionBuilder& builder, char32_t value, Span span) {
  if (watches_letters()) {
    const bool is_algebra = options_.syntax == Syntax::rpn || options_.syntax == Syntax::textbook;
    note({value, span, is_algebra ? Spelt::Role::symbol : Spelt::Role::text});
    expect_in_alphabet(value, letter_case(), span);
  }
  if (!options_.dna) return builder.literal(value, letter_case());
  require_nucleotide(value, span);
  builder.nucleotide(value);
}

void ParseContext::start_pattern(std::string_view source) {
  letters_.clear();
  notes_letters_ = keeps_all_letters_ || !std::ranges::all_of(source, utf8::is_ascii);
}

void ParseContext::finish_pattern() {
  // Words in a script of their own are ordinary, and a long list of them should not wait for this.
  const auto raises_doubt = [](const Spelt& letter) {
    return (letter.value < 0x80 && is_letter(letter.value)) ||
           script_of(letter.value) == Script::mathematical;
  };
  if (std::ranges::none_of(letters_, raises_doubt)) return;
  if (auto warning = lookalike_warning(letters_)) warn(*std::move(warning));
}

void ParseContext::note(const Spelt& letter) {
  if (notes_letters_ && letters_.size() < kMaxNotedLetters) letters_.push_back(letter);
}

void ParseContext::expect_in_alphabet(char32_t letter, LetterCase letter_case, Span span) {
  if (!options_.alphabet || has_outsider_ || lists(letter)) return;
  CharSet set(letter);
  if (options_.dna) {
    set = nucleotides_within(bases_of(letter));
  } else if (letter_case == LetterCase::ignored) {
    set = case_closure(set);
  }
  if (!(set & *alphabet_).empty()) return;
  const std::optional<char32_t> twin = twin_in(*options_.alphabet, letter);
  warn_of_outsider(
      describe_character(letter),
      twin ? "; the alphabet's " + describe_character(*twin) + " only looks the same" : "", span);
}

void ParseContext::expect_in_alphabet(const CharSet& set, std::string_view text, Span span) {
  if (!options_.alphabet || has_outsider_ || set.empty() || !(set & *alphabet_).empty()) return;
  warn_of_outsider(fmt::format("all of '{:.40}'", text), "", span);
}

void ParseContext::warn_of_outsider(const std::string& subject, const std::string& detail,
                                    Span span) {
  has_outsider_ = true;
  warn(Warning::of(Warning::Kind::outside_alphabet,
                   subject + " is outside the alphabet, so it matches nothing" + detail,
                   {"list every letter of the pattern in ", Setting{"alphabet"}}, span));
}

void ParseContext::warn(Warning warning) { add_once(warnings_, std::move(warning)); }

void ParseContext::warn(Span span, std::string message, Advice advice) {
  add_once(warnings_,
           Warning::of(Warning::Kind::other_meaning, std::move(message), std::move(advice), span));
}

void ParseContext::suspect(Warning warning) { add_once(suspicions_, std::move(warning)); }

bool ParseContext::suspects(Warning::Kind kind) const {
  return std::ranges::count(suspicions_, kind, &Warning::kind) > 0;
}

}  // namespace regmax::detail
