#include "files/compression/decompressor.hpp"

#include <fmt/format.h>

namespace regmax::detail {

void fail_corrupt(std::string_view format, std::string_view detail) {
  throw Error(ErrorKind::input, fmt::format("the {} data is corrupt{}{}", format,
                                            detail.empty() ? "" : ": ", detail));
}

void fail_window(std::string_view format) {
  throw Error(ErrorKind::limit,
              fmt::format("its {} window passes the memory limit of {} MiB; decompress it into a "
                          "pipe",
                          format, kMaxWindow >> 20));
}

}  // namespace regmax::detail
