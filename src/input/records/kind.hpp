// How an input divides into records, if the user does not say.
#pragma once

#include <optional>
#include <string_view>

#include "regmax/files.hpp"

namespace regmax::detail {

// Whether the records are sequences with ids.
inline bool has_sequences(Records records) {
  return records != Records::lines && records != Records::file;
}

Records records_by_name(const Input& input);

// The format of sequences that the UTF-8 text starts as, if any.
std::optional<Records> records_by_content(std::string_view head);
// Whether `head` is enough of a text for that.
bool tells_records(std::string_view head);

// Without the blank lines and ';' comments that may come before a first header.
std::string_view past_preamble(std::string_view text);
// The same, where '#' and '!' start comments too, as they do before FASTA's first header.
std::string_view past_fasta_comments(std::string_view text);

// Whether a file of that format may start with this line. UniProt's files are of EMBL's form.
bool starts_genbank(std::string_view line);
bool starts_embl(std::string_view line);

// Whether a line that starts with '@' is a header of SAM's rather than FASTQ's.
bool is_sam_header(std::string_view line);

}  // namespace regmax::detail
