// Oniguruma with ONIG_OPTION_FIND_LONGEST: it backtracks through every match at every start and
// returns the one with the most bytes.

#include <oniguruma.h>

#include <array>
#include <limits>
#include <memory>
#include <string>

#include "peer.hpp"

namespace peers {
namespace {

// A loop pushes an entry for each turn, so one huge match would exhaust memory before time.
constexpr unsigned kMaxStackEntries = 1U << 25;

const OnigUChar* bytes_of(std::string_view text) {
  return reinterpret_cast<const OnigUChar*>(text.data());
}

[[noreturn]] void refuse(int status, OnigErrorInfo* info = nullptr) {
  std::array<OnigUChar, ONIG_MAX_ERROR_MESSAGE_LEN> message{};
  onig_error_code_to_str(message.data(), status, info);
  throw Refusal(reinterpret_cast<const char*>(message.data()));
}

class Oniguruma {
 public:
  explicit Oniguruma(const Options& options) {
    if (options.question == Question::kAll) throw Refusal("finds only one longest match");

    OnigEncoding encoding =
        options.encoding == Encoding::kBytes ? ONIG_ENCODING_ASCII : ONIG_ENCODING_UTF8;
    onig_initialize(&encoding, 1);
    onig_set_retry_limit_in_match(std::numeric_limits<unsigned long>::max());
    onig_set_match_stack_limit_size(kMaxStackEntries);

    const OnigUChar* pattern = bytes_of(options.pattern);
    OnigRegex regex = nullptr;
    OnigErrorInfo info{};
    const int status = onig_new(&regex, pattern, pattern + options.pattern.size(),
                                ONIG_OPTION_FIND_LONGEST | ONIG_OPTION_DONT_CAPTURE_GROUP, encoding,
                                ONIG_SYNTAX_PERL, &info);
    if (status != ONIG_NORMAL) refuse(status, &info);
    regex_.reset(regex);
  }

  Oniguruma(const Oniguruma&) = delete;
  Oniguruma& operator=(const Oniguruma&) = delete;
  ~Oniguruma() { onig_region_free(&region_, 0); }

  template <typename Sink>
  void scan(std::string_view text, Sink& sink) {
    const OnigUChar* begin = bytes_of(text);
    const OnigUChar* end = begin + text.size();
    const int status =
        onig_search(regex_.get(), begin, end, begin, end, &region_, ONIG_OPTION_NONE);
    if (status == ONIG_MISMATCH) return;
    if (status < 0) refuse(status);
    sink.add({static_cast<std::size_t>(region_.beg[0]), static_cast<std::size_t>(region_.end[0])});
  }

 private:
  std::unique_ptr<OnigRegexType, decltype(&onig_free)> regex_{nullptr, onig_free};
  OnigRegion region_{};
};

}  // namespace
}  // namespace peers

int main(int argc, char** argv) { return peers::run<peers::Oniguruma>(argc, argv); }
