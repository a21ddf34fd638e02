// The toolchain's libc++ cannot unwind, and leaves out the two functions that `throw` calls. Those
// here hand the exception to the page.

#include "failure.hpp"

#include <cstdint>
#include <cstdlib>
#include <exception>
#include <new>
#include <string>
#include <typeinfo>

#include "host.hpp"
#include "question.hpp"
#include "regmax/error.hpp"

namespace regmax::web {
namespace {

std::string_view blamed_source;

Json describe(const std::exception& exception) {
  Json failure{{"message", exception.what()}};
  const auto* error = dynamic_cast<const Error*>(&exception);
  if (error == nullptr) return failure;
  failure["message"] = error->reason();
  failure["advice"] = json_of_advice(error->advice());
  if (const std::optional<Span> span = error->span()) {
    failure["place"] = {{"source", error->source().empty() ? blamed_source : error->source()},
                        {"start", span->start},
                        {"end", span->end}};
  }
  return failure;
}

}  // namespace

Blame::Blame(std::string_view source) { blamed_source = source; }
Blame::~Blame() { blamed_source = {}; }

void report_lack_of_memory() {
  std::set_new_handler([] {
    constexpr std::string_view kFailure =
        R"({"message": "the browser has no more memory to give"})";
    host::fail(kFailure.data(), kFailure.size());
  });
}

// NOLINTBEGIN(bugprone-reserved-identifier): the ABI names them.
extern "C" void* __cxa_allocate_exception(std::size_t size) noexcept { return std::malloc(size); }

// All that is ever thrown has std::exception for its first base.
extern "C" [[noreturn]] void __cxa_throw(void* thrown, std::type_info* /*type*/,
                                         void* (* /*destroy*/)(void*)) {
  const std::string json = describe(*static_cast<const std::exception*>(thrown))
                               .dump(-1, ' ', false, Json::error_handler_t::replace);
  host::fail(json.data(), json.size());
}

// Debian builds the compiler's runtime with a stack protector, which its C library lacks.
extern "C" {
std::uintptr_t __stack_chk_guard = 0xFF0A0D00;
[[noreturn]] void __stack_chk_fail() { std::abort(); }
}
// NOLINTEND(bugprone-reserved-identifier)

}  // namespace regmax::web
