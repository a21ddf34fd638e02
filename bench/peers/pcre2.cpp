// PCRE2 with its JIT. It gives the first match at a start in backtracking order, so it finds the
// longest only for patterns whose greedy match is that; the driver checks the answer. As with RE2,
// the search restarts one byte after each match's start.

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <array>
#include <cstdint>
#include <limits>
#include <memory>

#include "peer.hpp"

namespace peers {
namespace {

constexpr std::size_t kFirstStackSize = std::size_t{32} << 10;
constexpr std::size_t kMaxStackSize = std::size_t{256} << 20;

PCRE2_SPTR bytes_of(std::string_view text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); }

[[noreturn]] void refuse(int status) {
  std::array<PCRE2_UCHAR, 256> message{};
  pcre2_get_error_message(status, message.data(), message.size());
  throw Refusal(reinterpret_cast<const char*>(message.data()));
}

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

class Pcre2 {
 public:
  explicit Pcre2(const Options& options) {
    if (options.encoding != Encoding::kBytes) throw Refusal("restarts inside characters");
    int status = 0;
    PCRE2_SIZE offset = 0;
    code_.reset(pcre2_compile(bytes_of(options.pattern), options.pattern.size(),
                              PCRE2_NO_AUTO_CAPTURE, &status, &offset, nullptr));
    if (!code_) refuse(status);
    status = pcre2_jit_compile(code_.get(), PCRE2_JIT_COMPLETE);
    if (status != 0) refuse(status);
    pcre2_jit_stack_assign(context_.get(), nullptr, stack_.get());
    pcre2_set_match_limit(context_.get(), std::numeric_limits<std::uint32_t>::max());
  }

  template <typename Sink>
  void scan(std::string_view text, Sink& sink) const {
    const PCRE2_SIZE* const span = pcre2_get_ovector_pointer(match_.get());
    for (std::size_t from = 0; from + sink.min_length() <= text.size(); from = span[0] + 1) {
      const int status = pcre2_jit_match(code_.get(), bytes_of(text), text.size(), from, 0,
                                         match_.get(), context_.get());
      if (status == PCRE2_ERROR_NOMATCH) return;
      if (status < 0) refuse(status);
      sink.add({span[0], span[1]});
    }
  }

 private:
  Owned<pcre2_code> code_{nullptr, pcre2_code_free};
  Owned<pcre2_match_data> match_{pcre2_match_data_create(1, nullptr), pcre2_match_data_free};
  Owned<pcre2_match_context> context_{pcre2_match_context_create(nullptr),
                                      pcre2_match_context_free};
  Owned<pcre2_jit_stack> stack_{pcre2_jit_stack_create(kFirstStackSize, kMaxStackSize, nullptr),
                                pcre2_jit_stack_free};
};

}  // namespace
}  // namespace peers

int main(int argc, char** argv) { return peers::run<peers::Pcre2>(argc, argv); }
