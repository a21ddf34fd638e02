#include "syntax/jflap/jflap_lint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "base/utf8.hpp"
#include "syntax/jflap/jflap_parts.hpp"

namespace regmax::detail {
namespace {

bool looks_like_any_letter(std::string_view word) { return word == "Σ" || word == "∑"; }

}  // namespace

bool looks_like_empty_word(std::string_view word) {
  constexpr auto kSpellings =
      std::to_array<std::string_view>({"λ", "Λ", "ε", "ϵ", "ɛ", "∈", "𝜀", "𝜖", "𝜆", "lambda",
                                       "Lambda", "eps", "EPS", "epsilon", "Epsilon"});
  return std::ranges::find(kSpellings, word) != kSpellings.end();
}

bool is_doubtful_on_edge(char32_t letter) {
  const std::string word = utf8::encode(letter);
  return looks_like_empty_word(word) || looks_like_any_letter(word) ||
         without_xml_space(word).empty();
}

void JflapLint::check_word(const SourceText& read) {
  const std::string& word = read.value;
  if (word.empty()) return;
  const bool is_one_letter = utf8::length(word) == 1;
  const bool is_listed = context_.lists(utf8::decode(word, 0).value);
  if (looks_like_empty_word(word) && !is_listed) {
    warn(read.span,
         fmt::format("'{}' is read {}", word, is_one_letter ? "as a letter" : "letter by letter"),
         "an edge that reads nothing is left empty");
  } else if (looks_like_any_letter(word) && !is_listed) {
    warn(read.span, fmt::format("'{}' is read as a letter", word),
         "for any letter, draw an edge for each");
  } else if (!is_one_letter && looks_like_list(word)) {
    warn(read.span, "this list is read as one word", "give each letter an edge of its own");
  } else if (!is_one_letter && holds(word.substr(1), "*")) {
    warn(read.span, "the '*' on this edge is read as a letter", "draw a repeat as a loop");
  } else if (holds(word, " \t\r\n")) {
    warn(read.span, "the white space on this edge is read as a letter",
         "remove it, or write a space that is meant as [ - ]");
  }
}

void JflapLint::check_name(const SourceText& name) {
  if (has_lookalike_) return;
  std::optional<Warning> warning = names_.add(name.value, name.span);
  if (!warning) return;
  has_lookalike_ = true;
  warning->message = document_.located(name.span, warning->message);
  context_.warn(*std::move(warning));
}

// Finding a line is slow, so a warning that would be dropped as a repeat is not made.
void JflapLint::warn(Span span, std::string_view message, std::string_view remedy) {
  if (!given_.insert(remedy).second) return;
  context_.warn(span, document_.located(span, message), {std::string(remedy)});
}

bool JflapLint::holds(std::string_view word, std::string_view signs) const {
  return std::ranges::any_of(signs, [&](char sign) {
    return word.find(sign) != std::string_view::npos && !context_.lists(sign);
  });
}

// As a,b and a+b do, and also 0-9 and 0..9.
bool JflapLint::looks_like_list(std::string_view word) const {
  if (holds(word, ",;+|/")) return true;
  const std::size_t start = utf8::decode(word, 0).size;
  const std::string_view between =
      word.substr(start, utf8::floor_boundary(word, word.size() - 1) - start);
  return (between == "-" || between == ".." || between == "...") ? holds(between, "-.")
                                                                 : between == "…";
}

}  // namespace regmax::detail
