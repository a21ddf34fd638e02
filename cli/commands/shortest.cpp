#include <fmt/format.h>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"
#include "output/word_output.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

constexpr Option kLengthMod{
    .name = "length-mod", .value = "K:R", .help = "The length is R modulo K."};
constexpr Option kCount{.name = "count", .value = "X:N", .help = "Exactly N of the character X."};
constexpr Option kCountMod{
    .name = "count-mod", .value = "X:K:R", .help = "The count of the character X is R modulo K."};

// Takes the fields of an option's value from the left. A character may itself be a colon.
class Fields {
 public:
  Fields(const Option& option, std::string_view value)
      : option_(option), value_(value), rest_(value) {}

  char32_t character() {
    if (rest_.empty()) fail();
    const auto [value, size] = utf8::decode(rest_, 0);
    if (value == utf8::kInvalid || !rest_.substr(size).starts_with(':')) fail();
    rest_.remove_prefix(size + 1);
    return value;
  }

  std::uint64_t number() {
    const std::size_t colon = rest_.find(':');
    if (colon == std::string_view::npos) fail();
    const std::uint64_t value = parse(rest_.substr(0, colon));
    rest_.remove_prefix(colon + 1);
    return value;
  }

  [[nodiscard]] std::uint64_t last_number() const { return parse(rest_); }

 private:
  [[nodiscard]] std::uint64_t parse(std::string_view digits) const {
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) fail();
    return parse_number(digits, fmt::format("--{}", option_.name));
  }

  [[noreturn]] void fail() const {
    throw UsageError(
        fmt::format("--{} needs {}, {}whole numbers, not '{}'", option_.name, option_.value,
                    option_.value.starts_with('X') ? "one character and then " : "", value_));
  }

  Option option_;
  std::string_view value_;
  std::string_view rest_;
};

ShortestOptions conditions(const WordOptions& common, const Arguments& arguments) {
  ShortestOptions options{.min_length = common.min_length,
                          .max_length = common.max_length,
                          .matching = common.matching,
                          .not_matching = common.not_matching,
                          .max_memory = common.max_memory};
  for (const std::string& value : arguments.values(kLengthMod)) {
    Fields fields(kLengthMod, value);
    options.length_mods.push_back({fields.number(), fields.last_number()});
  }
  for (const std::string& value : arguments.values(kCount)) {
    Fields fields(kCount, value);
    options.counts.push_back({fields.character(), fields.last_number()});
  }
  for (const std::string& value : arguments.values(kCountMod)) {
    Fields fields(kCountMod, value);
    options.count_mods.push_back({fields.character(), fields.number(), fields.last_number()});
  }
  return options;
}

// With commas and spaces between them, so that they make no word.
std::string counted_letters(const ShortestOptions& options) {
  std::string letters;
  for (const auto& [letter, count] : options.counts) letters += utf8::encode(letter) + ", ";
  for (const auto& [letter, modulus, rest] : options.count_mods)
    letters += utf8::encode(letter) + ", ";
  return letters;
}

Exit run_shortest(Arguments& arguments) {
  const Style style(arguments);
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();

  const WordOptions common = word_options(arguments);
  const ShortestOptions options = conditions(common, arguments);
  const std::optional<Word> word = shortest(pattern, options);
  warn_about(pattern, common, arguments, counted_letters(options));
  if (style.format() == Format::json) {
    JsonObject().number("length", length_of(word)).string("word", text_of(word)).print();
  } else {
    print_row({style.format() == Format::quiet ? plain_length(word) : plain_word(word, style)});
  }
  return exit_for(word.has_value());
}

}  // namespace

Command shortest_command() {
  return {.name = "shortest",
          .operands = "PATTERN",
          .summary = "Find a shortest word of the pattern that meets some conditions.",
          .description =
              "Prints the length and the text of a shortest word that PATTERN matches whole and "
              "that meets every condition given, or 'none'. Each condition may be repeated.\n"
              "The patterns of --and and --not are read like PATTERN, and match the word whole.",
          .options =
              options_of({kAtLeast, kAtMost, kLengthMod, kCount, kCountMod, kAnd, kNot, kMaxMemory},
                         {kLanguageOptions, kPatternOptions, kOutputOptions}),
          .examples = {{"regmax shortest '(aaa|bbbbb)*' --length-mod 7:4", "11: aaaaaabbbbb"},
                       {"regmax shortest '[ab]*' --and '.*aa.*' --not 'a.*'", "3: baa"},
                       {"regmax shortest '(ab|c)*' --count a:2 --count c:1", "5: ababc"}},
          .run = run_shortest};
}

}  // namespace regmax::cli
