// RE2 in leftmost-longest mode. A longer match may start inside the one just found, so the search
// restarts one byte after each match's start: quadratic in the length of a match.

#include <re2/re2.h>

#include "peer.hpp"

namespace peers {
namespace {

// max_mem keeps its default of 8 MiB. With 1 GiB no workload tried was faster, and many-states took
// ten times as long, building DFA states that it never met again.
RE2::Options settings_for(Encoding encoding) {
  RE2::Options settings(encoding == Encoding::kBytes ? RE2::Latin1 : RE2::DefaultOptions);
  settings.set_longest_match(true);
  settings.set_never_capture(true);
  settings.set_log_errors(false);
  return settings;
}

class Re2 {
 public:
  explicit Re2(const Options& options) : regex_(options.pattern, settings_for(options.encoding)) {
    if (!regex_.ok()) throw Refusal(regex_.error());
  }

  // Stops once the rest is too short to matter, which keeps a match of the whole text linear.
  template <typename Sink>
  void scan(std::string_view text, Sink& sink) const {
    re2::StringPiece match;
    std::size_t from = 0;
    while (from + sink.min_length() <= text.size() &&
           regex_.Match(text, from, text.size(), RE2::UNANCHORED, &match, 1)) {
      const auto begin = static_cast<std::size_t>(match.data() - text.data());
      sink.add({begin, begin + match.size()});
      from = begin + 1;
    }
  }

 private:
  RE2 regex_;
};

}  // namespace
}  // namespace peers

int main(int argc, char** argv) { return peers::run<peers::Re2>(argc, argv); }
