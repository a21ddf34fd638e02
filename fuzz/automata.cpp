// Any bytes after the header are an automaton, or an error with a line and a place inside them. An
// automaton keeps its language when it is written as a DFA or as a regex.

#include <string>

#include "check.hpp"
#include "parse_file.hpp"
#include "regmax/regmax.hpp"

namespace {

// Random bytes seldom make a whole file, so they are also tried as the body of a good one.
constexpr std::string_view kGoodStart =
    "DOA: v1\nStart: 0\nAcceptance: 1 & 2\n--BEGIN--\nState: 0\n";

void try_automaton(const std::string& source) {
  using namespace regmax;
  constexpr std::uint64_t kMaxMemory = 1 << 22;
  const std::optional<Pattern> pattern =
      testing::parse_file(source, {.syntax = Syntax::doa, .max_memory = kMaxMemory});
  if (!pattern) return;
  for (const Syntax syntax : {Syntax::regex, Syntax::doa}) {
    try {
      const Pattern written(convert(*pattern, syntax), {.syntax = syntax});
      testing::check(
          compare(*pattern, written, {.max_memory = kMaxMemory}).relation == Relation::equal,
          "writing changes the language");
    } catch (const Error& error) {
      const bool is_unwritable = syntax == Syntax::doa && error.kind() == ErrorKind::unsupported;
      testing::check(is_unwritable || error.kind() == ErrorKind::memory_limit ||
                         error.kind() == ErrorKind::limit,
                     error.what());
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  try_automaton("DOA: v1\n" + bytes);
  try_automaton(std::string(kGoodStart) + bytes + "\n--END--");
  return 0;
}
