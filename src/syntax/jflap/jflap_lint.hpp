// Edges on which JFLAP reads something else than a student is likely to mean.
#pragma once

#include <set>
#include <string_view>

#include "syntax/jflap/xml.hpp"
#include "syntax/parse_context.hpp"
#include "syntax/slips/lookalikes.hpp"

namespace regmax::detail {

// Whether `word` is one of the ways to write the empty word, such as λ or eps.
bool looks_like_empty_word(std::string_view word);

// Whether an edge that reads just this letter gets a warning.
bool is_doubtful_on_edge(char32_t letter);

class JflapLint {
 public:
  JflapLint(const XmlDocument& document, ParseContext& context)
      : document_(document), context_(context) {}

  // `read` is the text of an edge that is no range.
  void check_word(const SourceText& read);

  // Edges know a state by its id, so a lookalike name changes no language, but misleads in a table.
  void check_name(const SourceText& name);

  // Of the warnings with one `remedy`, which is a string literal, only the first is given.
  void warn(Span span, std::string_view message, std::string_view remedy);

 private:
  // Whether `word` has one of the `signs`, and the alphabet does not make that a letter.
  [[nodiscard]] bool holds(std::string_view word, std::string_view signs) const;
  [[nodiscard]] bool looks_like_list(std::string_view word) const;

  const XmlDocument& document_;
  ParseContext& context_;
  std::set<std::string_view> given_;
  StateNames names_;
  bool has_lookalike_ = false;
};

}  // namespace regmax::detail
