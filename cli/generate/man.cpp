#include <fmt/format.h>

#include "generate/generate.hpp"
#include "help.hpp"
#include "regmax/common.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {
namespace {

constexpr std::string_view kPage = R"(.TH REGMAX 1 "" "regmax {version}" "User Commands"
.nh
.ad l
.SH NAME
regmax \- {summary}
.SH SYNOPSIS
{synopsis}.B regmax \-\-help
|
.B \-\-version
.SH DESCRIPTION
A pattern stands for a language: the set of words that it matches whole.
Patterns are in RE2\(aqs syntax unless
.B \-\-syntax
says otherwise, and lengths count Unicode characters.
The answer goes to standard output, as tab-separated fields or as JSON.
{commands}.SH EXIT STATUS
{exit_status}
.SH ENVIRONMENT
.TP
.B NO_COLOR
If set and not empty, turns colour off, unless
.B \-\-color always
is given.
.TP
.B REGMAX_VECTOR
The vector instructions to search with, in place of the best that the processor has:
.BR avx512 ,
.BR avx2 ,
.BR sse4 ,
.BR ssse3 ,
.B neon
or
.BR scalar .
A name that the processor or the build lacks is ignored.
The answers are the same with each.
.SH SEE ALSO
.BR grep (1),
.BR dot (1)
)";

// Keeps text from being read as markup or set typographically, so that examples can be pasted.
std::string roff(std::string_view text) {
  std::string out;
  for (std::size_t at = 0; at < text.size();) {
    const auto [character, size] = utf8::decode(text, at);
    switch (character) {
      case '\\': out += "\\e"; break;
      case '-': out += "\\-"; break;
      case '\'': out += "\\(aq"; break;
      case '`': out += "\\(ga"; break;
      case '^': out += "\\(ha"; break;
      case '~': out += "\\(ti"; break;
      case '.': out += out.empty() || out.back() == '\n' ? "\\&." : "."; break;
      case '\n': out += "\n.PP\n"; break;
      default:
        out += size == 1 ? std::string(1, text[at])
                         : fmt::format("\\[u{:04X}]", static_cast<std::uint32_t>(character));
    }
    at += size;
  }
  return out;
}

std::string usage(const Command& command) {
  return fmt::format("\\fBregmax {}\\fR [\\fIOPTIONS\\fR] \\fI{}\\fR\n", roff(command.name),
                     roff(command.operands));
}

std::string option_paragraph(const Option& option) {
  std::string out = ".TP\n";
  if (option.letter != 0) out += fmt::format("\\fB\\-{}\\fR, ", option.letter);
  out += fmt::format("\\fB\\-\\-{}\\fR", roff(option.name));
  if (!option.value.empty()) out += fmt::format(" \\fI{}\\fR", roff(option.value));
  return out + fmt::format("\n{}\n", roff(option.help));
}

std::string section(const Command& command) {
  std::string out = fmt::format(".SH regmax {}\n{}.PP\n{}\n", roff(command.name), usage(command),
                                roff(command.description));
  for (const Option& option : command.options) {
    const std::string_view heading = heading_before(option, command);
    if (!heading.empty()) out += fmt::format(".SS {}\n", roff(heading));
    out += option_paragraph(option);
  }
  out += ".SS Examples\n";
  for (const Example& example : command.examples) {
    out += fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(example.command), roff(example.outcome));
  }
  return out;
}

}  // namespace

std::string man_page(std::span<const Command> commands) {
  std::string synopsis;
  std::string sections;
  for (const Command& command : commands) {
    synopsis += usage(command) + ".br\n";
    sections += section(command);
  }
  return fmt::format(kPage, fmt::arg("version", version()), fmt::arg("summary", roff(kSummary)),
                     fmt::arg("synopsis", synopsis), fmt::arg("commands", sections),
                     fmt::arg("exit_status", roff(kExitStatus)));
}

}  // namespace regmax::cli
