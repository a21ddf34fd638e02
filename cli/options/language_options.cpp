#include "options/language_options.hpp"

#include <algorithm>

#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "regmax/hints.hpp"

namespace regmax::cli {

WordOptions word_options(const Arguments& arguments) {
  WordOptions options{.max_memory = max_memory(arguments)};
  for (const std::string& value : arguments.values(kAtLeast)) {
    options.min_length = std::max(options.min_length, parse_number(value, "--min-length"));
  }
  for (const std::string& value : arguments.values(kAtMost)) {
    const std::uint64_t length = parse_number(value, "--max-length");
    options.max_length = std::min(options.max_length.value_or(length), length);
  }
  for (const std::string& source : arguments.values(kAnd)) {
    options.matching.push_back(parse_pattern(source, arguments));
  }
  for (const std::string& source : arguments.values(kNot)) {
    options.not_matching.push_back(parse_pattern(source, arguments));
  }
  return options;
}

void warn_about(const std::vector<Pattern>& patterns, const Arguments& arguments,
                const std::string& letters) {
  print_warnings(question_warnings(patterns, {letters, names_syntax(arguments)}));
  for (const Pattern& pattern : patterns) {
    try {
      print_warnings(language_warnings(pattern));
    } catch (const Error& error) {
      // A warning that is too dear to find must not cost the answer.
      if (error.kind() == ErrorKind::cancelled) throw;
    }
  }
}

void warn_about(const Pattern& pattern, const WordOptions& options, const Arguments& arguments,
                const std::string& letters) {
  std::vector<Pattern> patterns{pattern};
  patterns.insert(patterns.end(), options.matching.begin(), options.matching.end());
  patterns.insert(patterns.end(), options.not_matching.begin(), options.not_matching.end());
  warn_about(patterns, arguments, letters);
}

}  // namespace regmax::cli
