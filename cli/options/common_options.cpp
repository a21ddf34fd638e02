#include "options/common_options.hpp"

namespace regmax::cli {

std::vector<Option> options_of(std::initializer_list<Option> own,
                               std::initializer_list<std::span<const Option>> groups) {
  std::vector<Option> options(own);
  for (const auto group : groups) options.insert(options.end(), group.begin(), group.end());
  return options;
}

}  // namespace regmax::cli
