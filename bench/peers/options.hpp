// The command line that all peers share:
//
//     NAME_peer longest|each|all bytes|utf8 blocks|lines|mmap|stream PATTERN FILE
#pragma once

#include <span>
#include <stdexcept>
#include <string>

namespace peers {

// As `regmax longest` with no option, with --each and with --all.
enum class Question { kLongest, kEach, kAll };

enum class Encoding { kBytes, kUtf8 };

// How the file reaches the engine. All but kLines need a pattern that cannot match a line end.
enum class Feed {
  kBlocks,  // Read into a reused buffer, and search many whole lines at once.
  kLines,   // Read the same way, and search each line alone.
  kMmap,    // Map the file, and search it at once.
  kStream,  // Read fixed chunks into an engine that keeps its state between them.
};

struct Options {
  Question question;
  Encoding encoding;
  Feed feed;
  std::string pattern;
  std::string path;
};

// The engine cannot do what was asked. That is a result of the benchmark, not a fault in it.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

Options parse_options(std::span<char* const> arguments);

}  // namespace peers
