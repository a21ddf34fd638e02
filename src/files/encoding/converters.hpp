// The converters that come from ICU or from the C library.
#pragma once

#include <string>

#include "files/source.hpp"
#include "input/encoding/converter.hpp"

namespace regmax::detail {

// These give null for a name that they do not know.
ConverterPtr icu_converter(const std::string& name);  // for any name, if ICU is not installed
ConverterPtr iconv_converter(const std::string& name);

bool icu_is_installed();

// The first that serves of a built-in converter, ICU's, and without ICU the C library's. Throws if
// the name is unknown.
ConverterPtr converter_for(const std::string& name);

SourcePtr transcoded(SourcePtr source, ConverterPtr converter);

}  // namespace regmax::detail
