#include "judge/answer_format.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <clocale>
#include <cwctype>

#include "options/task_options.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

constexpr std::string_view kWhiteSpace = " \t\n\v\f\r";
constexpr std::string_view kByteOrderMark = "\uFEFF";
constexpr std::string_view kWordBreaks = " :=>?";

bool is_plain_answer(std::string_view word) {
  return word == "yes" || word == "no" || word == "inf" ||
         (!word.empty() && word.find_first_not_of("0123456789") == std::string_view::npos);
}

std::string_view without_full_stop(std::string_view text) {
  return text.ends_with('.') || text.ends_with('!') ? text.substr(0, text.size() - 1) : text;
}

// Only of ASCII, on a system without this locale.
char32_t lower_case(char32_t value) {
  static const locale_t unicode = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode != nullptr ? ::towlower_l(value, unicode) : std::towlower(value);
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kWhiteSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kWhiteSpace) + 1);
}

std::string normalized(std::string_view text) {
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  std::string result;
  for (text = trimmed(text); !text.empty();) {
    const auto [value, size] = utf8::decode(text, 0);
    if (value == utf8::kInvalid) {
      result += text.substr(0, size);
    } else if (kWhiteSpace.find(text.front()) == std::string_view::npos) {
      utf8::append(result, lower_case(value));
    } else if (!result.ends_with(' ')) {
      result += ' ';
    }
    text.remove_prefix(size);
  }
  return result;
}

std::string_view last_word_of(std::string_view text) {
  text = without_full_stop(text);
  return text.substr(text.find_last_of(kWordBreaks) + 1);
}

AnswerFormat::AnswerFormat(const Arguments& arguments)
    : last_word_(arguments.has(kLastWord)),
      no_word_(normalized(arguments.value(kNoWord).value_or("INF"))) {
  for (const std::string& rule : arguments.values(kAccept)) {
    const std::size_t sign = rule.find('=');
    const std::string answer = normalized(rule.substr(0, sign));
    if (sign == std::string::npos || !(is_plain_answer(answer) || answer == no_word_)) {
      throw UsageError(fmt::format(
          "--accept needs ANSWER=TEXT, where ANSWER is YES, NO, INF or a number, not '{}'", rule));
    }
    spellings_.emplace(answer, normalized(rule.substr(sign + 1)));
  }
  // A solution that always printed such a word would pass.
  for (const auto& [answer, spelling] : spellings_) {
    if (agrees(spelling, "yes") && agrees(spelling, "no"))
      throw UsageError(fmt::format("--accept makes '{}' mean both YES and NO", spelling));
  }
}

// A spelling of several words is compared with as many last words.
bool AnswerFormat::says(std::string_view output, std::string_view spelling) const {
  if (output == spelling) return true;
  if (!output.ends_with(spelling)) output = without_full_stop(output);
  if (!last_word_ || spelling.empty() || !output.ends_with(spelling)) return false;
  output.remove_suffix(spelling.size());
  return output.empty() || kWordBreaks.find(output.back()) != std::string_view::npos;
}

bool AnswerFormat::agrees(std::string_view output, std::string_view expected) const {
  const std::string text = normalized(output);
  const std::string answer = normalized(expected);
  const auto [first, last] = spellings_.equal_range(answer);
  return says(text, answer) ||
         std::any_of(first, last, [&](const auto& rule) { return says(text, rule.second); });
}

bool AnswerFormat::is_answer(std::string_view word) const {
  return is_plain_answer(word) || word == no_word_ ||
         std::ranges::any_of(spellings_, [&](const auto& rule) { return rule.second == word; });
}

}  // namespace regmax::cli
