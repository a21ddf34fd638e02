#include "syntax/parse_context.hpp"

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"
#include "syntax/cursor.hpp"
#include "syntax/nucleotides.hpp"
#include "syntax/unicode.hpp"

namespace regmax::detail {
namespace {

// Remedies may quote the pattern, so a long one could otherwise have thousands.
constexpr std::size_t kMaxWarnings = 10;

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

// A part of an alphabet that reads as "a-z".
std::optional<std::string> range_in(const std::string& alphabet) {
  for (std::size_t at = 1; at + 1 < alphabet.size(); ++at) {
    if (alphabet[at] != '-' || alphabet[at - 1] + 1 >= alphabet[at + 1]) continue;
    for (const std::string_view kind : {"09", "AZ", "az"}) {
      if (alphabet[at - 1] >= kind[0] && alphabet[at + 1] <= kind[1])
        return alphabet.substr(at - 1, 3);
    }
  }
  return std::nullopt;
}

void add_once(std::vector<Warning>& warnings, Warning warning) {
  if (warnings.size() < kMaxWarnings &&
      std::ranges::find(warnings, warning.remedy, &Warning::remedy) == warnings.end()) {
    warnings.push_back(std::move(warning));
  }
}

}  // namespace

ParseContext::ParseContext(const PatternOptions& options)
    : options_(options), alphabet_(alphabet_of(options)) {
  if (const auto range = options.alphabet ? range_in(*options.alphabet) : std::nullopt) {
    warnings_.push_back(Warning::of(
        Warning::Kind::other_meaning,
        "the alphabet's '" + *range + "' is three characters, not a range",
        {"list every character in ", Setting{"alphabet"}, ", and put a hyphen first or last"}));
  }
}

ExpressionBuilder ParseContext::builder() const {
  ExpressionBuilder builder;
  if (alphabet_) builder.set_alphabet(*alphabet_);
  return builder;
}

CharSet ParseContext::letter(char32_t value, Span span) const {
  CharSet set(value);
  if (options_.dna) {
    require_nucleotide(value, span);
    set = nucleotides_within(bases_of(value));
  } else if (options_.ignore_case) {
    set = case_closure(set);
  }
  return alphabet_ ? set & *alphabet_ : set;
}

void ParseContext::literal(ExpressionBuilder& builder, char32_t value, Span span) const {
  if (!options_.dna) return builder.literal(value, letter_case());
  require_nucleotide(value, span);
  builder.nucleotide(value);
}

void ParseContext::warn(Span span, std::string message, Advice advice) {
  add_once(warnings_,
           Warning::of(Warning::Kind::other_meaning, std::move(message), std::move(advice), span));
}

void ParseContext::suspect(Warning warning) { add_once(suspicions_, std::move(warning)); }

}  // namespace regmax::detail
