// Hyperscan with start-of-match on. It reports every end of a match with its leftmost start, so
// one pass sees the longest match. It pays a callback for each end, and refuses patterns whose
// starts are too costly to track.
//
// A pattern of several lines is a list. Its starts are not tracked, so it only finds where matches
// end, which is an easier question.

#include <hs.h>

#include <limits>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include "peer.hpp"

namespace peers {
namespace {

void check(hs_error_t status) {
  if (status != HS_SUCCESS) throw std::runtime_error("Hyperscan error " + std::to_string(status));
}

unsigned length_of(std::string_view text) {
  if (text.size() > std::numeric_limits<unsigned>::max()) throw Refusal("text too long");
  return static_cast<unsigned>(text.size());
}

template <typename Sink>
int on_match(unsigned, unsigned long long from, unsigned long long to, unsigned, void* sink) {
  static_cast<Sink*>(sink)->add({from, to});
  return 0;
}

class Hyperscan {
 public:
  explicit Hyperscan(const Options& options) {
    std::vector<std::string> patterns;
    std::istringstream lines(options.pattern);
    for (std::string line; std::getline(lines, line);) patterns.push_back(line);
    std::vector<const char*> sources;
    sources.reserve(patterns.size());
    for (const std::string& pattern : patterns) sources.push_back(pattern.c_str());

    unsigned flags = patterns.size() > 1 ? HS_FLAG_ALLOWEMPTY : HS_FLAG_SOM_LEFTMOST;
    if (options.encoding == Encoding::kUtf8) flags |= HS_FLAG_UTF8 | HS_FLAG_UCP;
    const unsigned mode =
        options.feed == Feed::kStream ? HS_MODE_STREAM | HS_MODE_SOM_HORIZON_LARGE : HS_MODE_BLOCK;

    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile_multi(sources.data(), std::vector(sources.size(), flags).data(), nullptr,
                         static_cast<unsigned>(sources.size()), mode, nullptr, &database,
                         &error) != HS_SUCCESS) {
      const std::string message = error->message;
      hs_free_compile_error(error);
      throw Refusal(message);
    }
    database_.reset(database);

    hs_scratch_t* scratch = nullptr;
    check(hs_alloc_scratch(database, &scratch));
    scratch_.reset(scratch);
  }

  template <typename Sink>
  void scan(std::string_view text, Sink& sink) {
    check(hs_scan(database_.get(), text.data(), length_of(text), 0, scratch_.get(), on_match<Sink>,
                  &sink));
  }

  void stream(const File& file, Longest& sink) {
    hs_stream_t* state = nullptr;
    check(hs_open_stream(database_.get(), 0, &state));
    file.for_each_chunk(0, file.size(), [&](std::string_view chunk, std::size_t) {
      check(hs_scan_stream(state, chunk.data(), length_of(chunk), 0, scratch_.get(),
                           on_match<Longest>, &sink));
    });
    check(hs_close_stream(state, scratch_.get(), on_match<Longest>, &sink));
  }

 private:
  std::unique_ptr<hs_database_t, decltype(&hs_free_database)> database_{nullptr, hs_free_database};
  std::unique_ptr<hs_scratch_t, decltype(&hs_free_scratch)> scratch_{nullptr, hs_free_scratch};
};

}  // namespace
}  // namespace peers

int main(int argc, char** argv) { return peers::run<peers::Hyperscan>(argc, argv); }
