#include "search/pattern_methods.hpp"

#include <optional>
#include <utility>

#include "search/conjunction_finder.hpp"
#include "search/factors/factor_finder.hpp"
#include "search/open_count.hpp"
#include "search/program_finder.hpp"

namespace regmax::detail {

void add_pattern_methods(const Pattern& pattern, const SearchOptions& options, Separator separator,
                         std::uint32_t index, std::vector<Method>& methods) {
  const auto [searched, min_length] = without_open_count(pattern, options.of);
  for (const Strand strand : strands_of(pattern, options)) {
    std::optional<Method> method = factor_method(pattern, options, separator, strand, index);
    if (!method && strand == Strand::forward)
      method = conjunction_method(pattern, options, separator, index);
    if (!method)
      method = program_method(Program(searched, options, separator, strand), {min_length, {index}});
    methods.push_back(*std::move(method));
  }
}

}  // namespace regmax::detail
