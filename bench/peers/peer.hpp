// Turns a regex engine into a command that answers as `regmax longest --json` does.
//
// An engine is built from Options and has scan(text, sink), which adds to the sink at least the
// matches that could be the answer. It may also have stream(file, sink).
#pragma once

#include <cstddef>
#include <cstdio>
#include <exception>
#include <string_view>

#include "file.hpp"
#include "options.hpp"
#include "report.hpp"
#include "sinks.hpp"

namespace peers {

inline constexpr int kExitError = 2;
inline constexpr int kExitRefused = 3;

template <typename Engine>
void print_longest(Engine& engine, const File& file, const Options& options) {
  Longest longest(options.encoding);
  const auto search = [&](std::string_view text, std::size_t offset) {
    if (text.size() < longest.min_length()) return;
    longest.enter(text, offset);
    engine.scan(text, longest);
  };
  switch (options.feed) {
    case Feed::kBlocks: file.for_each_block(search); break;
    case Feed::kLines: file.for_each_line(search); break;
    case Feed::kMmap: file.map(search); break;
    case Feed::kStream:
      if constexpr (requires { engine.stream(file, longest); }) {
        engine.stream(file, longest);
      } else {
        throw Refusal("no streaming mode");
      }
  }
  const auto offset = longest.offset();
  print(offset ? locate(file, *offset, longest.length(), options.encoding) : Result{});
}

template <typename Engine>
void print_each(Engine& engine, const File& file, Encoding encoding) {
  std::size_t number = 0;
  file.for_each_line([&](std::string_view line, std::size_t) {
    Longest longest(encoding);
    longest.enter(line, 0);
    engine.scan(line, longest);
    Result result{.line = ++number};
    if (const auto offset = longest.offset()) {
      result.length = longest.length();
      result.start = count_characters(line.substr(0, *offset), encoding);
    }
    print(result);
  });
}

template <typename Engine>
void print_all(Engine& engine, const File& file, Encoding encoding) {
  std::size_t number = 0;
  Maximal maximal;
  file.for_each_line([&](std::string_view line, std::size_t) {
    ++number;
    maximal.clear();
    engine.scan(line, maximal);
    for (const Span span : maximal.spans()) {
      print({.length = count_characters(span.of(line), encoding),
             .start = count_characters(line.substr(0, span.begin), encoding),
             .line = number});
    }
  });
}

template <typename Engine>
int run(int argc, char** argv) {
  try {
    const Options options = parse_options({argv + 1, argv + argc});
    Engine engine(options);
    const File file(options.path);
    switch (options.question) {
      case Question::kLongest: print_longest(engine, file, options); break;
      case Question::kEach: print_each(engine, file, options.encoding); break;
      case Question::kAll: print_all(engine, file, options.encoding); break;
    }
    return 0;
  } catch (const Refusal& refusal) {
    std::fprintf(stderr, "%s\n", refusal.what());
    return kExitRefused;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s: %s\n", argv[0], error.what());
    return kExitError;
  }
}

}  // namespace peers
