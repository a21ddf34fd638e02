// The code pages, as Python's codecs read them.
//
// ICU gives IBM's tables for names such as "cp949" and "cp437", though the files that carry those
// names come from Windows and DOS: in IBM's 949 the byte 5C is a won sign, not a backslash. So a
// table lists what Python reads otherwise, and the library's converter reads all the rest.
#pragma once

#include <string>

#include "files/encoding/converters.hpp"

namespace regmax::detail {

// Gives a library's converter by its name, or null.
using OpenConverter = ConverterPtr (*)(const std::string& name);

// Null if the name needs no correction, or if `open` does not know the code page.
ConverterPtr code_page_converter(const std::string& name, OpenConverter open);

}  // namespace regmax::detail
