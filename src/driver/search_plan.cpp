#include "driver/search_plan.hpp"

#include "hints/no_match.hpp"
#include "input/records/kind.hpp"

namespace regmax::detail {

SearchPlan::SearchPlan(const Pattern& pattern, std::span<const Input> inputs,
                       const FileSearchOptions& search_options,
                       const PipelineTuning& pipeline_tuning)
    : options(search_options),
      tuning(pipeline_tuning),
      reading{
          .records = options.records,
          .encoding = options.encoding,
          .expects_sequences = pattern.options().dna,
          .output = options.output_descriptor ? file_id(*options.output_descriptor) : std::nullopt},
      shows_strands(pattern.options().dna),
      named(pattern),
      other_spellings(detail::other_spellings(pattern)) {
  // Whatever the content of a file or a folder turns out to be, its records have separators.
  for (const Input& input : inputs) {
    const Separator separator = separator_of(options.records.value_or(records_by_name(input)));
    if (!programs.contains(separator)) {
      programs[separator] = programs_for(pattern, options.search, separator);
    }
  }
}

}  // namespace regmax::detail
