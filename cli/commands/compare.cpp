#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"
#include "output/word_output.hpp"

namespace regmax::cli {
namespace {

Exit run_compare(Arguments& arguments) {
  const Style style(arguments);
  const CompareOptions options{max_memory(arguments)};
  const std::vector<Pattern> patterns = take_patterns(arguments, {"LEFT", "RIGHT"});
  arguments.expect_no_operands();

  const auto [relation, only_left, only_right, both] = compare(patterns[0], patterns[1], options);
  warn_about(patterns, arguments);
  if (style.format() == Format::json) {
    JsonObject()
        .string("relation", name_of(relation))
        .string("only_left", text_of(only_left))
        .string("only_right", text_of(only_right))
        .string("both", text_of(both))
        .number("only_left_length", length_of(only_left))
        .number("only_right_length", length_of(only_right))
        .number("both_length", length_of(both))
        .print();
  } else {
    print_row({name_of(relation)});
  }
  if (style.format() == Format::plain) {
    print_row({"only_left", plain_word(only_left, style)});
    print_row({"only_right", plain_word(only_right, style)});
    print_row({"both", plain_word(both, style)});
  }
  return exit_for(relation == Relation::equal);
}

}  // namespace

Command compare_command() {
  return {.name = "compare",
          .operands = "LEFT RIGHT",
          .summary = "Tell whether two patterns match the same words, and if not, why.",
          .description =
              "Prints the first of these relations that holds: equal, subset (RIGHT matches every "
              "word of LEFT), superset, disjoint and overlap. Then prints a shortest word that "
              "only LEFT matches whole, one that only RIGHT does, and one that both do. The exit "
              "status is 0 only for equal.\n"
              "One -f stands for LEFT, and a second for RIGHT.",
          .options = options_of({kMaxMemory}, {kLanguageOptions, kPatternOptions, kOutputOptions}),
          .examples = {{"regmax compare '[ab]+a?' '[ab]+'", "equal"},
                       {"regmax compare '(ab*)*' '[ab]*'", "subset: only the right matches b"}},
          .run = run_compare};
}

}  // namespace regmax::cli
