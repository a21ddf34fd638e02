// Asks the engines whose dialects regmax reads: Python's re, Node's RegExp and libpcre2.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "regmax/pattern.hpp"
#include "support/generators.hpp"

namespace regmax::testing {

struct Question {
  std::string flags;  // 'i', and for JavaScript also 'm' and 's'
  std::string source;
  Strings texts;
};

struct Answer {
  bool whole = false;
  std::vector<int> ends;  // of the match from each start, in characters; -1 if there is none
};

struct Reply {
  bool valid = false;
  std::vector<std::optional<Answer>> answers;  // by text; none where the engine is no judge
};

// A script reads a question a line, as hexadecimal fields. It writes "error", or for each text "?"
// or the answer's numbers joined by commas.
std::vector<Reply> ask_engine(Syntax syntax, const std::vector<Question>& questions);

// The lines that a Python script in scripts/ prints.
Strings run_python(const std::string& script, const std::string& arguments);

std::string from_hex(std::string_view hex);

}  // namespace regmax::testing
