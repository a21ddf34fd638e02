// How an input divides into records, if the user does not say.
#pragma once

#include <optional>
#include <string_view>

#include "regmax/files.hpp"

namespace regmax::detail {

Records records_by_name(const Input& input);

// FASTA or FASTQ, if the UTF-8 text starts as one of them does.
std::optional<Records> records_by_content(std::string_view head);
// Whether `head` is enough of a text for that.
bool tells_records(std::string_view head);

// Without the blank lines and ';' comments that may come before a first header.
std::string_view past_preamble(std::string_view text);

// Whether a line that starts with '@' is a header of SAM's rather than FASTQ's.
bool is_sam_header(std::string_view line);

}  // namespace regmax::detail
