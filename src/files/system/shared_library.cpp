#include "files/system/shared_library.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <iterator>

#include "regmax/error.hpp"

namespace regmax::detail {

SharedLibrary::SharedLibrary(const char* purpose, std::initializer_list<const char*> files)
    : need_(fmt::format("reading {} needs the library {}", purpose, *std::rbegin(files))) {
  for (const char* file : files) {
    if (handle_ == nullptr) handle_ = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
  }
}

void* SharedLibrary::find(const char* function) const {
  if (handle_ == nullptr) throw Error(ErrorKind::input, need_ + ", which is not installed");
  void* address = dlsym(handle_, function);
  if (address == nullptr) {
    throw Error(ErrorKind::input, fmt::format("{}, in a version with {}", need_, function));
  }
  return address;
}

}  // namespace regmax::detail
