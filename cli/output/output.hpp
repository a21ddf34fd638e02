// Standard output and standard error. Text from users reaches either only through `escaped`.
#pragma once

#include <cstddef>
#include <exception>
#include <initializer_list>
#include <string>
#include <string_view>

#include "regmax/error.hpp"
#include "regmax/text.hpp"

namespace regmax::cli {

// The reader of standard output has gone, as `head` does; the command ends quietly.
class OutputClosed : public std::exception {};

// Buffers `text` for standard output, and throws if a write fails. Once the output is closed it
// drops the text, so that the command still comes to its own exit status.
void print(std::string_view text);

// These throw OutputClosed, for a command that should not go on printing to nobody.
void flush_output();
void stop_if_output_closed();

// Whether something has been written to a pipe whose reader has gone since.
bool reader_has_left();

// Prints the fields, which are escaped already, as one tab-separated line.
void print_row(std::initializer_list<std::string_view> fields);

// Writes "regmax: LABEL: MESSAGE" to standard error, with the message escaped, after what has been
// printed so far.
void print_diagnostic(std::string_view label, std::string_view message);
void print_to_standard_error(std::string_view text);

// Adds the flag that would help, where there is one.
void print_error(const Error& error);

bool output_is_terminal();

}  // namespace regmax::cli
