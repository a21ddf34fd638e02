#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <tuple>
#include <vector>

#include "syntax/regex/reader.hpp"
#include "syntax/regex/surrogates.hpp"

namespace regmax::detail {

struct Bracket {
  CharSet set;
  Surrogates surrogates;
};

// Reads the parts of a regex that stand for a set of characters. A set that it points to lasts
// until the next call.
class ClassParser {
 public:
  explicit ClassParser(Reader& reader) : reader_(reader), cursor_(reader.cursor) {}

  // At `[`.
  Bracket bracket();

  // Reads `\d`, `\p{Greek}` or the like, if one comes next.
  const CharSet* named_escape();

  // What `\b` looks for under the flags that hold.
  const CharSet& word_characters();

 private:
  struct Members {
    std::vector<CharRange> listed;
    CharSet named;
  };

  enum class Negation { none, after_folding, before_folding };

  void add_item(Members& members);
  void add_single(Members& members);
  char32_t listed_member();
  bool sees_range();
  void skip_ignored();
  static CharSet nucleotide_class(const Members& members, bool negated);

  const CharSet* named_member();
  const CharSet* property();
  const CharSet* posix_member();
  std::optional<std::size_t> posix_size();

  // `make` gives the plain members of the class with this spelling, if it is not known yet.
  template <typename Make>
  const CharSet* remember(std::string_view spelling, Negation negation, Make make);

  Reader& reader_;
  Cursor& cursor_;
  std::map<std::tuple<std::string_view, ClassStyle, bool>, CharSet> named_;
  bool quoted_ = false;  // within \Q…\E
  bool posix_end_ahead_ = true;
};

}  // namespace regmax::detail
