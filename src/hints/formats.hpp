// A file with a structure of its own gives a plausible wrong answer when it is searched by lines: a
// repeat is cut where a FASTA sequence is wrapped, or is found among the qualities of FASTQ. So the
// formats that our users have are recognised by their first lines.
#pragma once

#include <optional>
#include <string_view>

#include "regmax/warning.hpp"

namespace regmax::detail {

// Names the format of the text that begins with `start`, if it is in one, and says how to read it.
// `compression` is the command that unpacks the file, if any. The message does not name the input.
std::optional<Warning> format_warning(std::string_view start, std::string_view compression);

}  // namespace regmax::detail
