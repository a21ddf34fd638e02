// Stands in for the sources that dependencies.cmake leaves out when it does not find their library.

#include <fmt/format.h>

#include "files/compression/decompressor.hpp"
#include "files/encoding/converters.hpp"

namespace regmax::detail {
namespace {

[[noreturn, maybe_unused]] void fail_built_without(const char* library, const char* format) {
  throw Error(ErrorKind::input,
              fmt::format("reading {} needs the library {}, which this regmax was built without; "
                          "decompress it into a pipe",
                          format, library));
}

}  // namespace

#ifndef REGMAX_ISAL_FILE
std::unique_ptr<Decompressor> gzip_decompressor() { fail_built_without("ISA-L", "gzip"); }
#endif
#ifndef REGMAX_LZMA_FILE
std::unique_ptr<Decompressor> xz_decompressor() { fail_built_without("liblzma", "xz"); }
#endif
#ifndef REGMAX_BZIP2_FILE
std::unique_ptr<Decompressor> bzip2_decompressor() { fail_built_without("libbz2", "bzip2"); }
#endif
#ifndef REGMAX_ZSTD_FILE
std::unique_ptr<Decompressor> zstd_decompressor() { fail_built_without("libzstd", "zstd"); }
#endif
#ifndef REGMAX_ICU_FILE
bool icu_is_installed() { return false; }
ConverterPtr icu_converter(const std::string& /*name*/) { return nullptr; }
#endif

}  // namespace regmax::detail
