#include "engines.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <unistd.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <cstdio>
#include <fstream>
#include <memory>
#include <sstream>
#include <stdexcept>

#include "base/utf8.hpp"

namespace regmax::testing {
namespace {

Strings fields_of(const std::string& text, char separator) {
  Strings fields;
  std::istringstream stream(text);
  for (std::string field; std::getline(stream, field, separator);) fields.push_back(field);
  return fields;
}

Strings output_of(const std::string& command) {
  FILE* pipe = popen(command.c_str(), "r");
  if (pipe == nullptr) throw std::runtime_error("cannot start " + command);
  std::string output;
  for (int byte = 0; (byte = std::fgetc(pipe)) != EOF;) output += static_cast<char>(byte);
  if (pclose(pipe) != 0) throw std::runtime_error(command + " failed");
  return fields_of(output, '\n');
}

std::string to_hex(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string hex;
  for (const unsigned char byte : text) hex += {kDigits[byte / 16], kDigits[byte % 16]};
  return hex;
}

Reply parse_reply(const std::string& line) {
  if (line == "error") return {};
  Reply reply{.valid = true};
  for (const std::string& field : fields_of(line, ' ')) {
    std::optional<Answer>& answer = reply.answers.emplace_back();
    if (field == "?") continue;
    answer = Answer{.whole = field[0] == '1'};
    for (const std::string& end : fields_of(field.substr(2), ',')) {
      answer->ends.push_back(std::stoi(end));
    }
  }
  return reply;
}

std::vector<Reply> ask_script(Syntax syntax, const std::vector<Question>& questions) {
  const std::string path = fmt::format("{}regmax-questions-{}", ::testing::TempDir(), getpid());
  std::ofstream file(path);
  for (const Question& question : questions) {
    file << to_hex(question.flags) << ' ' << to_hex(question.source);
    for (const std::string& text : question.texts) file << ' ' << to_hex(text);
    file << '\n';
  }
  file.close();
  const std::string input = fmt::format("<'{}'", path);
  const Strings lines = syntax == Syntax::python
                            ? run_python("ask_python.py", input)
                            : output_of("'" NODE "' '" SCRIPTS "/ask_node.js' " + input);
  std::remove(path.c_str());
  std::vector<Reply> replies;
  for (const std::string& line : lines) replies.push_back(parse_reply(line));
  return replies;
}

Answer ask_pcre(const pcre2_code* code, const std::string& text) {
  const std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data*)> data(
      pcre2_match_data_create(1, nullptr), pcre2_match_data_free);
  const auto matches = [&](std::size_t start, std::uint32_t options) {
    return pcre2_match(code, reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(), start,
                       options | PCRE2_ANCHORED | PCRE2_NO_UTF_CHECK, data.get(), nullptr) >= 0;
  };
  Answer answer{.whole = matches(0, PCRE2_ENDANCHORED)};
  for (std::size_t start = 0; start <= text.size(); ++start) {
    if (utf8::is_continuation(text[start])) continue;
    int end = -1;
    if (matches(start, 0)) {
      const std::size_t size = pcre2_get_ovector_pointer(data.get())[1] - start;
      end = static_cast<int>(answer.ends.size() + utf8::length(text.substr(start, size)));
    }
    answer.ends.push_back(end);
  }
  return answer;
}

Reply ask_pcre(const Question& question) {
  int error = 0;
  PCRE2_SIZE offset = 0;
  // Its optimizations change a few answers, as in \R?\s.
  const std::uint32_t options = PCRE2_UTF | PCRE2_NO_AUTO_POSSESS | PCRE2_NO_START_OPTIMIZE |
                                (question.flags.empty() ? 0 : PCRE2_CASELESS);
  const std::unique_ptr<pcre2_code, void (*)(pcre2_code*)> code(
      pcre2_compile(reinterpret_cast<PCRE2_SPTR>(question.source.data()), question.source.size(),
                    options, &error, &offset, nullptr),
      pcre2_code_free);
  if (!code) return {};
  Reply reply{.valid = true};
  for (const std::string& text : question.texts)
    reply.answers.emplace_back(ask_pcre(code.get(), text));
  return reply;
}

}  // namespace

std::vector<Reply> ask_engine(Syntax syntax, const std::vector<Question>& questions) {
  if (syntax != Syntax::pcre) return ask_script(syntax, questions);
  std::vector<Reply> replies;
  replies.reserve(questions.size());
  for (const Question& question : questions) replies.push_back(ask_pcre(question));
  return replies;
}

Strings run_python(const std::string& script, const std::string& arguments) {
  return output_of(fmt::format("'" PYTHON "' -B '" SCRIPTS "/{}' {}", script, arguments));
}

std::string from_hex(std::string_view hex) {
  std::string text;
  for (std::size_t at = 0; at < hex.size(); at += 2) {
    text += static_cast<char>(std::stoi(std::string(hex.substr(at, 2)), nullptr, 16));
  }
  return text;
}

}  // namespace regmax::testing
