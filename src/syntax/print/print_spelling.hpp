// How each syntax spells the leaves and counts of an expression.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "regmax/pattern.hpp"
#include "syntax/expression.hpp"

namespace regmax::detail {

std::string_view spelling(Assertion assertion, Syntax dialect);
// What opens it.
std::string_view spelling(Lookaround kind);
// None if the syntax lacks the count.
std::optional<std::string> spelling(const Count& count, Syntax syntax);

// Why the rpn or textbook syntax cannot write one character of `set`, if it cannot.
std::optional<Error> refusal_of_sum(const CharSet& set, const CharSet& alphabet, Syntax syntax);
// `a+b+c`, or `ab+c+`, for a set that is not refused.
std::string sum_of_letters(const CharSet& set, Syntax syntax);

// The error for a `construct`, such as "the count '{2}'", that the syntax lacks.
Error refusal_of(std::string_view construct, Syntax syntax);

}  // namespace regmax::detail
