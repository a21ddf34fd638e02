// Any bytes in a JFLAP file are a pattern, or an error with a line and a place inside them. A
// pattern keeps its language when it is written as such a file.

#include <optional>
#include <string>

#include "check.hpp"
#include "parse_file.hpp"
#include "regmax/regmax.hpp"

namespace {

constexpr std::uint64_t kMaxMemory = 1 << 20;

void try_writing(const regmax::Pattern& pattern) try {
  using namespace regmax;
  const std::optional<AutomatonInfo> info = automaton_info(pattern);
  testing::check(!info || info->deterministic || !info->minimal, "an NFA is minimal");
  const Pattern written(convert(pattern, AutomatonFormat::jflap));
  testing::check(compare(pattern, written, {.max_memory = kMaxMemory}).relation == Relation::equal,
                 "writing changes the language");
  const DfaWorking working = explain_dfa(pattern);
  testing::check(working.minimal.states.size() == automaton_info(written)->states,
                 "the working ends in another DFA");
  testing::check(to_text(working).find('\x1B') == std::string::npos, "a name acts on a terminal");
} catch (const regmax::Error& error) {
  using enum regmax::ErrorKind;
  regmax::testing::check(
      error.kind() == unsupported || error.kind() == memory_limit || error.kind() == limit,
      error.what());
}

void try_file(const std::string& source) {
  using namespace regmax;
  const std::optional<Pattern> pattern = testing::parse_file(source, {.max_memory = kMaxMemory});
  if (pattern) try_writing(*pattern);
}

}  // namespace

// Random bytes seldom make a whole file, so they are tried at several places in a good one.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  const std::string states =
      "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>";
  try_file("<structure type=\"" + bytes);
  try_file(states + bytes + "</structure>");
  try_file(states + "<transition><from>0</from><to>1</to><read>" + bytes +
           "</read></transition></structure>");
  try_file("<structure><type>re</type><expression>" + bytes + "</expression></structure>");
  return 0;
}
