#include "regmax/pattern.hpp"
#include "syntax/parsed_pattern.hpp"

namespace regmax {

std::vector<Warning> no_match_warnings(const Pattern& pattern, std::string_view /*text*/) {
  return detail::ParsedPattern::of(pattern).suspicions;
}

}  // namespace regmax
