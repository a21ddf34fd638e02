// A motif is a pattern of fixed length: a set of characters for each place, and perhaps some tests
// of the text around them. Words, primers and restriction sites are motifs. `\bcolou?r\b` is two.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "syntax/expression.hpp"

namespace regmax::detail {

struct Motif {
  // An assertion, or a lookaround whose body has `letters`, after so many of the motif's letters.
  struct Test {
    std::uint32_t place;
    std::variant<Assertion, Lookaround> kind;
    std::vector<SetId> letters{};
  };

  std::vector<SetId> letters{};
  std::vector<Test> tests{};
};

// The motifs whose union is the subexpression at `root`, unless it is no such union, or they would
// be many times its size.
std::optional<std::vector<Motif>> motifs_of(const Expression& expression, NodeId root);

}  // namespace regmax::detail
