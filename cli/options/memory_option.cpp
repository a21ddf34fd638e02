#include "options/memory_option.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <limits>

#include "regmax/language.hpp"

namespace regmax::cli {

std::uint64_t max_memory(const Arguments& arguments) {
  const std::optional<std::string> size = arguments.value(kMaxMemory);
  if (!size) return kDefaultMaxMemory;
  const std::size_t digits = std::min(size->find_first_not_of("0123456789"), size->size());
  std::string suffix = size->substr(digits);
  for (char& c : suffix) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));

  std::uint64_t scale = 1;
  for (const std::string unit : {"", "K", "M", "G"}) {
    if (digits > 0 && (suffix == unit || suffix == unit + "B" || suffix == unit + "IB")) {
      const std::uint64_t number = parse_number(size->substr(0, digits), "--max-memory");
      if (number <= (std::numeric_limits<std::uint64_t>::max() - 1) / scale) return number * scale;
      throw UsageError(fmt::format("--max-memory: {} passes the limit of 64 bits", *size));
    }
    scale <<= 10;
  }
  throw UsageError(fmt::format("--max-memory needs a size such as 512M or 4G, not '{}'", *size));
}

}  // namespace regmax::cli
