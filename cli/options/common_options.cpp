#include "options/common_options.hpp"

namespace regmax::cli {

std::optional<std::uint64_t> threads_of(const Arguments& arguments) {
  const std::optional<std::uint64_t> threads = arguments.number(kThreads);
  if (threads == 0) throw UsageError("--threads needs a number from 1 on");
  return threads;
}

std::vector<Option> options_of(std::initializer_list<Option> own,
                               std::initializer_list<std::span<const Option>> groups) {
  std::vector<Option> options(own);
  for (const auto group : groups) options.insert(options.end(), group.begin(), group.end());
  return options;
}

std::vector<Option> under_headings(std::initializer_list<OptionGroup> groups) {
  std::vector<Option> options;
  for (const OptionGroup& group : groups) {
    const auto first = options.insert(options.end(), group.options.begin(), group.options.end());
    first->heading = group.heading;
  }
  return options;
}

}  // namespace regmax::cli
