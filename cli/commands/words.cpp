#include <fmt/format.h>

#include <limits>
#include <random>

#include "commands/all.hpp"
#include "options/common_options.hpp"
#include "options/language_options.hpp"
#include "options/memory_option.hpp"
#include "options/pattern_options.hpp"
#include "output/json.hpp"
#include "output/output.hpp"

namespace regmax::cli {
namespace {

constexpr Option kLimit{.name = "limit", .value = "N", .help = "Stop after N words."};
constexpr Option kSample{.name = "sample",
                         .value = "N",
                         .help = "Draw N words at random, all equally likely; one may come twice."};
constexpr Option kSampleSeed{
    .name = "seed",
    .value = "N",
    .help = "Draw the same words whenever N is the same. Default: other words each time."};

std::uint64_t seed_of(const Arguments& arguments) {
  if (const std::optional<std::uint64_t> seed = arguments.number(kSampleSeed)) return *seed;
  std::random_device device;
  return std::uint64_t{device()} << 32 | device();
}

// Gathers lines, since there may be billions of a few bytes each.
class WordPrinter {
 public:
  explicit WordPrinter(const Style& style) : style_(style) {}

  void add(const Word& word) {
    if (style_.format() == Format::json) {
      json_.number("length", word.length).string("word", word.text).print();
    } else if (word.text) {
      style_.append_evidence(lines_, *word.text);
      lines_ += '\n';
    } else {
      throw Error(
          ErrorKind::limit,
          fmt::format("a word of {} characters passes the limit of {}; --json gives lengths",
                      word.length, kMaxTextLength));
    }
    waiting_ += word.length + 1;
    if (waiting_ >= kBatchSize) flush();
  }

  // Throws if the reader has gone.
  void flush() {
    print(lines_);
    lines_.clear();
    waiting_ = 0;
    flush_output();
  }

 private:
  static constexpr std::size_t kBatchSize = std::size_t{60} << 10;

  const Style& style_;
  std::string lines_;
  JsonObject json_;
  std::uint64_t waiting_ = 0;  // characters
};

Exit run_words(Arguments& arguments) {
  const Style style(arguments);
  arguments.allow_one_of({kLimit, kSample});
  const bool draws = arguments.has(kSample);
  if (arguments.has(kSampleSeed) && !draws) throw UsageError("--seed is only for --sample");
  std::uint64_t left = arguments.number(draws ? kSample : kLimit)
                           .value_or(std::numeric_limits<std::uint64_t>::max());
  const Pattern pattern = take_pattern(arguments);
  arguments.expect_no_operands();
  const WordOptions options = word_options(arguments);

  Words list = draws ? sample(pattern, seed_of(arguments), options) : words(pattern, options);
  const Word* word = list.next();
  warn_about(pattern, options, arguments);
  if (word == nullptr) return Exit::none;

  WordPrinter printer(style);
  // The library polls this while it looks for a word, so those already found are not held back.
  const CancelScope keep_printing([&] {
    printer.flush();
    return false;
  });
  try {
    while (word != nullptr && left > 0) {
      printer.add(*word);
      if (--left > 0) word = list.next();
    }
  } catch (const Error&) {
    printer.flush();
    throw;
  }
  printer.flush();
  return Exit::found;
}

}  // namespace

Command words_command() {
  return {
      .name = "words",
      .operands = "PATTERN",
      .summary = "List the words of the pattern, or draw some at random.",
      .description =
          "Prints the words that PATTERN matches whole and that meet every condition given, one a "
          "line: shortest first, and then by code point. The list may have no end. Each condition "
          "may be repeated. The exit status is 1 if there is no word.\n"
          "--sample needs --max-length if there are infinitely many words.",
      .options =
          options_of({kLimit, kSample, kSampleSeed, kAtLeast, kAtMost, kAnd, kNot, kMaxMemory},
                     {kLanguageOptions, kPatternOptions, kOutputOptions}),
      .examples = {{"regmax words 'gr[ae]y(ish)?'", "gray, grey, grayish and greyish"},
                   {"regmax words --limit 4 '(ab|c)+'", "c, ab, cc and abc"},
                   {R"(regmax words --sample 3 '[A-Z]{2}-\d{4}')", "three codes to test with"}},
      .run = run_words};
}

}  // namespace regmax::cli
